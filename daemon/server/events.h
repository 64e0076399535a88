/* SPDX-License-Identifier: MIT */
/* Tells subscribers what has happened. */
#ifndef LCDMUX_DAEMON_SERVER_EVENTS_H
#define LCDMUX_DAEMON_SERVER_EVENTS_H

#include "daemon/server/client.h"

/* Replaces what the client subscribes to. Frames start with the present one. */
void events_subscribe(struct client *client, int events);

/* Frames are not queued: a subscriber gets the latest whenever it has room for one. */
void events_new_frame(struct hub *hub);
void events_send_frame(struct client *client);

/* These are dropped, and counted, for a subscriber whose queue is full. */
void events_button(struct hub *hub, const char *name, bool pressed);
void events_announce_visibility(struct hub *hub);

#endif
