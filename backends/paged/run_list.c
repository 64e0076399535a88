/* SPDX-License-Identifier: MIT */
#include "backends/paged/run_list.h"

/* A run list under construction. If `writes` is NULL, only the cost is computed. */
struct walk {
	const uint16_t *changes;
	const struct cost_model *cost_model;
	struct run_list *writes;
	struct cursor cursor;
	uint64_t cost;
};

/* Commands can also go as one stream, where each costs as much as a data byte. */
static uint64_t cost_of_commands(struct bus_cost cost, uint64_t count)
{
	uint64_t singly = count * cost.command, streamed = cost.run + count * cost.data;

	return count ? cost.run + (singly < streamed ? singly : streamed) : 0;
}

static uint16_t changed_pages(const uint16_t *changes)
{
	uint16_t pages = 0;

	for (int column = 0; column < RAM_COLUMNS; column++)
		pages |= changes[column];
	return pages;
}

/*
 * Adds one changed byte: by extending the last run over unchanged bytes, or by starting a new run.
 * The cursor ends up in the same place either way, so the greedy choice is optimal.
 */
static void add_byte(struct walk *walk, int page, int column)
{
	const struct cost_model *cost_model = walk->cost_model;
	struct cursor *cursor = &walk->cursor;
	struct run_list *writes = walk->writes;
	int from = cursor->column;
	bool ahead = cursor->page == page && from != CURSOR_UNKNOWN && from <= column;
	uint8_t commands[CURSOR_MAX_COMMANDS];
	int count = cursor_enter_page_mode(cursor, cost_model->layout, commands);
	uint64_t address;

	count += cursor_move(cursor, cost_model->layout, page, column, commands);
	address = cost_of_commands(cost_model->cost, count);
	if (!ahead || address < (uint64_t)(column - from) * cost_model->cost.data) {
		from = column;
		writes->runs[writes->count++] = (struct run){ page, 1, from, 0 };
		walk->cost += address;
	} else if (!writes->count || writes->runs[writes->count - 1].page != page) {
		writes->runs[writes->count++] = (struct run){ page, 1, from, 0 };
	}
	writes->runs[writes->count - 1].length += column + 1 - from;
	walk->cost += (uint64_t)(column + 1 - from) * cost_model->cost.data;
	cursor_advance(cursor, cost_model->layout, 1);
}

/* Starting on the cursor's page saves an address byte. */
static void walk_pages(struct walk *walk, uint16_t pages)
{
	const int first_page = max_int(walk->cursor.page, 0);
	const int count = walk->cost_model->layout->pages;

	for (int i = 0; i < count; i++) {
		int page = (first_page + i) % count;

		for (int column = 0; pages & BIT(page) && column < RAM_COLUMNS; column++)
			if (walk->changes[column] & BIT(page))
				add_byte(walk, page, column);
	}
}

static uint64_t cost_of_window(const struct walk *walk, struct run window)
{
	const struct bus_cost cost = walk->cost_model->cost;
	struct cursor cursor = walk->cursor;
	uint8_t commands[CURSOR_MAX_COMMANDS];

	return cost_of_commands(cost, cursor_set_window(&cursor, window, commands)) +
	       (uint64_t)window.pages * window.length * cost.data;
}

/*
 * Keeping the chip's current column range needs no command, and so may be cheaper even if it is
 * wider.
 */
static void add_window(struct walk *walk, struct run window)
{
	const struct run set = walk->cursor.window;
	const struct run wider = { window.page, window.pages, set.column, set.length };
	uint8_t commands[CURSOR_MAX_COMMANDS];

	if (set.column <= window.column &&
	    set.column + set.length >= window.column + window.length &&
	    cost_of_window(walk, wider) < cost_of_window(walk, window))
		window = wider;
	walk->cost += cost_of_window(walk, window);
	cursor_set_window(&walk->cursor, window, commands);
	if (walk->writes)
		walk->writes->runs[walk->writes->count++] = window;
}

/* Covers the pages from `first` up to `end` with windows of that height, side by side. */
static void walk_band(struct walk *walk, int first, int end)
{
	enum { COLUMN_COMMANDS = 3 };
	const struct bus_cost cost = walk->cost_model->cost;
	const uint64_t address = cost_of_commands(cost, COLUMN_COMMANDS);
	const uint16_t band = BIT(end) - BIT(first);
	struct run window = { first, end - first, 0, 0 };

	for (int column = 0; column < RAM_COLUMNS; column++) {
		uint64_t gap = column - window.column - window.length;

		if (!(walk->changes[column] & band))
			continue;
		if (window.length && address < gap * window.pages * cost.data) {
			add_window(walk, window);
			window.length = 0;
		}
		if (!window.length)
			window.column = column;
		window.length = column + 1 - window.column;
	}
	if (window.length)
		add_window(walk, window);
}

/* Partitions the pages into bands, by dynamic programming over the number of pages covered. */
static void walk_bands(struct walk *walk, uint16_t pages)
{
	const int count = walk->cost_model->layout->pages;
	struct walk best[RAM_PAGES + 1];
	unsigned int ends[RAM_PAGES + 1] = { 0 }; /* BIT(end) for each band of best[n] */

	best[0] = *walk;
	best[0].writes = NULL;
	for (int end = 1; end <= count; end++) {
		best[end] = best[end - 1];
		ends[end] = ends[end - 1] | BIT(end);
		if (!(pages & BIT(end - 1)))
			continue;
		walk_band(&best[end], end - 1, end);
		for (int first = 0; first < end - 1; first++) {
			struct walk trial = best[first];

			if (!(pages & BIT(first)))
				continue;
			walk_band(&trial, first, end);
			if (trial.cost < best[end].cost) {
				best[end] = trial;
				ends[end] = ends[first] | BIT(end);
			}
		}
	}
	for (int first = 0, end = 1; end <= count; end++) {
		if (ends[count] & BIT(end)) {
			walk_band(walk, first, end);
			first = end;
		}
	}
}

static void plan_in_mode(struct run_list *writes, enum cursor_mode mode, const uint16_t *changes,
			 const struct cost_model *cost_model)
{
	struct walk walk = { changes, cost_model, writes, cost_model->cursor, 0 };

	writes->mode = mode;
	writes->count = 0;
	if (mode == MODE_PAGE)
		walk_pages(&walk, changed_pages(changes));
	else
		walk_bands(&walk, changed_pages(changes));
	writes->cost = walk.cost;
}

/*
 * Addresses are shorter in page mode, so window mode is also charged for the commands that return
 * to page mode. A smaller saving than that does not leave page mode.
 */
void run_list_plan(struct run_list *writes, const uint16_t changes[RAM_COLUMNS],
		   const struct cost_model *cost_model)
{
	enum { COMMANDS_TO_RETURN = 5 };
	struct run_list windows;

	plan_in_mode(writes, MODE_PAGE, changes, cost_model);
	if (!cost_model->layout->windows || !writes->count)
		return;
	plan_in_mode(&windows, MODE_WINDOW, changes, cost_model);
	if (windows.cost + (uint64_t)COMMANDS_TO_RETURN * cost_model->cost.data < writes->cost)
		*writes = windows;
}
