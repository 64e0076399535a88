/* SPDX-License-Identifier: MIT */
/* Places and sizes that may be shares of the layer, such as 50%. */
#ifndef LCDMUX_CLIENT_CTL_SHARES_H
#define LCDMUX_CLIENT_CTL_SHARES_H

#include "protocol/common/problem.h"

/* A share counts in millionths, so that shares add up exactly. */
enum { SHARE_WHOLE = 1000000 };

struct share {
	bool given; /* if not, the place or the size is in dots */
	int millionths;
};

/* Reads a per cent, from `min` to 100. */
int share_parse(const char *word, int min, struct share *share, struct problem *problem);

/* Reads "X,Y", or with `is_size` "WxH". Either half may be a share, and its dots are then 0. */
int share_parse_pair(const char *word, bool is_size, int dots[2], struct share shares[2],
		     struct problem *problem);

/* One direction of a layer: its length, and the dots that edges snap to. */
struct axis {
	int length, unit;
};

/* Turns a place into dots, if it is a share. */
void share_place(struct axis axis, struct share share, int *place);

/*
 * The same for a size that starts at a place. Each edge is rounded by itself, so boxes that meet as
 * shares meet as dots. A size is never less than one unit.
 */
void share_size(struct axis axis, struct share start, int place, struct share share, int *size);

#endif
