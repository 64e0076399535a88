/* SPDX-License-Identifier: MIT */
/* The two RPC methods that carry other commands. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_BATCH_H
#define LCDMUX_DAEMON_SERVER_RPC_BATCH_H

#include "daemon/server/m9251.h"

/* Applies all of a batch, or none of it. The problem of a call starts with "call N: ". */
int rpc_run_batch(struct client *client, const struct command *batch, struct problem *problem);

struct raw_result {
	size_t count;
	uint8_t replies[LIMIT_RAW / FRAME9251_OVERHEAD];
	struct problem first_refusal; /* empty if there was none */
};

/* Applies 9251 frames one by one. Fails, with none applied, unless they are whole. */
int rpc_run_raw(struct client *client, const struct command *raw, struct raw_result *result,
		struct problem *problem);

#endif
