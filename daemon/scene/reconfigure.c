/* SPDX-License-Identifier: MIT */
#include "daemon/scene/reconfigure.h"

#include "daemon/scene/widgets.h"

/* Makes it again from the command that the state file would hold. */
static int remake_widget(struct scene *scene, const struct layer *layer, struct widget *widget,
			 struct problem *problem)
{
	struct command command = widget_command(widget);
	struct widget made;
	int error;

	command.restored = true;
	if (layer->kind == LAYER_ALERT) {
		command.width = layer->marks.width;
		command.height = layer->marks.height;
	}
	error = widgets_make(scene, layer, &command, NULL, &made, problem);
	if (error)
		return error;
	made.owner = widget->owner;
	made.updated = widget->updated;
	widget_tick(&made, scene->now);
	widget_continue(&made, widget, scene->now);
	widget_release(widget);
	*widget = made;
	return 0;
}

static int fit_layer(struct scene *scene, int index, struct problem *problem)
{
	struct layer *layer = scene_take(scene, index);
	int error = 0;

	if (!layer)
		return problem_no_memory(problem);
	pen_snap((struct pen){ .cells = scene->canvas.cells }, &layer->x, &layer->y);
	if ((layer->kind == LAYER_BASE || layer->kind == LAYER_ALERT) &&
	    layer_resize(layer, scene->canvas.width, scene->canvas.height))
		error = problem_no_memory(problem);
	for (int i = 0; i < layer->widget_count && !error; i++)
		error = remake_widget(scene, layer, &layer->widgets[i], problem);
	scene_put(scene, layer);
	return error;
}

int reconfigure_canvas(struct scene *scene, struct canvas canvas, struct problem *problem)
{
	int error = 0;

	scene->canvas = canvas;
	for (int i = 0; i < scene->count && !error; i++)
		error = fit_layer(scene, i, problem);
	return error;
}
