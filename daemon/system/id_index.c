/* SPDX-License-Identifier: MIT */
#include "daemon/system/id_index.h"

#include <errno.h>
#include <stdlib.h>

#include "protocol/common/basics.h"

enum { MIN_SLOTS = 4 };

/* Open addressing with linear probing. At most half of the slots are used. */
struct id_table {
	size_t mask; /* the number of slots, a power of two, less one */
	size_t count;
	size_t cursor; /* where id_index_any() last stopped */
	const char *slots[];
};

/* The hash's low bits alone would put ids that differ in their last digit side by side. */
static size_t home_slot(const struct id_table *table, const char *id)
{
	return (span_hash(span_of(id)) * UINT32_C(0x9e3779b1) >> 16) & table->mask;
}

/* The slot that has the id, or the empty one where it belongs. */
static size_t probe(const struct id_table *table, const char *id)
{
	size_t slot = home_slot(table, id);

	while (table->slots[slot] && strcmp(table->slots[slot], id) != 0)
		slot = (slot + 1) & table->mask;
	return slot;
}

static int grow(struct id_index *index)
{
	struct id_table *old = index->table;
	const size_t size = old ? 2 * (old->mask + 1) : MIN_SLOTS;
	struct id_table *table = calloc(1, sizeof(*table) + size * sizeof(table->slots[0]));

	if (!table)
		return -ENOMEM;
	table->mask = size - 1;
	for (size_t slot = 0; old && slot <= old->mask; slot++) {
		if (old->slots[slot]) {
			table->slots[probe(table, old->slots[slot])] = old->slots[slot];
			table->count++;
		}
	}
	free(old);
	index->table = table;
	return 0;
}

int id_index_add(struct id_index *index, char *id)
{
	if ((!index->table || 2 * index->table->count > index->table->mask) && grow(index))
		return -ENOMEM;
	index->table->slots[probe(index->table, id)] = id;
	index->table->count++;
	return 0;
}

void id_index_remove(struct id_index *index, const char *id)
{
	struct id_table *table = index->table;
	const size_t mask = table->mask;
	size_t hole = probe(table, id);

	/* A later id moves into the hole if its probe would otherwise stop there. */
	for (size_t slot = (hole + 1) & mask; table->slots[slot]; slot = (slot + 1) & mask) {
		if (((slot - home_slot(table, table->slots[slot])) & mask) >=
		    ((slot - hole) & mask)) {
			table->slots[hole] = table->slots[slot];
			hole = slot;
		}
	}
	table->slots[hole] = NULL;
	if (!--table->count) {
		free(table);
		index->table = NULL;
	}
}

void *id_index_find(const struct id_index *index, const char *id, size_t id_offset)
{
	const char *found = index->table ? index->table->slots[probe(index->table, id)] : NULL;

	return found ? (char *)found - id_offset : NULL;
}

void *id_index_any(const struct id_index *index, size_t id_offset)
{
	struct id_table *table = index->table;

	if (!table)
		return NULL;
	while (!table->slots[table->cursor])
		table->cursor = (table->cursor + 1) & table->mask;
	return (char *)table->slots[table->cursor] - id_offset;
}
