/* SPDX-License-Identifier: MIT */
/*
 * Checks tokens, and slows down guessing. After a wrong token no other from that address is looked
 * at for a while, so it does not help to guess on many connections, or to hang up early.
 */
#ifndef LCDMUX_DAEMON_SERVER_LOGIN_H
#define LCDMUX_DAEMON_SERVER_LOGIN_H

#include "daemon/server/client.h"

/* If the client's login must wait, pauses its stream until then and returns true. */
bool login_defer(struct client *client);

/* Admits the client if this is its listener's token. */
int login_try(struct client *client, struct span token, struct problem *problem);

/* Admits a client without a token. */
void login_accept(struct client *client);

#endif
