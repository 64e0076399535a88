/* SPDX-License-Identifier: MIT */
/*
 * Places and sizes are in dots, even on a character panel. These tell when a user probably gave
 * columns and rows instead, for a panel that has so many of them.
 */
#ifndef LCDMUX_PROTOCOL_CELL_UNITS_H
#define LCDMUX_PROTOCOL_CELL_UNITS_H

#include "protocol/command.h"

/* Those who count from 1 may name the column or the row after the last. */
static inline bool place_looks_like_cells(const int place[2], int columns, int rows)
{
	return place[0] >= 0 && place[1] >= 0 && place[0] <= columns && place[1] <= rows &&
	       (place[0] % CELL_WIDTH || place[1] % CELL_HEIGHT);
}

/* The height decides, since so few dots cannot hold a character. A height of 0 is not given. */
static inline bool size_looks_like_cells(const int size[2], int rows)
{
	return size[1] > 0 && size[1] <= rows;
}

#endif
