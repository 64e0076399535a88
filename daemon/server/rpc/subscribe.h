/* SPDX-License-Identifier: MIT */
/* Events, for the RPC clients that have asked for them. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_SUBSCRIBE_H
#define LCDMUX_DAEMON_SERVER_RPC_SUBSCRIBE_H

#include "daemon/server/rpc/state.h"

/* Replaces what the client subscribes to. Frames start with the present one. */
void subscriber_set_events(struct client *client, int events);

/* Sends to one client, subscribed or not, or to all subscribers. A full queue drops the event. */
void subscriber_send(struct client *client, const struct event *event);
void subscribers_broadcast(struct hub *hub, const struct event *event);

/* Frames are not queued: a subscriber gets the latest whenever it has room for one. */
void subscriber_send_frame(struct client *client);

#endif
