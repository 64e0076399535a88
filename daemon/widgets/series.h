/* SPDX-License-Identifier: MIT */
/* The samples of a graph or a row of bars, as a value brings them. */
#ifndef LCDMUX_DAEMON_WIDGETS_SERIES_H
#define LCDMUX_DAEMON_WIDGETS_SERIES_H

#include "daemon/widgets/widget.h"

/* Has room for all that a widget holds, and for all the words of the longest text. */
struct series {
	size_t count;
	bool whole; /* the value was in brackets */
	double list[LIMIT_SAMPLES + LIMIT_TEXT];
};

/*
 * Adds the value's samples, after emptying the series if the value is a whole one. A missing one is
 * NAN. A per cent is a share of the range from `low` to `high`.
 */
int series_add(struct series *series, struct value value, double low, double high,
	       struct problem *problem);

#endif
