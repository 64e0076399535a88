/* SPDX-License-Identifier: MIT */
/* Decides what each cell shows for a picture: a character of the ROM, or a custom glyph. */
#ifndef LCDMUX_BACKENDS_CELLS_MATCH_H
#define LCDMUX_BACKENDS_CELLS_MATCH_H

#include "backends/cells/rom.h"
#include "backends/cells/shape.h"
#include "backends/frame.h"
#include "backends/panel.h"

/* What a cell shows. */
struct cell_content {
	cell_shape shape;  /* for a character of the ROM, as the cell font draws it */
	int32_t character; /* 0 for graphics that are no character */
	int code;	   /* in the ROM, or ROM_NONE for a custom glyph */
};

struct match {
	int count;
	struct cell_content contents[PANEL_MAX_CELLS]; /* row by row */
	int approximated;			       /* cells that show a substitute */
};

/*
 * Uses at most `slots` custom glyphs. The result does not depend on what was shown before, so a
 * screenshot can work it out without the panel.
 */
void match_cells(struct match *match, const struct frame *frame, const struct font_file *font,
		 const struct rom_run *rom, int slots);

#endif
