/* SPDX-License-Identifier: MIT */
#include "daemon/menu/item.h"

#include <math.h>

void item_init(struct item *item, struct item_tree *tree, struct item *parent, enum item_type type)
{
	item->parent = parent;
	item->tree = tree;
	item->type = type;
	item->numbers[NUMBER_HIGH] = type == ITEM_ALPHA ? 10 : 100;
	item->numbers[NUMBER_STEP] = 1;
	item->numbers[NUMBER_CAPITALS] = item->numbers[NUMBER_DIGITS] = true;
	TAILQ_INIT(&item->children);
	if (parent)
		TAILQ_INSERT_TAIL(&parent->children, item, link);
}

struct item *item_lookup(const struct item_tree *tree, const char *id)
{
	return id[0] ? id_index_find(&tree->by_id, id, offsetof(struct item, id)) : tree->root;
}

void item_notify(struct item *item, enum item_event event, const char *text)
{
	if (item && item->tree && item->tree->notify)
		item->tree->notify(item, event, text);
}

bool item_contains(const struct item *item, const struct item *inner)
{
	while (inner && inner != item)
		inner = inner->parent;
	return inner;
}

static int count_choices(const struct item *item)
{
	int count = 1;

	for (const char *at = item_string(item, STRING_CHOICES); *at; at++)
		count += *at == '\t';
	return count;
}

static int wrap(int64_t index, int count)
{
	return (int)((index % count + count) % count);
}

struct span item_choice(const struct item *item)
{
	const char *choice = item_string(item, STRING_CHOICES);

	for (int i = wrap(item->numbers[NUMBER_VALUE], count_choices(item)); i; i--)
		choice += strcspn(choice, "\t") + 1;
	return (struct span){ (const uint8_t *)choice, strcspn(choice, "\t") };
}

void item_cycle(struct item *item, int direction)
{
	int64_t *value = &item->numbers[NUMBER_VALUE];

	if (item->type == ITEM_RING)
		*value = wrap(*value + direction, count_choices(item));
	else if (item->numbers[NUMBER_GRAY])
		*value = wrap(*value + direction, 3);
	else
		*value = !*value;
}

int64_t item_clamp(const struct item *item, int64_t value)
{
	const int64_t low = item->numbers[NUMBER_LOW], high = item->numbers[NUMBER_HIGH];

	value = value > high ? high : value;
	return value < low ? low : value;
}

double item_real(const struct item *item, int64_t number)
{
	return (double)number / pow(10, (double)item->numbers[NUMBER_DECIMALS]);
}
