/* SPDX-License-Identifier: MIT */
#include "daemon/menu/menu.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "protocol/key.h"

int menu_init(struct menu *menu)
{
	menu->back = calloc(1, sizeof(*menu->back) + 1);
	if (!menu->back)
		return -ENOMEM;
	item_init(menu->back, NULL, NULL, ITEM_ACTION);
	return 0;
}

void menu_release(struct menu *menu)
{
	free(menu->back);
}

static struct item *back_row(const struct menu *menu)
{
	return menu->shows_back && menu->open->parent && menu->open != menu->main ? menu->back
										  : NULL;
}

struct item *menu_next_row(const struct menu *menu, const struct item *row)
{
	struct item *item;

	if (menu->open->type != ITEM_MENU)
		return row ? NULL : menu->open;
	if (row == menu->back)
		return NULL;
	item = row ? TAILQ_NEXT(row, link) : TAILQ_FIRST(&menu->open->children);
	while (item && item->numbers[NUMBER_HIDDEN])
		item = TAILQ_NEXT(item, link);
	return item ? item : back_row(menu);
}

struct item *menu_previous_row(const struct menu *menu, const struct item *row)
{
	struct item *item;

	if (menu->open->type != ITEM_MENU)
		return row ? NULL : menu->open;
	if (!row && back_row(menu))
		return menu->back;
	item = row && row != menu->back ? TAILQ_PREV(row, item_list, link)
					: TAILQ_LAST(&menu->open->children, item_list);
	while (item && item->numbers[NUMBER_HIDDEN])
		item = TAILQ_PREV(item, item_list, link);
	return item;
}

int menu_count_rows(const struct menu *menu, bool after, int limit)
{
	const struct item *row = menu->selected;
	int count = 0;

	while (row && count < limit &&
	       (row = (after ? menu_next_row : menu_previous_row)(menu, row)))
		count++;
	return count;
}

const char *menu_label(const struct menu *menu, const struct item *row)
{
	if (row != menu->back)
		return item_string(row, STRING_TEXT);
	return menu->open->strings[STRING_BACK] ? menu->open->strings[STRING_BACK] : "Back";
}

/* Moves by that many rows, and stops at the end. Gives whether it has moved. */
static bool move_selection(struct menu *menu, int rows)
{
	const int direction = rows > 0 ? 1 : -1;
	const struct item *before = menu->selected;
	struct item *row;

	for (; rows && menu->selected; rows -= direction) {
		row = (rows > 0 ? menu_next_row : menu_previous_row)(menu, menu->selected);
		if (!row)
			break;
		menu->selected = row;
		menu->selected_y += direction;
	}
	return menu->selected != before;
}

/* The selection must be on a row that shows. */
static void fix_selection(struct menu *menu)
{
	const struct item *row = menu->selected;

	if (!menu->open ||
	    (row == menu->back ? back_row(menu) != NULL : row && !row->numbers[NUMBER_HIDDEN]))
		return;
	menu->selected = menu_next_row(menu, row);
	if (!menu->selected)
		menu->selected = menu_next_row(menu, NULL);
}

void menu_refresh(struct menu *menu, const struct item *changed)
{
	if (changed == menu->open && menu_is_editing(menu))
		editor_start(&menu->editor, menu->open);
	fix_selection(menu);
}

void menu_open(struct menu *menu, struct item *item)
{
	struct item *old = menu->open;
	const bool goes_back = old && old->parent == item;

	item_notify(old, ITEM_LEFT, NULL);
	menu->open = item;
	menu->selected = goes_back ? old : NULL;
	menu_refresh(menu, item);
	if (item && item->type == ITEM_MENU && !goes_back)
		move_selection(menu, (int)item->numbers[NUMBER_VALUE]);
	menu->selected_y = INT_MAX / 2;
	menu->revision++;
	item_notify(item, ITEM_ENTERED, NULL);
}

/* Follows STRING_PREVIOUS or STRING_NEXT. A link to an item that is gone closes what is open, too.
 */
