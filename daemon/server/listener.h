/* SPDX-License-Identifier: MIT */
/* A source of clients: a socket, a pty or a UART. */
#ifndef LCDMUX_DAEMON_SERVER_LISTENER_H
#define LCDMUX_DAEMON_SERVER_LISTENER_H

#include "daemon/server/client.h"

enum endpoint_kind { ENDPOINT_UNIX, ENDPOINT_TCP, ENDPOINT_PTY, ENDPOINT_UART };

struct endpoint {
	enum endpoint_kind kind;
	char name[CONFIG_PATH_SIZE]; /* a path, or ADDRESS:PORT */
	struct tcp_address tcp;
	int inherited_fd; /* a socket from the service manager, or -1 */
	int baud, group;
	struct policy policy;
};

struct listener;

struct listener_driver {
	size_t size; /* of the driver's own struct, which starts with a struct listener */

	/* Either fails with nothing held, or initialises listener->handle. Serves nobody yet. */
	int (*open)(struct listener *listener, struct problem *problem);
	void (*start)(struct listener *listener);

	/* Its endpoint has new settings, for the same address. */
	void (*update)(struct listener *listener, const struct endpoint *before);

	/* Release the port or the file during a reload, and reopen it if the reload fails. */
	void (*withdraw)(struct listener *listener);
	int (*restore)(struct listener *listener, struct problem *problem);

	/* Its clients are gone, and its handle is closing. */
	void (*close)(struct listener *listener);
};

enum listener_phase { LISTENER_PREPARED, LISTENER_SERVING, LISTENER_WITHDRAWN };

struct listener {
	LIST_ENTRY(listener) link;
	struct hub *hub;
	struct endpoint endpoint;
	enum listener_phase phase;
	union {
		uv_handle_t any;
		uv_poll_t poll;
		uv_timer_t timer;
	} handle;
};

extern const struct listener_driver socket_listener; /* Unix and TCP */
extern const struct listener_driver pty_listener;
extern const struct listener_driver uart_listener;

/* Whether the address that a TCP client connected to belongs to this endpoint. */
bool socket_matches_endpoint(const struct client *client, const struct endpoint *endpoint);

/* Whether the endpoint's settings would accept this socket client in its present login state. */
bool socket_still_allowed(const struct client *client, const struct endpoint *endpoint);

#endif
