/* SPDX-License-Identifier: MIT */
#include "daemon/scene/timeline.h"

#include "daemon/scene/pause.h"
#include "daemon/scene/widgets.h"

void timeline_expire(struct scene *scene)
{
	for (int i = scene->count - 1; i > 0; i--)
		if (layer_expiry(scene->layers[i]) <= scene->now)
			scene_remove(scene, i);
	if (scene->page_until <= scene->now && scene_count_pages(scene) > 1)
		scene_turn_page(scene, true);
}

/* A page that has stood still gets a whole turn. */
static uint64_t time_page(struct scene *scene, bool asleep)
{
	if (!scene->page)
		return NEVER;
	if (asleep || scene->page == scene->pinned_page || pause_is_on(scene))
		scene->page_until = NEVER;
	else if (scene->page_until == NEVER)
		scene->page_until = scene->now + scene_page(scene)->dwell_ms;
	if (asleep || scene_count_pages(scene) < 2)
		return NEVER;
	return pause_is_on(scene) ? scene->paused_until : scene->page_until;
}

static uint64_t animate_widget(struct scene *scene, int index, int at, bool asleep)
{
	struct widget *widget = &scene->layers[index]->widgets[at];
	const bool paused = asleep || !widget->visible;
	const struct area before = widget->box;
	struct layer *layer;

	widget_pause(widget, paused, scene->now);
	if (paused || widget->due > scene->now)
		return paused ? NEVER : widget->due;
	layer = scene_edit(scene, index);
	if (!layer)
		return NEVER;
	widget = &layer->widgets[at];
	widget_tick(widget, scene->now);
	widgets_expose(scene, layer, area_union(before, widget->box));
	return widget->due;
}

uint64_t timeline_animate(struct scene *scene, bool asleep)
{
	uint64_t due = time_page(scene, asleep);

	for (int i = 0; i < scene->count; i++) {
		due = min_time(due, layer_expiry(scene->layers[i]));
		for (int w = 0; w < scene->layers[i]->widget_count; w++)
			due = min_time(due, animate_widget(scene, i, w, asleep));
	}
	return due;
}

/* The state file holds times of the system's clock, so it is out of date too. */
void timeline_read_wall_clock(struct scene *scene)
{
	scene->wall_offset = realtime_ms() - (int64_t)scene->now;
	scene->changes |= CHANGE_PERSISTENT;
	for (int i = 0; i < scene->count; i++)
		for (int w = 0; w < scene->layers[i]->widget_count; w++)
			if (scene->layers[i]->widgets[w].kind->tick)
				scene->layers[i]->widgets[w].due = scene->now;
}
