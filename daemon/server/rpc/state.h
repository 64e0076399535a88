/* SPDX-License-Identifier: MIT */
/* What the RPC dialect keeps for a client, and for all of them. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_STATE_H
#define LCDMUX_DAEMON_SERVER_RPC_STATE_H

#include "daemon/server/client.h"
#include "protocol/rpc/pack.h"
#include "protocol/rpc/scan.h"

struct rpc_client {
	struct scanner scanner;
	int events; /* BIT(enum event_type) */
	/* While it waits, so do its later messages, and replies stay in order. */
	enum rpc_wait { WAIT_NONE, WAIT_FLUSH, WAIT_BACKLOG, WAIT_SCREENSHOT } wait;
	uint32_t wait_id;    /* of the request */
	uint64_t sync_round; /* the flusher's, for WAIT_FLUSH */
	struct grab {
		struct key_handler handler;
		char layer[LIMIT_NAME + 1];
		struct client *client; /* NULL without a grab */
	} grab;
	struct rpc_menu *menu; /* or NULL */
};

struct rpc_shared {
	msgpack_zone zone; /* holds the objects of the message being served */
	LIST_HEAD(, rpc_menu) menus;
};

static inline struct rpc_client *rpc_state(const struct client *client)
{
	return client->state;
}

static inline struct rpc_shared *rpc_shared(const struct hub *hub)
{
	return hub->shared[DIALECT_RPC];
}

static inline msgpack_zone *rpc_zone(const struct client *client)
{
	return &rpc_shared(client->hub)->zone;
}

#endif
