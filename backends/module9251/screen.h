/* SPDX-License-Identifier: MIT */
/* What the module shows, and the cheapest way from there to the next picture. */
#ifndef LCDMUX_BACKENDS_MODULE9251_SCREEN_H
#define LCDMUX_BACKENDS_MODULE9251_SCREEN_H

#include "backends/module9251/text.h"

/* Starts zeroed, which is a clear screen. */
struct screen {
	struct dots dots; /* unknown inside the cell of a letter */
	struct letters letters;

	/* What the refresh has yet to send again */
	bool refreshing;
	int stale_row; /* the letters from this y on */
	struct dots stale;
};

/* May fill an area and redraw it, where that is cheaper. The letters come from text_encode(). */
void screen_update(struct screen *screen, const struct bitmap *picture,
		   const struct letters *letters, struct command_sink *sink);

/* A refresh sends every dot, light ones too, and never gives one the wrong colour on the way. */
void screen_start_refresh(struct screen *screen);

/* Sends one row of letters, or about so many bytes of dots. Updates may come between two calls. */
void screen_continue_refresh(struct screen *screen, size_t bytes, struct command_sink *sink);

#endif
