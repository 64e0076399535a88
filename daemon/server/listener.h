/* SPDX-License-Identifier: MIT */
/* A place where clients come in: a socket, a pty or a UART. */
#ifndef LCDMUX_DAEMON_SERVER_LISTENER_H
#define LCDMUX_DAEMON_SERVER_LISTENER_H

#include "daemon/server/client.h"

enum endpoint_kind { ENDPOINT_UNIX, ENDPOINT_TCP, ENDPOINT_PTY, ENDPOINT_UART };

/* Has no padding and no pointers, so that two can be compared with memcmp(). */
struct endpoint {
	enum endpoint_kind kind;
	char name[CONFIG_PATH_SIZE]; /* a path, or ADDRESS:PORT */
	struct tcp_address tcp;
	int handed_fd; /* a socket from the service manager, or -1 */
	int baud, group;
	struct policy policy;
};

struct listener;

struct listener_driver {
	size_t size; /* of the driver's own struct, which starts with a struct listener */

	/* Either fails with nothing held, or starts listener->handle. */
	int (*open)(struct listener *listener, struct problem *problem);

	/* Its clients are gone, and its handle is closing. */
	void (*close)(struct listener *listener);
};

struct listener {
	LIST_ENTRY(listener) link;
	struct hub *hub;
	struct endpoint endpoint;
	union {
		uv_handle_t any;
		uv_poll_t poll;
		uv_timer_t timer;
	} handle;
};

extern const struct listener_driver socket_listener; /* Unix and TCP */
extern const struct listener_driver pty_listener;
extern const struct listener_driver uart_listener;

#endif
