/* SPDX-License-Identifier: MIT */
#include "daemon/draw/text.h"

#include "daemon/draw/text_row.h"

void pen_snap(struct pen pen, int *x, int *y)
{
	if (pen.cells) {
		*x -= *x % CELL_WIDTH;
		*y -= *y % CELL_HEIGHT;
	}
}

static void draw_row(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
		     struct prepared *text, struct row row)
{
	if (text->bidirectional && row.start < row.end)
		prepared_reorder(text, row.start, row.end);
	text_row_draw(bitmap, clip, x, y, pen, text, row);
}

int text_measure(struct pen pen, struct span text, bool *right_to_left)
{
	struct prepared prepared;
	int width = 0;

	prepare(&prepared, pen.font, text);
	for (int i = 0; i < prepared.count; i++)
		width += prepared_width(&prepared, i);
	*right_to_left = prepared_is_right_to_left(&prepared, 0);
	prepared_release(&prepared);
	return width * pen_scale(pen);
}

int text_width(struct pen pen, struct span text)
{
	bool unused;

	return text_measure(pen, text, &unused);
}

void text_line(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
	       struct span text)
{
	struct prepared prepared;

	if (x >= clip.x1)
		return;
	prepare(&prepared, pen.font, text);
	draw_row(bitmap, clip, x, y, pen, &prepared, (struct row){ .end = prepared.count });
	prepared_release(&prepared);
}

/* As many glyphs as fit between x and the edge. At x = 0 there is always room for one. */
static struct row fill_row(const struct prepared *text, int start, int x, int edge)
{
	struct row row = { start, start, 0 };

	for (; row.end < text->count && prepared_role(text, row.end) != GLYPH_NEWLINE; row.end++) {
		int width = prepared_width(text, row.end);

		if (x + row.width + width > edge && x + row.width && width)
			break;
		row.width += width;
	}
	return row;
}

static struct area flow(struct bitmap *bitmap, int x, int y, struct pen pen, struct prepared *text)
{
	const int height = pen.font->file.height;
	struct area touched = { 0 };
	int margin;

	pen_snap(pen, &x, &y);
	margin = x;
	for (int next = 0; next < text->count && margin < bitmap->width && y < bitmap->height;
	     y += height) {
		struct row row = fill_row(text, next, x, bitmap->width);
		bool newline =
			row.end < text->count && prepared_role(text, row.end) == GLYPH_NEWLINE;

		draw_row(bitmap, bitmap_area(bitmap), x, y, pen, text, row);
		touched = area_union(touched, area_at(x, y, row.width, height));
		x = newline ? margin : 0;
		next = row.end + newline;
	}
	prepared_release(text);
	return touched;
}

struct area text_flow(struct bitmap *bitmap, int x, int y, struct pen pen, struct span text)
{
	struct prepared prepared;

	prepare(&prepared, pen.font, text);
	return flow(bitmap, x, y, pen, &prepared);
}

struct area text_flow_fixed(struct bitmap *bitmap, int x, int y, struct pen pen, struct span text)
{
	struct prepared prepared;

	prepare_fixed(&prepared, pen.font, text);
	return flow(bitmap, x, y, pen, &prepared);
}
