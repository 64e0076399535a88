/* SPDX-License-Identifier: MIT */
/*
 * What one cell shows, as a number that can be compared.
 *
 * Its low 48 bits are 6x8 dots: six columns, the leftmost in the lowest byte, each with its top
 * dot in bit 0. An enlarged cell stretches them. Only such a cell uses the other bits, to show a
 * part of its stretched dots, or a glyph in their place. So do not add dots to a cell that may
 * hold text, but for cell_underlined().
 */
#ifndef LCDMUX_DAEMON_LCDPROC_CELL_H
#define LCDMUX_DAEMON_LCDPROC_CELL_H

#include "daemon/draw/glyph.h"
#include "daemon/lcdproc/cell_layout.h"

typedef uint64_t cell_dots;

/* A glyph that is wider than the font's letters lies across several cells, one slice in each. */
enum { CELL_MAX_SLICES = 4 };

static inline cell_dots cell_from_columns(const uint8_t *columns)
{
	return load_le32(columns) | (cell_dots)(columns[4] | columns[5] << 8) << 32;
}

/* For enlarged cells only. */
int cell_count_slices(const struct cell_layout *layout, const struct glyph *glyph);
cell_dots cell_from_glyph(const struct glyph *glyph, int slice);

/* Both keep so many dots of the cell as it is shown, which must be fewer than all. */
cell_dots cell_left_part(const struct cell_layout *layout, cell_dots dots, int width);
cell_dots cell_lower_part(const struct cell_layout *layout, cell_dots dots, int height);

cell_dots cell_underlined(const struct cell_layout *layout, cell_dots cell);

/* Paints all of one cell, and gives its area. */
struct area cell_paint(const struct cell_layout *layout, cell_dots cell, struct bitmap *picture,
		       int column, int row);

#endif
