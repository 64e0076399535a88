/* SPDX-License-Identifier: MIT */
/* Finds the digits that would pass for another number once a text is cut. */
#ifndef LCDMUX_DAEMON_DRAW_CUT_NUMBER_H
#define LCDMUX_DAEMON_DRAW_CUT_NUMBER_H

#include "daemon/draw/prepare.h"

/* What stands in place of such a digit, as in a spreadsheet. */
enum { CUT_DIGIT_MARK = '#' };

/* The glyphs from `start` up to `end`. */
struct glyph_range {
	int start, end;
};

bool glyph_is_digit(const struct prepared *text, int index);

/*
 * Of a text that shows only those glyphs, gives the part that can be believed. Where a number runs
 * on past either end, that leaves out the digits nearest to the cut.
 */
struct glyph_range cut_number_trim(const struct prepared *text, struct glyph_range shown);

#endif
