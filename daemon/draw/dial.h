/* SPDX-License-Identifier: MIT */
/* An arc that fills clockwise: half a circle in a wide box, and up to three quarters in another. */
#ifndef LCDMUX_DAEMON_DRAW_DIAL_H
#define LCDMUX_DAEMON_DRAW_DIAL_H

#include "protocol/common/bitmap.h"

struct dial {
	double x, y; /* of its centre, where a dot's own centre is at a half */
	double radius, thickness;
	double reach;	  /* the angle from the top to either end, in radians */
	struct area face; /* the room for a text inside it */
};

/* The largest that the box holds. */
struct dial dial_within(struct area box);

/* These two only add dots. The fraction is from 0 to 1. */
void dial_draw_arc(struct bitmap *bitmap, const struct dial *dial, double fraction, bool dark);
void dial_draw_needle(struct bitmap *bitmap, const struct dial *dial, double fraction, bool dark);

#endif
