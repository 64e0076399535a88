/* SPDX-License-Identifier: MIT */
/* The connection of a command that keeps running. It outlives restarts of the daemon. */
#ifndef LCDMUX_CLIENT_CTL_LINK_H
#define LCDMUX_CLIENT_CTL_LINK_H

#include <poll.h>

#include "client/ctl/context.h"

enum { LINK_MAX_WATCHED = 2 };

/* Starts with the first group filled in. Either function may be NULL. */
struct link {
	struct context *context;
	int (*setup)(void *state); /* makes again what ended with the old connection */
	int (*send)(void *state);  /* brings the daemon up to date */
	void *state;
	bool reads_events; /* the command calls lcdmux_next_event() itself */

	bool down;
	bool unsent; /* link_send() was called while it was down */
	int64_t retry_at;
};

/* Takes a call's result. If that says the daemon has gone, warns, goes down and gives 0. */
int link_check(struct link *link, int error);

/* Calls send(), now or once the daemon is back. */
int link_send(struct link *link);

/*
 * Polls the descriptors and the connection once, and may return early with nothing ready. While it
 * is down this tries to connect, and then calls setup() and send().
 */
int link_poll(struct link *link, struct pollfd *watched, size_t count, int milliseconds);

/* Before the command ends: waits a limited time for what is unsent to be delivered. */
int link_finish(struct link *link);

#endif
