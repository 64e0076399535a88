/* SPDX-License-Identifier: MIT */
/* Finds the cheapest transfer from what a chip holds to the picture that it should show. */
#ifndef LCDMUX_BACKENDS_PAGED_PLANNER_H
#define LCDMUX_BACKENDS_PAGED_PLANNER_H

#include "backends/paged/run_list.h"
#include "protocol/common/bitmap.h"

enum { RAM_LINES = 64, BANK_PAGES = RAM_LINES / 8, RAM_BANKS = RAM_PAGES / BANK_PAGES };

/*
 * Bit n of a column is line n of its bank, so scrolling is a rotation. A picture that needs more
 * than one bank must not scroll.
 */
struct ram {
	uint64_t columns[RAM_BANKS][RAM_COLUMNS];
	int scroll; /* the RAM line in the top row of the glass */
};

struct plan {
	struct ram ram; /* as it will be */
	struct run_list writes;
};

static inline uint8_t ram_byte(const struct ram *ram, int page, int column)
{
	return ram->columns[page / BANK_PAGES][column] >> 8 * (page % BANK_PAGES);
}

void plan_transfer(struct plan *plan, const struct ram *ram, const struct bitmap *picture,
		   int first_column, bool may_scroll, const struct cost_model *cost_model);

#endif
