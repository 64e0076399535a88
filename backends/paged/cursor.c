/* SPDX-License-Identifier: MIT */
#include "backends/paged/cursor.h"

#include "backends/paged/commands.h"

struct cursor cursor_unknown(const struct ram_layout *layout)
{
	return (struct cursor){ .mode = layout->windows ? MODE_UNKNOWN : MODE_PAGE,
				.page = CURSOR_UNKNOWN,
				.column = CURSOR_UNKNOWN };
}

int cursor_set_window(struct cursor *cursor, struct run window, uint8_t *commands)
{
	const bool entering = cursor->mode != MODE_WINDOW;
	const struct run old = cursor->window;
	int count = 0;

	if (entering) {
		commands[count++] = PAGED_MODE;
		commands[count++] = PAGED_MODE_WINDOW;
	}
	if (entering || old.column != window.column || old.length != window.length) {
		commands[count++] = PAGED_WINDOW_COLUMNS;
		commands[count++] = window.column;
		commands[count++] = window.column + window.length - 1;
	}
	if (entering || old.page != window.page || old.pages != window.pages) {
		commands[count++] = PAGED_WINDOW_PAGES;
		commands[count++] = window.page;
		commands[count++] = window.page + window.pages - 1;
	}
	*cursor = (struct cursor){ MODE_WINDOW, CURSOR_UNKNOWN, CURSOR_UNKNOWN, window };
	return count;
}

/* The datasheet has page mode wrap at "the column end address", so the window is widened first. */
int cursor_enter_page_mode(struct cursor *cursor, const struct ram_layout *layout,
			   uint8_t *commands)
{
	struct run wide = { cursor->window.page, max_int(cursor->window.pages, 1), 0,
			    layout->columns };
	int count;

	if (cursor->mode == MODE_PAGE)
		return 0;
	count = cursor_set_window(cursor, wide, commands);
	commands[count++] = PAGED_MODE;
	commands[count++] = PAGED_MODE_PAGE;
	cursor->mode = MODE_PAGE;
	return count;
}

static int address_linearly(const struct cursor *cursor, int page, int column, uint8_t *commands)
{
	int count = 0;

	if (cursor->page != page)
		commands[count++] = PAGED_LINEAR_PAGE | page;
	if (cursor->column != column)
		commands[count++] = PAGED_LINEAR_COLUMN | column;
	return count;
}

/*
 * On a chip with windows, the column commands set a start address that is apart from the counter.
 * Half of one cannot be relied on to keep the counter's other half.
 */
static int address_in_halves(const struct cursor *cursor, const struct ram_layout *layout, int page,
			     int column, uint8_t *commands)
{
	bool moves = cursor->page != page || cursor->column != column;
	bool whole = cursor->column == CURSOR_UNKNOWN || (layout->windows && moves);
	int count = 0;

	if (cursor->page != page)
		commands[count++] = PAGED_PAGE | page;
	if (whole || cursor->column >> 4 != column >> 4)
		commands[count++] = PAGED_COLUMN_HIGH | column >> 4;
	if (whole || (cursor->column & 15) != (column & 15))
		commands[count++] = PAGED_COLUMN_LOW | (column & 15);
	return count;
}

int cursor_move(struct cursor *cursor, const struct ram_layout *layout, int page, int column,
		uint8_t *commands)
{
	const int count = layout->linear
				  ? address_linearly(cursor, page, column, commands)
				  : address_in_halves(cursor, layout, page, column, commands);

	cursor->page = page;
	cursor->column = column;
	return count;
}

/* Past the last column, unless addressing is linear, some chips stop and others wrap. */
void cursor_advance(struct cursor *cursor, const struct ram_layout *layout, int count)
{
	cursor->column += count;
	if (cursor->column < layout->columns)
		return;
	cursor->column = layout->linear ? 0 : CURSOR_UNKNOWN;
	if (layout->linear)
		cursor->page = (cursor->page + 1) % layout->pages;
}
