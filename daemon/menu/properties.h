/* SPDX-License-Identifier: MIT */
/* The keys of one item's map, but for its id and its items. */
#ifndef LCDMUX_DAEMON_MENU_PROPERTIES_H
#define LCDMUX_DAEMON_MENU_PROPERTIES_H

#include "daemon/menu/item.h"
#include "protocol/common/problem.h"
#include "protocol/rpc/pack.h"

/* The value under a key. Nil counts as none, and gives NULL. */
const msgpack_object *property_get(const msgpack_object *map, const char *key);

/* Checks that it is UTF-8, of at most that many bytes. */
int property_check_text(const msgpack_object *text, const char *key, size_t most,
			struct problem *problem);

/* Replaces one of the item's strings with a copy, in which control codes are spaces. */
int property_store(struct item *item, enum item_string which, struct span text,
		   struct problem *problem);

/* The type of item that a map with these keys stands for. */
enum item_type properties_type(const msgpack_object *map);

/* Changes what the map gives. After a failure the item may have been changed in part. */
int properties_apply(struct item *item, const msgpack_object *map, struct problem *problem);

#endif
