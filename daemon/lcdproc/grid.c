/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/grid.h"

struct view grid_start(struct grid *grid, const struct cell_font *font, int columns, int rows,
		       uint64_t tick)
{
	grid->columns = columns;
	grid->rows = rows;
	grid->font = font;
	grid->unfolded = false;
	grid->animation = (struct animation){ tick, NEVER };
	memset(grid->cells, 0, columns * rows * sizeof(cell_dots));
	return (struct view){ grid, 0, 0, columns, rows, area_at(0, 0, columns, rows) };
}

void view_scroll(struct view *view, int left, int up)
{
	const struct area clip = view->clip;

	view->x -= left;
	view->y -= up;
	view->clip = (struct area){ clip.x0 + left, clip.y0 + up, clip.x1 + left, clip.y1 + up };
}

struct view view_within(const struct view *view, struct area window)
{
	struct view inner = *view;

	inner.width = window.x1 - window.x0;
	inner.height = window.y1 - window.y0;
	inner.clip = area_intersect(view->clip, window);
	view_scroll(&inner, -window.x0, -window.y0);
	return inner;
}

void view_fill(const struct view *view, struct area area, cell_dots dots)
{
	area = area_intersect(area, view->clip);
	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++)
			view_put(view, x, y, dots);
}

void view_text(const struct view *view, int x, int y, const struct cell_text *text)
{
	const struct area area = area_intersect(area_at(x, y, text->length, 1), view->clip);
	cell_dots *cell = area_is_empty(area) ? NULL : view_cell(view, area.x0, y);

	for (int column = area.x0; cell && column < area.x1; column++)
		*cell++ = cell_text_at(text, view->grid->font, column - x);
}

void view_bounce_text(struct view view, const struct cell_text *text, uint64_t since, int speed,
		      int pause)
{
	view = view_within(&view, area_at(0, 0, view.width, 1));
	if (!area_is_empty(view.clip))
		view_text(&view,
			  -animation_bounce(&view.grid->animation, since, speed,
					    text->length - view.width, pause),
			  0, text);
}

void view_ascii(const struct view *view, int x, int y, const char *text)
{
	for (; *text; text++)
		view_put(view, x++, y, view->grid->font->ascii[*text & 0x7f]);
}
