/* SPDX-License-Identifier: MIT */
/* The listeners that are open, and how they change from one configuration to the next. */
#ifndef LCDMUX_DAEMON_SERVER_SERVER_H
#define LCDMUX_DAEMON_SERVER_SERVER_H

#include "daemon/server/endpoints.h"

struct server {
	struct hub hub;
	LIST_HEAD(, listener) listeners;
	struct endpoints *wanted;      /* until the change is committed or aborted */
	char socket[CONFIG_PATH_SIZE]; /* the main Unix socket */
};

/*
 * Opens the listeners that a configuration adds, but serves nobody on them yet. A listener that it
 * removes goes on, unless its port or file is needed. May be called again with the same
 * configuration, also after a failure. One of the next two calls must follow.
 */
int server_prepare(struct server *server, const struct config *config, struct problem *problem);

/* Closes the listeners that are not wanted, and the connections that the new settings forbid. */
void server_commit(struct server *server);

/* Undoes all that server_prepare() did, if anything. */
void server_abort(struct server *server);

/* Closes every listener and client. The loop must run on to free them. */
void server_close(struct server *server);

#endif
