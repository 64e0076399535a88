/* SPDX-License-Identifier: MIT */
/*
 * The changes are cut into strips along one axis, and each strip into windows along the other. Each
 * cut is the cheapest there is, found by dynamic programming. Both orders of the axes are priced.
 */
#include "backends/rows/windows.h"

enum axis { BY_ROWS, BY_COLUMNS };

struct planner {
	const struct bitmap *changes;
	struct window_cost cost;
};

struct area_list {
	int count;
	struct area areas[WINDOWS_MAX_SIDE];
};

static uint64_t price(const struct planner *planner, struct area window)
{
	const struct window_cost *cost = &planner->cost;

	return cost->window +
	       (window.y1 - window.y0) * (cost->row + (window.x1 - window.x0) * cost->address);
}

/* The smallest area that holds the changes inside `area`. */
static struct area bounds(const struct bitmap *changes, struct area area)
{
	struct area found = { 0 };

	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++)
			if (bitmap_get(changes, x, y))
				found = area_union(found, area_at(x, y, 1, 1));
	return found;
}

/* The bounds of the changes in each row, or each column, that has any. */
static void find_lines(const struct bitmap *changes, struct area area, enum axis axis,
		       struct area_list *lines)
{
	struct area line = axis == BY_ROWS ? area_at(area.x0, area.y0, area.x1 - area.x0, 1)
					   : area_at(area.x0, area.y0, 1, area.y1 - area.y0);

	lines->count = 0;
	for (; area_overlaps(line, area);
	     line = area_move(line, axis != BY_ROWS, axis == BY_ROWS)) {
		struct area found = bounds(changes, line);

		if (!area_is_empty(found))
			lines->areas[lines->count++] = found;
	}
}

/* Groups neighbouring lines into windows, which it lists from the last. Returns their price. */
static uint64_t cut(const struct planner *planner, struct area area, enum axis axis,
		    struct area_list *windows)
{
	struct {
		uint64_t price;
		struct area window; /* the last one, which starts at line `first` */
		int first;
	} best[WINDOWS_MAX_SIDE + 1]; /* for that many lines */
	struct area_list lines;

	find_lines(planner->changes, area, axis, &lines);
	best[0].price = 0;
	for (int end = 1; end <= lines.count; end++) {
		struct area window = { 0 };

		for (int first = end - 1; first >= 0; first--) {
			uint64_t total;

			window = area_union(window, lines.areas[first]);
			total = best[first].price + price(planner, window);
			if (first == end - 1 || total < best[end].price) {
				best[end].price = total;
				best[end].window = window;
				best[end].first = first;
			}
		}
	}
	windows->count = 0;
	for (int end = lines.count; end > 0; end = best[end].first)
		windows->areas[windows->count++] = best[end].window;
	return best[lines.count].price;
}

/* Returns the price of cutting along `axis` first. Sends the windows too, unless `send` is NULL. */
static uint64_t cover(const struct planner *planner, struct area area, enum axis axis,
		      window_fn *send, void *context)
{
	struct area_list strips, windows;
	uint64_t total = 0;

	cut(planner, area, axis, &strips);
	while (strips.count--) {
		total += cut(planner, strips.areas[strips.count],
			     axis == BY_ROWS ? BY_COLUMNS : BY_ROWS, &windows);
		while (send && windows.count--)
			send(context, windows.areas[windows.count]);
	}
	return total;
}

void windows_cover(const struct bitmap *changes, struct window_cost cost, window_fn *send,
		   void *context)
{
	const struct planner planner = { changes, cost };
	const struct area area = bounds(changes, bitmap_area(changes));
	const bool rows_first = cover(&planner, area, BY_ROWS, NULL, NULL) <=
				cover(&planner, area, BY_COLUMNS, NULL, NULL);

	cover(&planner, area, rows_first ? BY_ROWS : BY_COLUMNS, send, context);
}
