/* SPDX-License-Identifier: MIT */
/* One line of prepared text, for the files that lay text out. Widths are before the pen's scale. */
#ifndef LCDMUX_DAEMON_DRAW_TEXT_ROW_H
#define LCDMUX_DAEMON_DRAW_TEXT_ROW_H

#include "daemon/draw/pen.h"
#include "daemon/draw/prepare.h"

/* The glyphs from `start` up to `end`. */
struct row {
	int start, end, width;
};

/* Takes the line at *next: at least one glyph, and no more than fit if it wraps. */
struct row text_row_take(const struct prepared *text, int *next, int room, bool wrap);

/* Draws the glyphs in the order in which they lie. */
void text_row_draw(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
		   const struct prepared *text, struct row row);

/* The smallest area that holds a glyph's dots, from its corner. */
struct area text_glyph_ink(struct pen pen, const struct prepared *text, int index);

#endif
