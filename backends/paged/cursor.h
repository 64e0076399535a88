/* SPDX-License-Identifier: MIT */
/* Where a chip will put the next data byte, and the fewest commands that move it elsewhere. */
#ifndef LCDMUX_BACKENDS_PAGED_CURSOR_H
#define LCDMUX_BACKENDS_PAGED_CURSOR_H

#include "protocol/common/basics.h"

enum { CURSOR_UNKNOWN = -1, CURSOR_MAX_COMMANDS = 16 };

/* A chip's RAM. */
struct ram_layout {
	int columns, pages;
	bool windows; /* it has window mode as well as page mode */
	bool linear;  /* one command sets the column, and the last runs on into the next page */
};

/* A rectangle of RAM that one stream of data fills, page by page. */
struct run {
	uint8_t page, pages, column, length;
};

enum cursor_mode { MODE_PAGE, MODE_WINDOW, MODE_UNKNOWN };

struct cursor {
	enum cursor_mode mode;
	int page, column;  /* in page mode; either may be CURSOR_UNKNOWN */
	struct run window; /* in window mode; each run fills it, and so ends at its start */
};

/* For a chip of whose addressing nothing is known. */
struct cursor cursor_unknown(const struct ram_layout *layout);

/* These write the commands that are not already right, and return their count. */
int cursor_enter_page_mode(struct cursor *cursor, const struct ram_layout *layout,
			   uint8_t *commands);
int cursor_move(struct cursor *cursor, const struct ram_layout *layout, int page, int column,
		uint8_t *commands);
int cursor_set_window(struct cursor *cursor, struct run window, uint8_t *commands);

/* Follows the chip past that many data bytes in page mode. */
void cursor_advance(struct cursor *cursor, const struct ram_layout *layout, int count);

#endif
