/* SPDX-License-Identifier: MIT */
#include "daemon/scene/paint.h"

#include "daemon/draw/shapes.h"

#include "daemon/scene/letters.h"
#include "daemon/scene/widgets.h"
#include "protocol/m9251/frame9251.h"

/* The module's range holds on every layer, so that one program runs on all panels. */
static int check_point(const struct layer *layer, int x, int y, struct problem *problem)
{
	int width = max_int(layer->marks.width, FRAME9251_WIDTH);
	int height = max_int(layer->marks.height, FRAME9251_HEIGHT);

	if (x < 0 || y < 0 || x >= width || y >= height)
		return FAIL(problem, EINVAL, "%d,%d is out of range: x is 0 to %d, y is 0 to %d", x,
			    y, width - 1, height - 1);
	return 0;
}

static int check_name(const struct command *command, struct problem *problem)
{
	if ((command->widget.size || command_has(command, FIELD_WIDGET)) &&
	    !name_is_valid(command->widget))
		return FAIL(problem, EINVAL, "'%.*s' will not do; " NAME_RULE,
			    SPAN_QUOTE(command->widget));
	if (command->stale_ms && !command->widget.size)
		return FAIL(problem, EINVAL, "only a widget with a name can go stale; give it one");
	return 0;
}

static int check(const struct layer *layer, const struct command *command, struct problem *problem)
{
	const struct span data = command->data;
	const struct widget_kind *kind = widget_kind_for(command->op);
	/* A picture may hang over any edge. */
	const bool picture =
		command->op == OP_BITMAP || command->op == OP_IMAGE || (kind && !kind->holds_text);

	/* A layer may have shrunk since its widget was made. */
	if (command->restored && kind)
		return check_name(command, problem);
	if (check_point(layer, picture ? max_int(command->x, 0) : command->x,
			picture ? max_int(command->y, 0) : command->y, problem) ||
	    check_point(layer, command->x1, command->y1, problem))
		return -EINVAL;
	for (size_t i = 0; command->op == OP_POINTS && i < command_coordinate_count(command);
	     i += 2)
		if (check_point(layer, command_coordinate(command, i),
				command_coordinate(command, i + 1), problem))
			return -EINVAL;
	if (command->op == OP_BITMAP &&
	    data.size != bitmap_rows_size(command->width, command->height))
		return FAIL(problem, EINVAL, "a %dx%d bitmap has %zu bytes, not %zu",
			    command->width, command->height,
			    bitmap_rows_size(command->width, command->height), data.size);
	return check_name(command, problem);
}

static struct area paint_rect(struct bitmap *picture, const struct command *command)
{
	struct area area = command->op == OP_RECT
				   ? area_between(command->x, command->y, command->x1, command->y1)
				   : bitmap_area(picture);

	if (command->op == OP_RECT && !command->fill)
		draw_outline(picture, area, !command->erase);
	else
		bitmap_fill(picture, area, command->fill && !command->erase);
	return area;
}

static struct area paint_points(struct bitmap *picture, const struct command *command)
{
	struct area touched = { 0 };

	for (size_t i = 0; i < command_coordinate_count(command); i += 2) {
		int x = command_coordinate(command, i), y = command_coordinate(command, i + 1);

		bitmap_set(picture, x, y, !command->erase);
		touched = area_union(touched, area_at(x, y, 1, 1));
	}
	return touched;
}

static struct area paint_bitmap(struct bitmap *picture, const struct command *command)
{
	const unsigned int blend = (command->inverse ? BLEND_INVERT : 0) |
				   (command->transparent ? BLEND_TRANSPARENT : 0) |
				   (command->erase ? BLEND_ERASE : 0);
	uint8_t bits[2 * LIMIT_SIDE];
	const int band_height = 8 * ((int)sizeof(bits) / command->width);

