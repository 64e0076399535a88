/* SPDX-License-Identifier: MIT */
/* Limits on what LCDproc clients may own. Each applies to one client, and to all together. */
#ifndef LCDMUX_DAEMON_LCDPROC_QUOTA_H
#define LCDMUX_DAEMON_LCDPROC_QUOTA_H

#include "daemon/lcdproc/client.h"

/* Adds to the client's usage, unless that would pass a limit. The amount may be negative. */
int quota_charge(struct lcdproc_client *client, enum quota quota, int amount,
		 struct problem *problem);
void quota_refund(struct lcdproc_client *client, enum quota quota, int amount);

/*
 * Allocates a zeroed object, charges its bytes to the client and adds it to the index. The object
 * ends in a flexible array at `id_offset`, into which the id is copied. Returns NULL if the id or
 * the memory passes a limit.
 */
void *quota_alloc(struct lcdproc_client *client, struct id_index *index, size_t id_offset,
		  const char *id, struct problem *problem);
void quota_free(struct lcdproc_client *client, struct id_index *index, void *object,
		size_t id_offset);

/* Replaces a string that is charged to the client with a copy of `text`. Either may be NULL. */
int quota_set_string(struct lcdproc_client *client, char **string, const char *text,
		     struct problem *problem);
void quota_free_string(struct lcdproc_client *client, char **string);

#endif
