/* SPDX-License-Identifier: MIT */
#include "daemon/scene/alert.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>

#include "daemon/scene/widgets.h"

/* No client can give a layer these names. A held alert is known by its owner and its text. */
#define PASSING_NAME "(alert)"
#define HELD_NAME "(alert-%" PRIu32 "-%08" PRIx32 ")"

void alert_dismiss(struct scene *scene)
{
	scene_remove(scene, scene->count - 1);
}

int alert_count_held(const struct scene *scene)
{
	int count = 0;

	for (int i = 0; i < scene->count; i++)
		count += scene->layers[i]->held;
	return count;
}

/* One that replaces another of its name takes over that one's turn. */
static int show(struct scene *scene, const char *name, uint32_t owner, struct command command,
		struct problem *problem)
{
	const int replaced = scene_find(scene, span_of(name));
	struct layer *layer =
		layer_new(span_of(name), LAYER_ALERT, scene->canvas.width, scene->canvas.height);
	struct widget *widget = layer ? layer_add_widget(layer) : NULL;
	int error;

	command.width = scene->canvas.width;
	command.height = scene->canvas.height;
	if (widget)
		*widget = (struct widget){ 0 };
	error = widget ? widgets_make(scene, layer, &command, NULL, widget, problem)
		       : problem_no_memory(problem);
	if (error) {
		if (layer)
			layer_unref(layer);
		return error;
	}
	layer->held = command.hold;
	layer->z = INT_MAX - layer->held;
	layer->owner = owner;
	layer->ttl_ms = command.ttl_ms;
	layer->renewed = (int64_t)scene->now - command.age_ms;
	if (replaced >= 0) {
		layer->serial = scene->layers[replaced]->serial;
		widget_continue(widget, scene->layers[replaced]->widgets, scene->now);
		scene_remove(scene, replaced);
	}
	scene_put(scene, layer);
	return 0;
}

static int check_quota(const struct scene *scene, uint32_t owner, struct problem *problem)
{
	int owned = 0;

	for (int i = 0; i < scene->count; i++)
		owned += scene->layers[i]->held && scene->layers[i]->owner == owner;
	if (owned < LIMIT_HELD_ALERTS_PER_OWNER && alert_count_held(scene) < LIMIT_HELD_ALERTS)
		return 0;
	return FAIL(problem, ENOSPC,
		    "there may be %d held alerts for each owner and %d in all; dismiss one with a "
		    "key, or hold its text for 0 seconds",
		    LIMIT_HELD_ALERTS_PER_OWNER, LIMIT_HELD_ALERTS);
}

static int hold(struct scene *scene, uint32_t owner, const struct command *command,
		struct problem *problem)
{
	char name[LIMIT_NAME + 1];
	int error = 0;

	snprintf(name, sizeof(name), HELD_NAME, owner, span_hash(command->text));
	if (scene_find(scene, span_of(name)) < 0)
		error = check_quota(scene, owner, problem);
	if (!error)
		error = show(scene, name, owner, *command, problem);
	if (!error)
		scene->changes |= CHANGE_WAKE;
	return error;
}

/* An empty text stands for any. A key may have come first, so finding none is no error. */
static void remove_held(struct scene *scene, const struct actor *actor, struct span text)
{
	for (int i = scene->count - 1; i > 0; i--) {
		const struct layer *layer = scene->layers[i];

		if (layer->held && actor_may_change(actor, layer) &&
		    (!text.size || span_equals(text, widget_text(layer->widgets))))
			scene_remove(scene, i);
	}
}

int alert_run(struct scene *scene, const struct actor *actor, const struct command *command,
	      struct problem *problem)
{
	const bool timed = command_has(command, FIELD_SECONDS);
	struct command passing = *command;

	if (timed && !command->ttl_ms) {
		if (command->hold)
			remove_held(scene, actor, command->text);
		else if (scene_has_alert(scene) &&
			 actor_may_change(actor, scene->layers[scene->count - 1]))
			alert_dismiss(scene);
		return 0;
	}
	if (command->hold)
		return hold(scene, actor->owner, command, problem);
	passing.ttl_ms = timed ? command->ttl_ms : DEFAULT_ALERT_MS;
	return show(scene, PASSING_NAME, OWNER_ANYONE, passing, problem);
}

int alert_show_exit_message(struct scene *scene, struct span text, struct problem *problem)
{
	return show(scene, PASSING_NAME, OWNER_ANYONE,
		    (struct command){ .op = OP_ALERT, .text = text, .borderless = true }, problem);
}
