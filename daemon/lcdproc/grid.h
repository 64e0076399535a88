/* SPDX-License-Identifier: MIT */
/* The character cells that screens and menus are drawn into. Positions count from 0,0. */
#ifndef LCDMUX_DAEMON_LCDPROC_GRID_H
#define LCDMUX_DAEMON_LCDPROC_GRID_H

#include "daemon/lcdproc/animation.h"
#include "daemon/lcdproc/cell_text.h"

struct grid {
	int columns, rows;
	const struct cell_font *font;
	struct animation animation;
	bool unfolded;			   /* its rows are to be shown end to end, as one line */
	cell_dots cells[LAYOUT_MAX_CELLS]; /* row by row, with no gaps */
};

/* A viewport: a part of the grid with its own origin. Nothing is drawn outside it. */
struct view {
	struct grid *grid;
	int x, y;	   /* where its 0,0 lies in the grid */
	int width, height; /* of its window, visible or not */
	struct area clip;  /* what is visible, counted from its 0,0 */
};

/* Clears the grid, and gives a view of all of it. */
struct view grid_start(struct grid *grid, const struct cell_font *font, int columns, int rows,
		       uint64_t tick);

/* A window in a view. */
struct view view_within(const struct view *view, struct area window);

/* Moves what is drawn in the window left and up. */
void view_scroll(struct view *view, int left, int up);

static inline bool view_is_graphic(const struct view *view)
{
	return !view->grid->font->pen.cells;
}

static inline const struct cell_layout *view_layout(const struct view *view)
{
	return &view->grid->font->layout;
}

/* The cell, or NULL if it is clipped. */
static inline cell_dots *view_cell(const struct view *view, int x, int y)
{
	if (!area_contains(view->clip, area_at(x, y, 1, 1)))
		return NULL;
	return &view->grid->cells[(view->y + y) * view->grid->columns + view->x + x];
}

static inline void view_put(const struct view *view, int x, int y, cell_dots dots)
{
	cell_dots *cell = view_cell(view, x, y);

	if (cell)
		*cell = dots;
}

void view_fill(const struct view *view, struct area area, cell_dots dots);
void view_text(const struct view *view, int x, int y, const struct cell_text *text);

/* Draws in the view's first row. Text that is too long for it scrolls back and forth. */
void view_bounce_text(struct view view, const struct cell_text *text, uint64_t since, int speed,
		      int pause);

void view_ascii(const struct view *view, int x, int y, const char *text);

#endif
