/* SPDX-License-Identifier: MIT */
/* The listeners that are open. */
#ifndef LCDMUX_DAEMON_SERVER_SERVER_H
#define LCDMUX_DAEMON_SERVER_SERVER_H

#include "daemon/server/endpoints.h"

struct server {
	struct hub hub;
	LIST_HEAD(, listener) listeners;
	char socket[CONFIG_PATH_SIZE]; /* the main Unix socket */
};

/*
 * Listens as the configuration says. A listener whose settings are unchanged keeps its clients.
 * After a failure some may be missing; call it again with the last good configuration.
 */
int server_configure(struct server *server, const struct config *config, struct problem *problem);

/* Closes every listener and client. The loop must run on to free them. */
void server_close(struct server *server);

#endif
