/* SPDX-License-Identifier: MIT */
/* Lines of text, aligned in a box, and what shows where the box cuts them. */
#include "daemon/draw/cut_number.h"
#include "daemon/draw/text.h"
#include "daemon/draw/text_row.h"

#define ELLIPSIS "…"

struct typesetter {
	struct bitmap *bitmap;
	struct area box, visible;
	struct pen pen;
	struct layout layout;
	struct prepared text;
};

static int count_rows(const struct prepared *text, int room, bool wrap)
{
	int rows = 0;

	for (int next = 0; next < text->count; rows++)
		text_row_take(text, &next, room, wrap);
	return rows;
}

int text_height(int width, struct pen pen, bool wrap, struct span text)
{
	struct prepared prepared;
	int rows;

	prepare(&prepared, pen.font, text);
	rows = count_rows(&prepared, width / pen_scale(pen), wrap);
	prepared_release(&prepared);
	return rows * pen_height(pen);
}

/* What does not fit keeps its start, unless it is a tail. */
static int indent(enum align align, int spare)
{
	if (align == ALIGN_TAIL)
		return min_int(spare, 0);
	return max_int(spare, 0) * (int)align / ALIGN_END;
}

static int width_of(const struct typesetter *setter, int index)
{
	return prepared_width(&setter->text, index) * pen_scale(setter->pen);
}

static bool holds_line(const struct typesetter *setter, int y)
{
	return y >= setter->visible.y0 && y + pen_height(setter->pen) <= setter->visible.y1;
}

/* A digit that loses only the blank around it is whole. */
static bool is_whole(const struct typesetter *setter, int index, int x, int y)
{
	const struct area cell = area_at(x, y, width_of(setter, index), pen_height(setter->pen));

	if (area_contains(setter->visible, cell))
		return true;
	return area_overlaps(setter->visible, cell) && glyph_is_digit(&setter->text, index) &&
	       area_contains(setter->visible,
			     area_move(text_glyph_ink(setter->pen, &setter->text, index), x, y));
}

/* A number may run on in a neighbouring line, which is no cut if that line is on show. */
static struct glyph_range find_shown(const struct typesetter *setter, struct row row, int x, int y)
{
	struct glyph_range shown = { row.start, row.start };

	for (int i = row.start; i < row.end && x < setter->visible.x1; x += width_of(setter, i++)) {
		if (is_whole(setter, i, x, y))
			shown.end = i + 1;
		else if (x < setter->visible.x0)
			shown.start = shown.end = i + 1;
	}
	if (shown.start == row.start && holds_line(setter, y - pen_height(setter->pen)))
		shown.start = 0;
	if (shown.end == row.end && setter->layout.wrap &&
	    holds_line(setter, y + pen_height(setter->pen)))
		shown.end = setter->text.count;
	return shown;
}

static void draw_glyphs(const struct typesetter *setter, struct row row, int x, int y,
			struct glyph_range intact)
{
	const struct pen pen = setter->pen;

	for (int i = row.start; i < row.end && x < setter->box.x1; x += width_of(setter, i++)) {
		const struct area cell = area_intersect(
			setter->box, area_at(x, y, width_of(setter, i), pen_height(pen)));

		if (area_is_empty(cell))
			continue;
		if (glyph_is_digit(&setter->text, i) &&
		    (i < intact.start || i >= intact.end || !is_whole(setter, i, x, y)))
			text_line(setter->bitmap, cell, x, y, pen,
				  (struct span){ &(uint8_t){ CUT_DIGIT_MARK }, 1 });
		else
			text_row_draw(setter->bitmap, setter->box, x, y, pen, &setter->text,
				      (struct row){ .start = i, .end = i + 1 });
	}
}

/* Leaves that much room, and no space at the end. */
static struct row shorten(const struct typesetter *setter, struct row row, int room)
{
	while (row.end > row.start && (row.width * pen_scale(setter->pen) > room ||
				       prepared_role(&setter->text, row.end - 1) == GLYPH_SPACE))
		row.width -= prepared_width(&setter->text, --row.end);
	return row;
}

/*
 * An ellipsis shows well enough that a number is cut, except on a character panel. That has only a
 * full stop for it once its custom glyphs have run out.
 */
static void draw_row(struct typesetter *setter, struct row row, int y, bool ellipsis)
{
	const struct pen pen = setter->pen;
	const int room = setter->box.x1 - setter->box.x0;
	const int mark = ellipsis ? text_width(pen, span_of(ELLIPSIS)) : 0;
	const bool from_right = prepared_is_right_to_left(&setter->text, row.start);
	struct glyph_range intact = { 0, setter->text.count };
	int width, x;

	if (ellipsis)
		row = shorten(setter, row, room - mark);
	width = row.width * pen_scale(pen) + mark;
	x = setter->box.x0 +
	    indent(from_right && width > room ? ALIGN_TAIL : setter->layout.align, room - width);
	pen_snap(pen, &x, &y);
	if (ellipsis)
		text_line(setter->bitmap, setter->box, from_right ? x : x + width - mark, y, pen,
			  span_of(ELLIPSIS));
	x += from_right ? mark : 0;
	if (setter->text.bidirectional && row.start < row.end)
		prepared_reorder(&setter->text, row.start, row.end);
	if (!ellipsis && !setter->layout.wrap &&
	    area_contains(setter->visible, area_at(x, y, width, pen_height(pen)))) {
		text_row_draw(setter->bitmap, setter->box, x, y, pen, &setter->text, row);
		return;
	}
	if (!ellipsis || pen.cells)
		intact = cut_number_trim(&setter->text, find_shown(setter, row, x, y));
	draw_glyphs(setter, row, x, y, intact);
}

struct area layout_visible(struct layout layout, struct area box)
{
	if (layout.room_right > 0 && layout.room_below > 0)
		return area_intersect(
			box, area_at(box.x0, box.y0, layout.room_right, layout.room_below));
	return box;
}

void text_box(struct bitmap *bitmap, struct area box, struct pen pen, struct layout layout,
	      struct span text)
{
	struct typesetter setter = { bitmap, box, layout_visible(layout, box), pen, layout, { 0 } };
	const int room = (box.x1 - box.x0) / pen_scale(pen), height = pen_height(pen);
	/* With an ellipsis, only whole lines are drawn. */
	const bool whole_lines = layout.ellipsis && layout.valign != ALIGN_TAIL;
	int x = box.x0, y = box.y0;

	prepare(&setter.text, pen.font, text);
	bitmap_fill(bitmap, box, pen.inverse);
	if (layout.valign != ALIGN_START)
		y += indent(layout.valign,
			    box.y1 - box.y0 - count_rows(&setter.text, room, layout.wrap) * height);
	for (int next = 0; next < setter.text.count && y < box.y1; y += height) {
		const struct row row = text_row_take(&setter.text, &next, room, layout.wrap);
		bool last;

		pen_snap(pen, &x, &y);
		last = whole_lines && next < setter.text.count && y + 2 * height > box.y1;
		if (y + height > box.y0)
			draw_row(&setter, row, y, last || (layout.ellipsis && row.width > room));
		if (last)
			break;
	}
	prepared_release(&setter.text);
}
