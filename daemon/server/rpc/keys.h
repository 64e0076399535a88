/* SPDX-License-Identifier: MIT */
/* The RPC methods that press and grab keys. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_KEYS_H
#define LCDMUX_DAEMON_SERVER_RPC_KEYS_H

#include "daemon/server/rpc/state.h"

/* Refuses a client that may neither press keys nor subscribe to unhandled ones. */
int keys_check_access(const struct client *client, struct problem *problem);

/* The events that it causes are sent before its reply. */
int keys_press(struct client *client, struct span name, struct problem *problem);

int keys_grab(struct client *client, const struct command *command, struct problem *problem);
void keys_ungrab(struct client *client);

#endif
