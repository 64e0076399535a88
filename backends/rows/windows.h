/* SPDX-License-Identifier: MIT */
/* Chooses the rectangles of RAM to write, so that all changes are covered at little cost. */
#ifndef LCDMUX_BACKENDS_ROWS_WINDOWS_H
#define LCDMUX_BACKENDS_ROWS_WINDOWS_H

#include "protocol/common/bitmap.h"

enum { WINDOWS_MAX_SIDE = 128 };

/* In nanoseconds: for each window, for each of its rows, and for each address in it. */
struct window_cost {
	uint64_t window, row, address;
};

typedef void window_fn(void *context, struct area window);

/*
 * `changes` has a dot for each address that must be written, and at most WINDOWS_MAX_SIDE of them
 * each way. Calls `send` for each window. No two overlap.
 */
void windows_cover(const struct bitmap *changes, struct window_cost cost, window_fn *send,
		   void *context);

#endif
