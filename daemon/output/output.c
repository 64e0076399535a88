/* SPDX-License-Identifier: MIT */
#include "daemon/output/output.h"

#include "daemon/scene/alert.h"
#include "daemon/scene/compose.h"

void output_note_drawing(struct output *output)
{
	if (output->idle.config.drawing_wakes)
		idle_reset(&output->idle, output->scene->now);
}

void output_update_idle(struct output *output, unsigned int changes)
{
	const struct scene *scene = output->scene;
	struct idle *idle = &output->idle;

	if (changes & CHANGE_WAKE)
		idle_reset(idle, scene->now);
	if (changes & CHANGE_DRAWN)
		output_note_drawing(output);
	/* A held alert may wait for weeks, so it only wakes the panel as it comes. */
	idle_inhibit(idle, INHIBITOR_ALERT, scene_has_alert(scene) && !alert_awaits_key(scene),
		     scene->now);
}

bool output_wake(struct output *output)
{
	const bool slept = output_is_asleep(output);
	struct look look = output->scene->look;

	look.asleep = false;
	scene_set_look(output->scene, look);
	idle_reset(&output->idle, output->scene->now);
	return slept;
}

/* A request to wake holds at once, though it reaches the idle timer only in the next pass. */
static bool may_idle(const struct output *output)
{
	return !output->scene->look.asleep && !(output->scene->changes & CHANGE_WAKE);
}

struct look output_look(const struct output *output)
{
	const struct scene *scene = output->scene;
	struct look look = scene->look;

	if (scene->trial_contrast)
		look.contrast = scene->trial_contrast;
	if (output->backlight_off)
		look.backlight = 0;
	return may_idle(output) ? idle_apply(&output->idle, look, scene->now) : look;
}

bool output_is_idle(const struct output *output)
{
	return may_idle(output) && idle_state(&output->idle, output->scene->now) != IDLE_ACTIVE;
}

uint64_t output_due(const struct output *output)
{
	return may_idle(output) ? idle_due(&output->idle, output->scene->now) : NEVER;
}

int output_reserve(struct output *output, struct canvas canvas)
{
	const size_t size = bitmap_bytes(canvas.width, canvas.height);
	uint8_t *bits;

	if (size <= output->capacity)
		return 0;
	bits = realloc(output->composed.bits, size);
	if (!bits)
		return -ENOMEM;
	output->composed.bits = bits;
	output->capacity = size;
	return 0;
}

void output_release(struct output *output)
{
	free(output->composed.bits);
}

void output_damage_all(struct output *output)
{
	output->composed.width = 0;
}

/* The bits below the last row must be zero, and damage of another canvas may lie outside this. */
static void start_afresh(struct output *output, struct canvas canvas)
{
	output->composed.width = canvas.width;
	output->composed.height = canvas.height;
	memset(output->composed.bits, 0, bitmap_size(&output->composed));
	damage_clear(&output->damage);
	damage_add(&output->scene->damage, bitmap_area(&output->composed));
}

struct frame output_frame(struct output *output)
{
	const struct canvas canvas = output->scene->canvas;

	if (output->composed.width != canvas.width || output->composed.height != canvas.height)
		start_afresh(output, canvas);
	if (!output->scene->backlog_parts)
		compose(output->scene, &output->composed, &output->damage);
	return (struct frame){ .picture = output->composed,
			       .look = output_look(output),
			       .damage = &output->damage };
}
