/* SPDX-License-Identifier: MIT */
/* The keys that clients have asked for, either for themselves or for one of their screens. */
#ifndef LCDMUX_DAEMON_LCDPROC_RESERVATION_H
#define LCDMUX_DAEMON_LCDPROC_RESERVATION_H

#include "daemon/lcdproc/quota.h"

/* The list is the client's own, or one of its screens'. Only keys in the former can conflict. */
int reservation_add(struct lcdproc_client *client, struct reservations *list, const char *name,
		    bool exclusive, struct problem *problem);

void reservation_remove(struct lcdproc_client *client, struct reservations *list, const char *name);
void reservation_remove_all(struct lcdproc_client *client, struct reservations *list);

/* Sends the key to the client if the list has it. Returns whether it did. */
bool reservation_deliver(struct lcdproc_client *client, const struct reservations *list, int key);

/* Sends the key to the client that has reserved it exclusively. Returns whether there is one. */
bool reservation_deliver_exclusive(const struct lcdproc_clients *clients, int key);

#endif
