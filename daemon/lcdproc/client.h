/* SPDX-License-Identifier: MIT */
/* One LCDproc client, and what it uses of each quota. */
#ifndef LCDMUX_DAEMON_LCDPROC_CLIENT_H
#define LCDMUX_DAEMON_LCDPROC_CLIENT_H

#include "daemon/lcdproc/backlight.h"
#include "daemon/menu/item.h"
#include "daemon/system/queue.h"
#include "protocol/lcdproc/line.h"
#include "protocol/lcdproc/send_queue.h"

enum quota { QUOTA_SCREENS, QUOTA_KEYS, QUOTA_ITEMS, QUOTA_BYTES, QUOTA_COUNT };

/* The keys that a client has reserved, for itself or for one of its screens. */
struct reservations {
	struct id_index by_name;
	LIST_HEAD(, reservation)
	known; /* those that name one of the router's keys, the newest first */
};

struct lcdproc_clients {
	int count;
	int used[QUOTA_COUNT];
	struct id_index key_claims; /* see reservation.c */
	LIST_HEAD(, lcdproc_client) with_events;
};

struct lcdproc_client {
	struct lcdproc_clients *all;
	struct send_queue queue;
	LIST_ENTRY(lcdproc_client) event_link;
	bool has_events; /* it is in the list with_events */
	bool greeted, leaving;
	char *name; /* NULL until it is set */
	struct backlight_mode backlight;
	struct reservations keys;
	struct id_index screens;
	struct item_tree menu; /* has no root while it has no items */
	int used[QUOTA_COUNT];
};

static inline struct lcdproc_client *client_of_item(const struct item *item)
{
	return CONTAINER_OF(item->tree, struct lcdproc_client, menu);
}

/* The client's queue, for an event: a line that is not a reply. */
static inline struct send_queue *event_queue(struct lcdproc_client *client)
{
	if (!client->has_events)
		LIST_INSERT_HEAD(&client->all->with_events, client, event_link);
	client->has_events = true;
	return &client->queue;
}

/* Takes the client off the list of those whose connection has events to send. */
static inline void event_dequeue(struct lcdproc_client *client)
{
	if (client->has_events)
		LIST_REMOVE(client, event_link);
	client->has_events = false;
}

#endif
