/* SPDX-License-Identifier: MIT */
/*
 * The menus of RPC clients. A connection may have one. It lies on a bound layer above all others,
 * takes the keys while that is in front, and ends with the layer.
 */
#ifndef LCDMUX_DAEMON_SERVER_RPC_MENUS_H
#define LCDMUX_DAEMON_SERVER_RPC_MENUS_H

#include "daemon/server/rpc/state.h"

/* The new menu takes the place of any that the client has, with no frame between them. */
int rpc_menu_open(struct client *client, const struct command *command, struct problem *problem);
int rpc_menu_set(struct client *client, const struct command *command, struct problem *problem);

/* Sends no event. It does nothing if the client has no menu. */
void rpc_menu_close(struct client *client);

/* Ends the menus that are over, and draws those that have changed. Gives when it is next due. */
uint64_t rpc_menus_update(struct hub *hub, void *shared);

#endif
