/* SPDX-License-Identifier: MIT */
#include "daemon/scene/letter_grid.h"

#include <stdlib.h>

static struct letter_grid *letter_grid_new(const struct bitmap *picture)
{
	const int reach = UINT8_MAX + LETTER_MAX_SIDE; /* a letter's corner is in bytes */
	const int columns = min_int(picture->width, reach) / LETTER_MIN_WIDTH;
	const int rows = min_int(picture->height, reach) / LETTER_MIN_HEIGHT;
	struct letter_grid *grid =
		calloc(1, sizeof(*grid) + sizeof(struct letter) * columns * rows);

	if (grid) {
		grid->columns = columns;
		grid->rows = rows;
	}
	return grid;
}

static void put(struct letter_grid *grid, const struct bitmap *picture, struct letter letter)
{
	if (grid && letter.width && area_contains(bitmap_area(picture), letter_cell(&letter)))
		grid->slots[letter.y / LETTER_MIN_HEIGHT * grid->columns +
			    letter.x / LETTER_MIN_WIDTH] = letter;
}

void letter_grid_add(struct letter_grid **grid, const struct bitmap *picture, struct letter letter)
{
	if (!*grid)
		*grid = letter_grid_new(picture);
	put(*grid, picture, letter);
}

struct letter_grid *letter_grid_copy(const struct letter_grid *grid, const struct bitmap *picture)
{
	struct letter_grid *copy = grid ? letter_grid_new(picture) : NULL;

	for (int i = 0; copy && i < grid->columns * grid->rows; i++)
		put(copy, picture, grid->slots[i]);
	return copy;
}

void letter_grid_clear(struct letter_grid *grid, struct area area)
{
	int left = max_int(area.x0 - LETTER_MAX_SIDE + 1, 0) / LETTER_MIN_WIDTH;
	int top = max_int(area.y0 - LETTER_MAX_SIDE + 1, 0) / LETTER_MIN_HEIGHT;

	for (int row = top; grid && row < grid->rows && row * LETTER_MIN_HEIGHT < area.y1; row++) {
		for (int column = left;
		     column < grid->columns && column * LETTER_MIN_WIDTH < area.x1; column++) {
			struct letter *letter = &grid->slots[row * grid->columns + column];

			if (!area_is_empty(area_intersect(letter_cell(letter), area)))
				*letter = (struct letter){ 0 };
		}
	}
}
