/* SPDX-License-Identifier: MIT */
/* Recognizes the characters in a picture, by comparing each cell with the cell font's glyphs. */
#ifndef LCDMUX_BACKENDS_CELLS_RECOGNIZE_H
#define LCDMUX_BACKENDS_CELLS_RECOGNIZE_H

#include "backends/cells/rom.h"
#include "backends/cells/shape.h"
#include "backends/frame.h"
#include "backends/panel.h"

/* A shape that one or more cells have. */
struct pattern {
	cell_shape shape;
	int uses;
	int32_t character; /* 0 for graphics that are no character */
	bool inverse;	   /* of that character */
};

struct recognition {
	int cell_count, pattern_count;
	uint8_t cells[PANEL_MAX_CELLS]; /* row by row, an index into patterns */
	struct pattern patterns[PANEL_MAX_CELLS];
};

/*
 * Where the font draws two characters alike, it is the one in the script of the other letters on
 * show, and failing that the one in the ROM. `flipped` is NULL, or says of each cell whether to
 * invert it first.
 */
void recognize_cells(struct recognition *result, const struct frame *frame,
		     const struct font_file *font, const struct rom_run *rom, const bool *flipped);

/* Marks the cells of inverse text, with the solid cells that are its spaces and its empty lines. */
void recognize_inverse_text(const struct recognition *result, int columns,
			    bool inverse[PANEL_MAX_CELLS]);

#endif
