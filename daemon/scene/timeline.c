/* SPDX-License-Identifier: MIT */
#include "daemon/scene/timeline.h"

static uint64_t earlier(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

static uint64_t expire_layers(struct scene *scene)
{
	uint64_t next = NEVER;

	for (int i = scene->count - 1; i > 0; i--) {
		if (scene->layers[i]->expires <= scene->now)
			scene_remove(scene, i);
		else
			next = earlier(next, scene->layers[i]->expires);
	}
	return next;
}

static uint64_t turn_pages(struct scene *scene)
{
	int pages = 0;

	for (int i = 0; i < scene->count; i++)
		pages += layer_is_page(scene->layers[i]);
	if (pages < 2 || scene->look.asleep)
		return NEVER;
	if (scene->page_until <= scene->now)
		scene_turn_page(scene);
	return scene->page_until;
}

/* Widgets that nobody can see cause no wake-ups. They are overdue when they come back. */
static uint64_t move_widgets(struct scene *scene, struct layer *layer)
{
	uint64_t next = NEVER;

	for (int i = 0; i < layer->widget_count && layer->visible && !scene->look.asleep; i++) {
		struct widget *widget = &layer->widgets[i];

		if (widget->due <= scene->now) {
			widget_draw(widget, &layer->picture, scene->now);
			scene_damage(scene, layer, widget->box);
		}
		next = earlier(next, widget->due);
	}
	return next;
}

uint64_t timeline_advance(struct scene *scene)
{
	uint64_t next = expire_layers(scene);

	next = earlier(next, turn_pages(scene));
	scene_update_visibility(scene);
	for (int i = 0; i < scene->count; i++)
		next = earlier(next, move_widgets(scene, scene->layers[i]));
	return next;
}
