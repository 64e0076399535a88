/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/quota.h"

#include <limits.h>
#include <stdlib.h>

static const struct {
	const char *what;
	int per_client, total;
} limits[QUOTA_COUNT] = {
	[QUOTA_SCREENS] = { "screens", LCDPROC_MAX_SCREENS, LCDPROC_MAX_SCREENS_IN_ALL },
	[QUOTA_KEYS] = { "keys", LCDPROC_MAX_KEYS, LCDPROC_MAX_KEYS_IN_ALL },
	[QUOTA_ITEMS] = { "menu items", LCDPROC_MAX_ITEMS, INT_MAX },
	[QUOTA_BYTES] = { "bytes of screens, widgets and menus", LCDPROC_MAX_MEMORY,
			  LCDPROC_MAX_MEMORY_IN_ALL },
};

int quota_charge(struct lcdproc_client *client, enum quota quota, int amount,
		 struct problem *problem)
{
	if (client->used[quota] + amount > limits[quota].per_client)
		return FAIL(problem, ENOSPC, "a client may have at most %d %s; delete some",
			    limits[quota].per_client, limits[quota].what);
	if (client->all->used[quota] + amount > limits[quota].total)
		return FAIL(problem, ENOSPC,
			    "all clients together may have at most %d %s; delete some",
			    limits[quota].total, limits[quota].what);
	quota_refund(client, quota, -amount);
	return 0;
}

void quota_refund(struct lcdproc_client *client, enum quota quota, int amount)
{
	client->used[quota] -= amount;
	client->all->used[quota] -= amount;
}

static int string_size(const char *string)
{
	return string ? (int)strlen(string) + 1 : 0;
}

/* The cap keeps what fits in a quota from shrinking when a struct grows. */
static int object_size(size_t id_offset, const char *id)
{
	const int most_charged = 168;

	return min_int((int)id_offset, most_charged) + string_size(id);
}

void *quota_alloc(struct lcdproc_client *client, struct id_index *index, size_t id_offset,
		  const char *id, struct problem *problem)
{
	const int size = object_size(id_offset, id);
	char *object;

	if (strlen(id) > LCDPROC_MAX_ID) {
		problem_describe(problem, "an id may have at most %d bytes", LCDPROC_MAX_ID);
		return NULL;
	}
	if (quota_charge(client, QUOTA_BYTES, size, problem))
		return NULL;
	/* The struct's padding may reach past a short id. */
	object = calloc(1, id_offset + string_size(id) + sizeof(uint64_t));
	if (object)
		memcpy(object + id_offset, id, string_size(id));
	if (object && id_index_add(index, object + id_offset) == 0)
		return object;
	free(object);
	quota_refund(client, QUOTA_BYTES, size);
	problem_no_memory(problem);
	return NULL;
}

void quota_free(struct lcdproc_client *client, struct id_index *index, void *object,
		size_t id_offset)
{
	const char *id = (char *)object + id_offset;

	id_index_remove(index, id);
	quota_refund(client, QUOTA_BYTES, object_size(id_offset, id));
	free(object);
}

int quota_set_string(struct lcdproc_client *client, char **string, const char *text,
		     struct problem *problem)
{
	char *copy = text ? strdup(text) : NULL;
	int error;

	if (text && !copy)
		return problem_no_memory(problem);
	error = quota_charge(client, QUOTA_BYTES, string_size(text) - string_size(*string),
			     problem);
	free(error ? copy : *string);
	if (!error)
		*string = copy;
	return error;
}

void quota_free_string(struct lcdproc_client *client, char **string)
{
	quota_refund(client, QUOTA_BYTES, string_size(*string));
	free(*string);
	*string = NULL;
}
