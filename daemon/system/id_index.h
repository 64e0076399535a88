/* SPDX-License-Identifier: MIT */
/*
 * A hash table that finds objects by id. It stores pointers to the ids, which are
 * members of the objects, so an object must be removed before it is freed.
 */
#ifndef LCDMUX_DAEMON_SYSTEM_ID_INDEX_H
#define LCDMUX_DAEMON_SYSTEM_ID_INDEX_H

#include <stddef.h>

/* Zeroed, it is empty. An empty index holds no memory. */
struct id_index {
	struct id_table *table;
};

/* The id must not be in the index yet. Returns 0 or -ENOMEM. */
int id_index_add(struct id_index *index, char *id);

/* The id must be in the index. */
void id_index_remove(struct id_index *index, const char *id);

/* Both return an object, given the offset of its id; or NULL. The second is for emptying. */
void *id_index_find(const struct id_index *index, const char *id, size_t id_offset);
void *id_index_any(const struct id_index *index, size_t id_offset);

#endif
