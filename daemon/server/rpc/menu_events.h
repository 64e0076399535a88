/* SPDX-License-Identifier: MIT */
/* Tells an RPC client what has happened in its menu. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_MENU_EVENTS_H
#define LCDMUX_DAEMON_SERVER_RPC_MENU_EVENTS_H

#include "daemon/menu/item.h"
#include "daemon/server/client.h"

/* All but the first end the menu. */
enum menu_event { MENU_CHANGE, MENU_CHOOSE, MENU_ESCAPE, MENU_TIMEOUT, MENU_REMOVED };

/* Only the first two have an item. A client that does not read loses changes, but never the end. */
void menu_event_send(struct client *client, enum menu_event event, const struct item *item);

#endif
