/* SPDX-License-Identifier: MIT */
/* The arguments of RPC methods: their names, types and ranges, and their places in a command. */
#ifndef LCDMUX_PROTOCOL_RPC_FIELD_H
#define LCDMUX_PROTOCOL_RPC_FIELD_H

#include "protocol/command.h"
#include "protocol/common/problem.h"
#include "protocol/rpc/pack.h"

/* Each ends with NULL, and is in the order of enum align or enum event_type. */
extern const char *const align_names[];
extern const char *const valign_names[];
extern const char *const event_names[];

const char *field_name(enum field field);

/* Checks the value and stores it in the command, which may borrow from the zone. */
int field_decode(enum field field, const msgpack_object *value, msgpack_zone *zone,
		 struct command *command, struct problem *problem);

void field_pack(enum field field, const struct command *command, msgpack_packer *packer);

/* Stores a number, a flag, a choice or milliseconds, unchecked. Gives -EINVAL for other types. */
int field_set(enum field field, struct command *command, int value);

#endif
