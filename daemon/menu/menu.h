/* SPDX-License-Identifier: MIT */
/* A person's place in a tree of items, and the keys that change it. */
#ifndef LCDMUX_DAEMON_MENU_MENU_H
#define LCDMUX_DAEMON_MENU_MENU_H

#include "daemon/menu/editor.h"

struct menu {
	struct item *main;     /* going back from this one closes the menu; or NULL */
	struct item *open;     /* NULL while the menu is closed */
	struct item *selected; /* one of its rows, or NULL */
	struct item *back;     /* the row that leads back */
	bool shows_back;       /* each submenu ends with that row */
	int selected_y;	       /* the display row of the selection; drawing clamps it */
	uint64_t revision;     /* rises with each key, and whenever an item opens or closes */
	struct editor editor;
};

struct menu_key {
	int key;
	int repeats; /* how often it has repeated, while held */
	bool turn;   /* left and right mean one less and one more, as from a knob */
};

/* For a zeroed menu. Gives 0 or -ENOMEM. */
int menu_init(struct menu *menu);
void menu_release(struct menu *menu);

/*
 * These iterate over the open menu's rows; NULL starts and ends. An action, a checkbox or a ring
 * that a client has opened by itself is its own only row.
 */
struct item *menu_next_row(const struct menu *menu, const struct item *row);
struct item *menu_previous_row(const struct menu *menu, const struct item *row);

/* Counts the rows after or before the selection, but no more than `limit`. */
int menu_count_rows(const struct menu *menu, bool after, int limit);

/* The text of a row. */
const char *menu_label(const struct menu *menu, const struct item *row);

static inline bool menu_is_editing(const struct menu *menu)
{
	return menu->open && menu->open->type >= ITEM_SLIDER;
}

/* NULL closes the menu. On the way out of an item, that item is the one selected. */
void menu_open(struct menu *menu, struct item *item);

/* For an open menu. */
void menu_press(struct menu *menu, struct menu_key pressed);

/* Call it after a change to the items, with any whose value or range has changed. */
void menu_refresh(struct menu *menu, const struct item *changed);

#endif
