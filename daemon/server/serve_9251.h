/* SPDX-License-Identifier: MIT */
/* A client that speaks the 9251-232 command set. */
#ifndef LCDMUX_DAEMON_SERVER_SERVE_9251_H
#define LCDMUX_DAEMON_SERVER_SERVE_9251_H

#include "daemon/server/client.h"

/* Serves one frame. False if no whole one is there. */
bool serve_9251(struct client *client, struct span *input);

/* Queues more of the ACKs that the client is owed. */
void serve_9251_catch_up(struct client *client);

#endif
