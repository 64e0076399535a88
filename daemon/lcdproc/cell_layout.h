/* SPDX-License-Identifier: MIT */
/* How a part of the canvas is divided into cells, and the font that fills them. */
#ifndef LCDMUX_DAEMON_LCDPROC_CELL_LAYOUT_H
#define LCDMUX_DAEMON_LCDPROC_CELL_LAYOUT_H

#include "daemon/draw/font.h"

enum { LAYOUT_MAX_CELLS = 2048 };

/* It has no padding, for memcmp(). */
struct cell_request {
	int width, height; /* the room, in dots */
	int columns, rows; /* 0 for as many as suit */
	int character_panel;
};

struct cell_layout {
	int columns, rows;
	int width, height; /* of one cell, in dots */
	const struct font *font;
	int advance;	      /* the width of the font's Latin letters */
	int scale_x, scale_y; /* by which its glyphs are enlarged */
	bool enlarged;	      /* a cell has other dots than CELL_WIDTH by CELL_HEIGHT */
};

/* Gives at least one cell, and fewer than were asked for if those would be below 6x8 dots. */
struct cell_layout cell_layout_choose(const struct fonts *fonts, struct cell_request request);

#endif
