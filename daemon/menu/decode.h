/* SPDX-License-Identifier: MIT */
/* Trees of items from MessagePack, in the form that lcdmux-protocol(7) describes. */
#ifndef LCDMUX_DAEMON_MENU_DECODE_H
#define LCDMUX_DAEMON_MENU_DECODE_H

#include "daemon/menu/item.h"
#include "protocol/common/problem.h"
#include "protocol/rpc/pack.h"

/* Fills a zeroed tree, which must not move afterwards. A mistake names its place in the tree. */
int tree_decode(struct item_tree *tree, const msgpack_object *root, struct problem *problem);

/* Also after a failure. */
void tree_release(struct item_tree *tree);

/* Gives the item with the map's id the map's other keys, or changes nothing. */
int tree_update(struct item_tree *tree, const msgpack_object *map, struct item **changed,
		struct problem *problem);

#endif
