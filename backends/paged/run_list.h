/* SPDX-License-Identifier: MIT */
/* Covers the changed bytes of RAM with runs, at the least cost in addresses and data. */
#ifndef LCDMUX_BACKENDS_PAGED_RUN_LIST_H
#define LCDMUX_BACKENDS_PAGED_RUN_LIST_H

#include "backends/bus/bus.h"
#include "backends/paged/cursor.h"

enum { RAM_COLUMNS = 132, RAM_PAGES = 16 };

/* What determines the cost of a write: the chip's RAM, its current address, and the bus. */
struct cost_model {
	const struct ram_layout *layout;
	struct cursor cursor;
	struct bus_cost cost;
};

struct run_list {
	enum cursor_mode mode; /* of all its runs */
	uint64_t cost;
	int count;
	struct run runs[RAM_PAGES * RAM_COLUMNS / 2];
};

/* Bit n of changes[x] says that the byte in page n of column x must be written. */
void run_list_plan(struct run_list *writes, const uint16_t changes[RAM_COLUMNS],
		   const struct cost_model *cost_model);

#endif
