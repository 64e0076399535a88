/* SPDX-License-Identifier: MIT */
/* A request's JSON as an RPC call. It does no I/O. */
#ifndef LCDMUX_CLIENT_WEB_CALL_H
#define LCDMUX_CLIENT_WEB_CALL_H

#include "protocol/command.h"
#include "protocol/common/buffer.h"
#include "protocol/common/problem.h"

/* Judges a command. One that is not `whole` is refused anyway, and may lack arguments. */
typedef int call_check(const struct command *command, bool whole, void *data,
		       struct problem *problem);

/*
 * Fills `params` with MessagePack, for the caller to release in any case. An object stands for an
 * array of itself, and an empty body for an empty array.
 */
int call_pack(struct span body, struct buffer *params, struct problem *problem);

/*
 * Decodes a call with the daemon's own decoder, so that both see the same commands. Has each of
 * them checked, also within a batch, and refuses what cannot be decoded.
 */
int call_inspect(const char *method, struct span params, call_check *check, void *data,
		 struct problem *problem);

#endif
