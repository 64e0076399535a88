/* SPDX-License-Identifier: MIT */
#include "daemon/scene/backlog.h"

enum {
	/* In the units of command_cost(). A part takes about as long as a batch may. */
	PART_COST = LIMIT_BATCH_COST,
	CHEAP_COST = PART_COST / 128,
	/* Past this the rest is drawn at once, or new connections could keep the picture still. */
	PARTS_MAX = 256,
};

/* A widget costs what the command that makes it does. Cheap ones do not count. */
static size_t undrawn_cost(const struct widget *widget)
{
	struct command command;
	size_t cost;

	if (widget->dots)
		return 0;
	command = widget_command(widget);
	cost = command_cost(&command);
	return cost > CHEAP_COST ? cost : 0;
}

/* Draws for about that cost, and gives the cost of the rest. */
static size_t draw_some(const struct scene *scene, size_t most)
{
	size_t drawn = 0, left = 0;

	for (int i = 0; i < scene->count; i++) {
		for (int w = 0; w < scene->layers[i]->widget_count; w++) {
			struct widget *widget = &scene->layers[i]->widgets[w];
			const size_t cost = undrawn_cost(widget);

			if (cost && drawn < most) {
				widget_render(widget);
				drawn += cost;
			} else {
				left += cost;
			}
		}
	}
	return left;
}

void backlog_check(struct scene *scene)
{
	if (draw_some(scene, 0) <= PART_COST)
		return;
	scene->backlog_count++;
	if (!scene->backlog_parts)
		scene->backlog_parts = PARTS_MAX;
}

void backlog_check_widget(struct scene *scene, const struct widget *widget)
{
	if (undrawn_cost(widget))
		backlog_check(scene);
}

bool backlog_draw(struct scene *scene)
{
	if (!scene->backlog_parts)
		return false;
	scene->backlog_parts = draw_some(scene, PART_COST) ? scene->backlog_parts - 1 : 0;
	return !scene->backlog_parts;
}
