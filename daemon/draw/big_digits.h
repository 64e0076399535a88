/* SPDX-License-Identifier: MIT */
/*
 * Digits that are made of character cells, two or more rows high. On a character panel all of one
 * height take seven shapes between them, which leaves one of its custom glyphs free.
 */
#ifndef LCDMUX_DAEMON_DRAW_BIG_DIGITS_H
#define LCDMUX_DAEMON_DRAW_BIG_DIGITS_H

#include "daemon/draw/text.h"

/* In dots, from the corner of its first cell. */
struct big_digit {
	int columns; /* 0 if the character has no big form */
	int count;
	struct area strokes[7];
};

/* Of a digit, a colon, a full stop or a minus. A graphic panel has no gaps between its cells. */
struct big_digit big_digit(int32_t character, int rows, bool graphic);

/*
 * Paints a box of a character panel with a number in two or four rows, and its unit in ordinary
 * characters. Gives false, and paints nothing, if the text is anything else or does not fit.
 */
bool big_digits_box(struct bitmap *bitmap, struct area box, struct pen pen, struct layout layout,
		    struct span text);

#endif
