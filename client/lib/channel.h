/* SPDX-License-Identifier: MIT */
/* RPC messages over one connection: responses are matched to requests, and events are kept. */
#ifndef LCDMUX_CLIENT_LIB_CHANNEL_H
#define LCDMUX_CLIENT_LIB_CHANNEL_H

#include "protocol/rpc/rpc.h"
#include "protocol/rpc/scan.h"

struct channel {
	int fd; /* -1 while there is no connection */
	struct problem *problem;
	struct scanner scanner;
	struct buffer input;
	struct buffer response, events, frame; /* whole messages that have not been taken */
	struct buffer current;		       /* the one that was taken last */
	uint32_t awaited;
	msgpack_zone zone;
};

int channel_init(struct channel *channel, struct problem *problem);
void channel_release(struct channel *channel);
void channel_disconnect(struct channel *channel);

int channel_send(struct channel *channel, struct span message, int64_t deadline);

/* In what these two give, strings have terminators. It lasts until the channel is next used. */
int channel_await_response(struct channel *channel, uint32_t id, int64_t deadline,
			   struct rpc_message *response);
int channel_await_event(struct channel *channel, int64_t deadline, struct rpc_message *event);

#endif
