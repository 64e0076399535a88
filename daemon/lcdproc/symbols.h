/* SPDX-License-Identifier: MIT */
/*
 * Bars, icons, big digits and titles. On a character panel they keep out of a cell's sixth column,
 * and use few shapes, since each takes one of the panel's eight custom glyphs.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_SYMBOLS_H
#define LCDMUX_DAEMON_LCDPROC_SYMBOLS_H

#include "daemon/lcdproc/grid.h"
#include "protocol/lcdproc/values.h"

enum { SYMBOL_COLON = 10 };

/* The dots of a bar that fill one cell from left to right, as clients are told. */
static inline int symbol_bar_unit(const struct cell_font *font)
{
	return font->pen.cells ? CELL_WIDTH - 1 : font->layout.width;
}

/* The columns of a cell's 6x8 dots that can be seen. */
static inline int symbol_cell_width(bool graphic)
{
	return graphic ? CELL_WIDTH : CELL_WIDTH - 1;
}

void symbol_hbar(const struct view *view, int x, int y, int dots);
void symbol_vbar(const struct view *view, int x, int y, int dots);

/* A bar between two labels, across the view's first row. */
void symbol_gauge(const struct view *view, int permille, const struct cell_text *left,
		  const struct cell_text *right);

void symbol_icon(const struct view *view, int x, int y, enum lcdproc_icon icon);

/* A digit or SYMBOL_COLON, as high as the view. */
void symbol_big_digit(const struct view *view, int x, int digit);

/* Across the view's first row. Long text has been scrolling since that tick. */
void symbol_title(const struct view *view, const struct cell_text *text, uint64_t since);

/* Marks a cell: with a line beneath what it holds, or with a block in its place. */
void symbol_cursor(const struct view *view, int x, int y, bool block);

#endif
