/* SPDX-License-Identifier: MIT */
/* Sets up a new connection: admission, login state and protocol detection. */
#ifndef LCDMUX_DAEMON_SERVER_SESSION_H
#define LCDMUX_DAEMON_SERVER_SESSION_H

#include "daemon/server/client.h"

/* Both take over the non-blocking descriptor, also on failure. */
void session_accept(struct hub *hub, const struct policy *policy, int fd, struct peer peer);
int session_attach(struct hub *hub, const struct policy *policy, int fd, struct tty *tty);

/* Gives a client new settings. The caller then copies them to `storage`, which outlives it. */
void session_move(struct client *client, const struct policy *settings,
		  const struct policy *storage);

#endif
