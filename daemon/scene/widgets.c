/* SPDX-License-Identifier: MIT */
#include "daemon/scene/widgets.h"

#include "daemon/scene/backlog.h"

int widgets_choose_pen(const struct scene *scene, const struct command *command, int height,
		       struct pen *pen, struct problem *problem)
{
	const struct fonts *fonts = scene->fonts;
	int error = 0;

	*pen = (struct pen){
		.font = height < fonts->normal->file.height ? fonts->small : fonts->normal,
		.inverse = command->inverse,
		.cells = scene->canvas.cells,
	};
	if (command->font.size)
		error = fonts_find(fonts, command->font, &pen->font, problem);
	if (pen->cells)
		pen->font = fonts->cells;
	return error;
}

/* The height that the default font must fit. Tails, bars and graphs start from the small one. */
static int room_for_text(const struct layer *layer, const struct command *command)
{
	const struct widget_kind *kind = widget_kind_for(command->op);

	if (!kind->holds_text || kind->accumulates)
		return 0;
	return command->height ? command->height : layer->marks.height;
}

int widgets_make(const struct scene *scene, const struct layer *layer,
		 const struct command *command, const struct widget *previous,
		 struct widget *widget, struct problem *problem)
{
	struct widget_context context = { .fonts = scene->fonts,
					  .layer_width = layer->marks.width,
					  .layer_height = layer->marks.height,
					  .now = scene->now,
					  .previous = previous };
	int error = widgets_choose_pen(scene, command, room_for_text(layer, command), &context.pen,
				       problem);

	if (command->op == OP_TAIL && !command->font.size && !scene->canvas.cells)
		context.pen.font =
			fonts_for_canvas(scene->fonts, min_int(command->width, scene->canvas.width),
					 min_int(command->height, scene->canvas.height));
	return error ? error : widget_init(widget, command, &context, problem);
}

void widgets_expose(struct scene *scene, struct layer *layer, struct area area)
{
	layer_clear_marks(layer, area);
	scene_damage(scene, layer, area);
}

/* Restored widgets with no name were told apart before a new panel moved them to its cells. */
static struct widget *find_replaced(const struct scene *scene, const struct layer *layer,
				    const struct command *command)
{
	int x = command->x, y = command->y;

	if (command->widget.size || command->restored)
		return layer_find_widget(layer, command->widget);
	pen_snap((struct pen){ .cells = scene->canvas.cells }, &x, &y);
	for (int i = 0; i < layer->widget_count; i++) {
		struct widget *widget = &layer->widgets[i];

		if (widget->box.x0 == x && widget->box.y0 == y && !widget->name[0])
			return widget;
	}
	return NULL;
}

/* The same as the open transaction found it, unless that has removed it by name. */
static struct widget *find_original(const struct scene *scene, const struct layer *layer,
				    const struct command *command)
{
	const int index = scene->before ? scene_find(scene->before, span_of(layer->name)) : -ENOENT;
	struct widget *widget =
		index < 0 ? NULL : find_replaced(scene, scene->before->layers[index], command);

	return widget && widget->removed_by_batch != scene->batches ? widget : NULL;
}

static size_t box_bytes(const struct widget *widget)
{
	return bitmap_bytes(widget->box.x1 - widget->box.x0, widget->box.y1 - widget->box.y0);
}

/* A widget counts against whoever made it, so that a shared layer cannot be filled either. */
static int check_quota(const struct scene *scene, const struct widget *made,
		       const struct widget *replaced, uint32_t owner, struct problem *problem)
{
	size_t memory = box_bytes(made), owned_memory = memory;
	int in_all = 0, owned = 0;

	if (replaced && replaced->owner == owner && memory <= box_bytes(replaced))
		return 0;
	for (int i = 0; i < scene->count && scene->layers[i]->kind != LAYER_ALERT; i++) {
		for (int w = 0; w < scene->layers[i]->widget_count; w++) {
			const struct widget *other = &scene->layers[i]->widgets[w];

			if (other == replaced)
				continue;
			in_all++;
			memory += box_bytes(other);
			owned += other->owner == owner;
			owned_memory += other->owner == owner ? box_bytes(other) : 0;
		}
	}
	if (owned_memory > LIMIT_WIDGET_MEMORY_PER_OWNER ||
	    memory > (size_t)LIMIT_OWNERS_SHARES * LIMIT_WIDGET_MEMORY_PER_OWNER)
		return FAIL(problem, ENOSPC,
			    "the boxes of widgets may take %d KiB for each owner and %d KiB in "
			    "all; remove or shrink one",
			    LIMIT_WIDGET_MEMORY_PER_OWNER / 1024,
			    LIMIT_OWNERS_SHARES * LIMIT_WIDGET_MEMORY_PER_OWNER / 1024);
	if (owned >= LIMIT_WIDGETS_PER_OWNER || in_all >= LIMIT_WIDGETS)
		return FAIL(problem, ENOSPC,
			    "there may be %d widgets for each owner and %d in all, with marquees "
			    "and clocks; remove one",
			    LIMIT_WIDGETS_PER_OWNER, LIMIT_WIDGETS);
	return 0;
}

int widgets_add(struct scene *scene, struct layer *layer, uint32_t owner,
		const struct command *command, struct problem *problem)
{
	struct widget widget, *place = find_replaced(scene, layer, command);
	int error = widgets_make(scene, layer, command,
				 place ? place : find_original(scene, layer, command), &widget,
				 problem);

	if (error)
		return error;
	error = check_quota(scene, &widget, place, owner, problem);
	if (error) {
		widget_release(&widget);
		return error;
	}
	if (place) {
		widgets_expose(scene, layer, place->box);
		widget_release(place);
	} else {
		place = layer_add_widget(layer);
	}
	if (!place) {
		widget_release(&widget);
		return problem_no_memory(problem);
	}
	*place = widget;
	place->owner = owner;
	backlog_check_widget(scene, place);
	widgets_expose(scene, layer, widget.box);
	/* Like all else that is opaque and has no name, it ends what it covers. */
	if (!widget.name[0] && !command->restored)
		layer_remove_covered_widgets(layer, widget.box, place);
	return 0;
}

static struct widget *find_named_original(const struct scene *scene, const struct layer *layer,
					  const struct widget *widget)
{
	return find_original(scene, layer, &(struct command){ .widget = span_of(widget->name) });
}

/* A marquee that a batch has given its old text again carries on from where it was. */
int widgets_set(struct scene *scene, struct layer *layer, struct widget *widget, struct value value,
		struct problem *problem)
{
	const struct widget *original =
		widget->kind->tick ? find_named_original(scene, layer, widget) : NULL;
	const struct area before = widget->box;
	int error = widget_set(widget, value, scene->now, problem);

	if (error)
		return error;
	if (original)
		widget_continue(widget, original, scene->now);
	backlog_check_widget(scene, widget);
	widgets_expose(scene, layer, area_union(before, widget->box));
	return 0;
}

void widgets_remove(struct scene *scene, struct layer *layer, struct widget *widget)
{
	struct widget *original = find_named_original(scene, layer, widget);

	if (original)
		original->removed_by_batch = scene->batches;
	widgets_expose(scene, layer, widget->box);
	layer_remove_widget(layer, widget);
}
