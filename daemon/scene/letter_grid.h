/* SPDX-License-Identifier: MIT */
/* Where text was drawn on one layer. Without memory, text is forgotten, and travels as dots. */
#ifndef LCDMUX_DAEMON_SCENE_LETTER_GRID_H
#define LCDMUX_DAEMON_SCENE_LETTER_GRID_H

#include "backends/backend.h"

/*
 * One block to free(); NULL is a layer with no text. A letter is kept in the slot of a grid that
 * holds its corner. Slots are as large as the smallest letter, and letters do not overlap, so no
 * two want the same one. An empty slot has no width.
 */
struct letter_grid {
	int columns, rows;
	struct letter slots[];
};

/* Passes over a letter that the picture cuts. Its cell must have been cleared first. */
void letter_grid_add(struct letter_grid **grid, const struct bitmap *picture, struct letter letter);

/* What still fits the picture. */
struct letter_grid *letter_grid_copy(const struct letter_grid *grid, const struct bitmap *picture);

/* The area has been painted over. Whatever it looks like, it is no longer text. */
void letter_grid_clear(struct letter_grid *grid, struct area area);

#endif
