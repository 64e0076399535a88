/* SPDX-License-Identifier: MIT */
/* Text that is as large as its box allows. */
#ifndef LCDMUX_DAEMON_DRAW_FIT_H
#define LCDMUX_DAEMON_DRAW_FIT_H

#include "daemon/draw/text.h"

struct fit {
	const struct fonts *fonts;
	int tallest; /* the height of a line at most; 0 leaves that to the box */
};

/*
 * Gives the pen with the largest of the standard fonts, enlarged if there is room, in which all of
 * the text shows and no word is broken. Failing that, it has the smallest that has the glyphs.
 */
struct pen fit_pen(struct fit fit, struct pen pen, struct area box, bool wrap, struct span text);

/* Paints the whole box with that pen, or with big digits. What is cut ends in an ellipsis. */
void fit_text_box(struct bitmap *bitmap, struct area box, struct fit fit, struct pen pen,
		  struct layout layout, struct span text);

#endif