	for (int top = 0; top < command->height; top += band_height) {
		struct bitmap band = { command->width, min_int(command->height - top, band_height),
				       bits };

		bitmap_from_rows(&band, command->data.data + bitmap_rows_size(command->width, top));
		bitmap_blit(picture, bitmap_area(picture), command->x, command->y + top, &band,
			    blend);
	}
	return area_at(command->x, command->y, command->width, command->height);
}

/* Cannot fail. Gives what it touched. */
static struct area paint_mark(struct bitmap *picture, const struct command *command, struct pen pen)
{
	int x = command->x, y = command->y, radius = command->radius;

	switch (command->op) {
	case OP_LINE:
		draw_line(picture, x, y, command->x1, command->y1, !command->erase);
		return area_between(x, y, command->x1, command->y1);
	case OP_CIRCLE:
		draw_circle(picture, x, y, radius, !command->erase);
		return area_between(x - radius, y - radius, x + radius, y + radius);
	case OP_POINTS:
		return paint_points(picture, command);
	case OP_TEXT:
		return (command->fixed_cells ? text_flow_fixed : text_flow)(picture, x, y, pen,
									    command->text);

	case OP_BITMAP:
		return paint_bitmap(picture, command);
	default:
		return paint_rect(picture, command);
	}
}

static bool covers_all_it_touches(const struct command *command, struct pen pen,
				  struct area touched)
{
	switch (command->op) {
	case OP_CLEAR:
		return true;
	case OP_RECT:
		return command->fill;
	case OP_BITMAP:
		return !command->transparent && !command->erase;
	case OP_TEXT:
		return touched.y1 - touched.y0 == pen.font->file.height;
	default:
		return false;
	}
}

/* A widget that has no name and never moves cannot change, so it leaves only marks. */
static int stamp_widget(struct scene *scene, struct layer *layer, const struct command *command,
			struct problem *problem)
{
	struct letter_recorder recorder = letters_recorder(scene, layer);
	struct widget widget;
	int error = widgets_make(scene, layer, command, NULL, &widget, problem);

	if (error)
		return error;
	letter_grid_clear(layer->letters, widget.box);
	if (layer->mask.bits)
		bitmap_fill(&layer->mask, widget.box, false);
	widget.pen.observer = scene->canvas.letters ? &recorder.observer : NULL;
	widget_draw(&widget, &layer->marks);
	layer_remove_covered_widgets(layer, widget.box, NULL);
	scene_damage(scene, layer, widget.box);
	widget_release(&widget);
	return 0;
}

static int add_mark(struct scene *scene, struct layer *layer, const struct command *command,
		    struct problem *problem)
{
	struct letter_recorder recorder = letters_recorder(scene, layer);
	struct area touched;
	struct pen pen;
	int error = widgets_choose_pen(scene, command, layer->marks.height, &pen, problem);

	if (error)
		return error;
	if (layer->widget_count)
		paint_mark(&layer->mask, command, pen);
	pen.observer = scene->canvas.letters ? &recorder.observer : NULL;
	touched = paint_mark(&layer->marks, command, pen);
	if ((layer->widget_count || layer->letters) &&
	    covers_all_it_touches(command, pen, touched)) {
		layer_remove_covered_widgets(layer, touched, NULL);
		if (command->op != OP_TEXT)
			letter_grid_clear(layer->letters, touched);
	}
	scene_damage(scene, layer, touched);
	return 0;
}

int paint(struct scene *scene, int index, uint32_t owner, const struct command *command,
	  struct problem *problem)
{
	const struct widget_kind *kind = widget_kind_for(command->op);
	struct layer *layer;
	int error = check(scene->layers[index], command, problem);

	if (error)
		return error;
	layer = scene_edit(scene, index);
	if (layer && kind && (kind->tick || command->widget.size))
		return widgets_add(scene, layer, owner, command, problem);
	if (!layer || layer_prepare_mask(layer))
		return problem_no_memory(problem);
	return (kind ? stamp_widget : add_mark)(scene, layer, command, problem);
}
