/* SPDX-License-Identifier: MIT */
/* Where to listen: the configured addresses, and the sockets inherited from systemd. */
#ifndef LCDMUX_DAEMON_SERVER_ENDPOINTS_H
#define LCDMUX_DAEMON_SERVER_ENDPOINTS_H

#include "daemon/server/listener.h"

enum { ENDPOINTS_MAX_INHERITED = 8 };

struct endpoints {
	int count;
	struct endpoint
		list[ENDPOINTS_MAX_INHERITED + (3 + CONFIG_MAX_TCP) * (2 + CONFIG_MAX_LAYERS)];
	const char *socket; /* the main Unix socket, within the list */
};

/* The caller frees the list. With no Unix socket configured or inherited, adds the default. */
int endpoints_collect(const struct config *config, int inherited_count,
		      struct endpoints **endpoints, struct problem *problem);

#endif
