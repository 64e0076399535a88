/* SPDX-License-Identifier: MIT */
/* Passes events to the dialects, which send them to their subscribers. */
#ifndef LCDMUX_DAEMON_SERVER_EVENTS_H
#define LCDMUX_DAEMON_SERVER_EVENTS_H

#include "daemon/server/client.h"

void events_send(struct hub *hub, struct event event);

static inline struct event event_from_key(struct keystroke stroke)
{
	return (struct event){ EVENT_KEY, key_names[stroke.key], stroke.down, stroke.repeat };
}

/* Makes events of buttons, and of unhandled keys. */
struct router_observer events_key_observer(struct hub *hub);

/*
 * Sends an event for each layer whose `visible` has changed since the last call, the hidden ones
 * first. With no change it costs one walk over the layers.
 */
void events_announce_visibility(struct hub *hub);

#endif
