/* SPDX-License-Identifier: MIT */
#include "daemon/scene/pause.h"

/* No client can give a layer this name. */
#define SIGN_NAME "(pause)"

enum { KEY_PAUSE_MS = 5 * 60 * 1000, SIGN_MS = 1000, SIGNS_TO_A_SIDE = 4 };

static void pause_until(struct scene *scene, uint64_t until)
{
	scene->paused_until = until;
	if (pause_is_on(scene))
		scene->page_until = NEVER;
	scene->changes |= CHANGE_PERSISTENT;
}

int pause_run(struct scene *scene, const struct actor *actor, const struct command *command,
	      struct problem *problem)
{
	(void)actor;
	(void)problem;
	if (!command->on)
		pause_until(scene, 0);
	else if (command_has(command, FIELD_SECONDS))
		pause_until(scene, scene->now + max_int(command->ttl_ms - command->age_ms, 0));
	else
		pause_until(scene, NEVER);
	return 0;
}

void pause_by_key(struct scene *scene, bool on)
{
	pause_until(scene, on ? scene->now + KEY_PAUSE_MS : 0);
}

/* Two bars or a triangle, of 5 by 7 squares. */
static void draw_sign(struct bitmap *marks, struct area box, bool paused)
{
	const int unit = (box.x1 - box.x0) / 5;

	if (paused) {
		bitmap_fill(marks, box, true);
		bitmap_fill(marks, area_at(box.x0 + 2 * unit, box.y0, unit, 7 * unit), false);
		return;
	}
	for (int step = 0; 2 * step < 7 * unit; step++)
		bitmap_fill(marks,
			    area_at(box.x0 + unit + step, box.y0 + step, 1, 7 * unit - 2 * step),
			    true);
}

void pause_show_sign(struct scene *scene)
{
	const struct canvas canvas = scene->canvas;
	const int fitting = min_int(canvas.width, canvas.height) / SIGNS_TO_A_SIDE / CELL_HEIGHT;
	const int unit = canvas.cells ? 1 : max_int(fitting, 1), margin = canvas.cells ? 0 : unit;
	const int width = CELL_WIDTH * unit + margin, height = CELL_HEIGHT * unit + margin;
	const int earlier = scene_find(scene, span_of(SIGN_NAME));
	struct layer *layer;

	if (earlier >= 0)
		scene_remove(scene, earlier);
	layer = scene_has_room(scene) ? layer_new(span_of(SIGN_NAME), LAYER_NAMED, width, height)
				      : NULL;
	if (!layer)
		return;
	draw_sign(&layer->marks, area_at(margin, margin, 5 * unit, 7 * unit), pause_is_on(scene));
	layer->x = canvas.width - width;
	layer->z = LIMIT_Z;
	layer->owner = 0;
	layer->external = true;
	layer->ttl_ms = SIGN_MS;
	layer->renewed = (int64_t)scene->now;
	scene_put(scene, layer);
}