static void follow_link(struct menu *menu, const struct item *item, enum item_string which,
			const char *otherwise)
{
	const char *link = item->strings[which] ? item->strings[which] : otherwise;
	struct item *target = NULL;

	if (strcmp(link, ITEM_NONE) == 0)
		return;
	if (strcmp(link, ITEM_QUIT) == 0) {
		menu_open(menu, NULL);
		return;
	}
	if (strcmp(link, ITEM_CLOSE) != 0)
		target = item_lookup(item->tree, link);
	if (!target && menu->open != menu->main)
		target = menu->open->parent;
	menu_open(menu, target);
}

static bool cycles(const struct item *item)
{
	return item && (item->type == ITEM_CHECKBOX || item->type == ITEM_RING);
}

static bool opens(const struct item *item)
{
	return item && item->type != ITEM_ACTION && !cycles(item);
}

static void cycle(struct item *item, int direction)
{
	item_cycle(item, direction);
	item_notify(item, ITEM_CHANGED, NULL);
}

/* An item that opens nothing has no view of its own, so its link back applies while it is selected.
 */
static void go_back(struct menu *menu)
{
	const struct item *item = menu->selected;

	if (!item || opens(item) || !item->strings[STRING_PREVIOUS])
		item = menu->open;
	follow_link(menu, item, STRING_PREVIOUS, ITEM_CLOSE);
}

static void activate(struct menu *menu, struct item *item)
{
	if (item == menu->back) {
		go_back(menu);
	} else if (opens(item)) {
		menu_open(menu, item);
	} else {
		if (cycles(item))
			cycle(item, 1);
		else
			item_notify(item, ITEM_CHOSEN, NULL);
		follow_link(menu, item, STRING_NEXT, ITEM_NONE);
	}
}

/* How far down a key moves the selection. */
static int rows_for(int key)
{
	return (key == KEY_NAME_DOWN) - (key == KEY_NAME_UP) +
	       PAGE_STEPS * ((key == KEY_NAME_PAGE_DOWN) - (key == KEY_NAME_PAGE_UP)) +
	       INT_MAX * ((key == KEY_NAME_END) - (key == KEY_NAME_HOME));
}

/* Past either end of a list comes the other, but a held key stops there. */
static void press_in_list(struct menu *menu, int key, int repeats)
{
	struct item *item = menu->selected;
	const int rows = rows_for(key);

	if (rows && !move_selection(menu, rows) && abs(rows) == 1 && !repeats)
		move_selection(menu, -rows * INT_MAX);
	if (rows || repeats) /* it would run on through one menu after another */
		return;
	if (cycles(item) && (key == KEY_NAME_LEFT || key == KEY_NAME_RIGHT))
		cycle(item, key == KEY_NAME_LEFT ? -1 : 1);
	else if (key == KEY_NAME_LEFT)
		go_back(menu);
	else if (item && (key == KEY_NAME_ENTER || (key == KEY_NAME_RIGHT && opens(item))))
		activate(menu, item);
}

/* Clockwise goes down a list, and up in value. */
static int key_for_turn(const struct menu *menu, int key)
{
	if (key != KEY_NAME_LEFT && key != KEY_NAME_RIGHT)
		return key;
	return (key == KEY_NAME_RIGHT) == menu_is_editing(menu) ? KEY_NAME_UP : KEY_NAME_DOWN;
}

/* A knob may have no escape, so once one has turned, submenus get a row that leads back. */
void menu_press(struct menu *menu, struct menu_key pressed)
{
	const int key = pressed.turn ? key_for_turn(menu, pressed.key) : pressed.key;

	menu->revision++;
	menu->shows_back |= pressed.turn;
	fix_selection(menu);
	if (pressed.repeats && (key == KEY_NAME_ENTER || key == KEY_NAME_ESCAPE))
		return;
	if (key == KEY_NAME_ESCAPE)
		go_back(menu);
	else if (!menu_is_editing(menu))
		press_in_list(menu, key, pressed.repeats);
	else if (editor_press(&menu->editor, key, pressed.repeats))
		follow_link(menu, menu->open, STRING_NEXT, ITEM_CLOSE);
}
