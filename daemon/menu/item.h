/* SPDX-License-Identifier: MIT */
/* The tree of menu items. Whoever builds a tree allocates and frees its items and their strings. */
#ifndef LCDMUX_DAEMON_MENU_ITEM_H
#define LCDMUX_DAEMON_MENU_ITEM_H

#include "daemon/system/id_index.h"
#include "daemon/system/queue.h"
#include "protocol/common/basics.h"

/* What STRING_PREVIOUS and STRING_NEXT may name, besides an item. */
#define ITEM_CLOSE "_close_"
#define ITEM_QUIT "_quit_"
#define ITEM_NONE "_none_"

enum item_type {
	ITEM_MENU,
	ITEM_ACTION,
	ITEM_CHECKBOX,
	ITEM_RING,

	/* These open an editor. */
	ITEM_SLIDER,
	ITEM_NUMERIC,
	ITEM_ALPHA,
	ITEM_IP,
};

enum item_string {
	STRING_TEXT,
	STRING_TITLE,	 /* over it when it is open, if that differs */
	STRING_BACK,	 /* the text of a menu's row that leads back */
	STRING_PREVIOUS, /* where escape leads */
	STRING_NEXT,	 /* where enter leads */
	STRING_VALUE,
	STRING_UNIT,
	STRING_CHOICES, /* a ring's, with tabs between them */
	STRING_LOW_TEXT,
	STRING_HIGH_TEXT,
	STRING_PASSWORD,
	STRING_EXTRA,
	STRING_COUNT,
};

enum item_number {
	NUMBER_HIDDEN,
	NUMBER_VALUE, /* of a menu: how many rows lie above the one that is selected at first */
	NUMBER_LOW,   /* of the value, or of an alpha's length */
	NUMBER_HIGH,
	NUMBER_STEP,
	NUMBER_DECIMALS, /* a slider's numbers count the last of these, so that sums are exact */
	NUMBER_ANCHORED, /* a slider that has reached an end comes back to steps from its anchor */
	NUMBER_ANCHOR,
	NUMBER_NUMERIC, /* a ring's choices are numbers */
	NUMBER_GRAY,
	NUMBER_CAPITALS,
	NUMBER_SMALL_LETTERS,
	NUMBER_DIGITS,
	NUMBER_V6,
	NUMBER_COUNT,
};

enum item_event {
	ITEM_ENTERED,
	ITEM_LEFT,
	ITEM_CHOSEN,
	ITEM_CHANGED,
	ITEM_RAISED, /* a slider, even at its end */
	ITEM_LOWERED,
};

struct item;

struct item_tree {
	struct item *root;
	struct id_index by_id;
	size_t size; /* the memory of its items, if tree_decode() made them */

	/* Optional. `text` is the new value of an alpha or an address, for the owner to store. */
	void (*notify)(struct item *item, enum item_event event, const char *text);
};

struct item {
	TAILQ_ENTRY(item) link;
	TAILQ_HEAD(item_list, item) children;
	struct item *parent;
	struct item_tree *tree; /* NULL for an item that is the daemon's own */
	enum item_type type;
	char *strings[STRING_COUNT]; /* NULL where not set */
	int64_t numbers[NUMBER_COUNT];
	char id[];
};

/* Gives a zeroed item its defaults, and adds it at the end of the parent's list, if it has one. */
void item_init(struct item *item, struct item_tree *tree, struct item *parent, enum item_type type);

/* The empty id is the root's. Gives NULL if there is no such item. */
struct item *item_lookup(const struct item_tree *tree, const char *id);

/* Whether `inner` is the item, or lies under it. */
bool item_contains(const struct item *item, const struct item *inner);

/* Takes NULL. */
void item_notify(struct item *item, enum item_event event, const char *text);

static inline const char *item_string(const struct item *item, enum item_string which)
{
	return item->strings[which] ? item->strings[which] : "";
}

/* For a ring. Its value may be any number, and is taken modulo the number of choices. */
struct span item_choice(const struct item *item);

/* Gives a checkbox or a ring its next or its previous value. */
void item_cycle(struct item *item, int direction);

/* The nearest value within a slider's or a numeric's range. */
int64_t item_clamp(const struct item *item, int64_t value);

/* What one of a slider's numbers stands for. */
double item_real(const struct item *item, int64_t number);

#endif
