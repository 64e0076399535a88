/* SPDX-License-Identifier: MIT */
/* JSON, as jansson holds it, to MessagePack and from the daemon's replies. */
#ifndef LCDMUX_CLIENT_COMMON_JSON_H
#define LCDMUX_CLIENT_COMMON_JSON_H

#include <jansson.h>

#include "client/lib/lcdmux.h"
#include "protocol/common/problem.h"
#include "protocol/rpc/pack.h"

/* Flags for json_dumps() and its kin: one line, with nothing that a terminal would act on. */
#define JSON_OUTPUT (JSON_ENSURE_ASCII | JSON_ENCODE_ANY | JSON_REAL_PRECISION(12))

/* {"$hex": "ff00"} is a binary. Fails if arrays and objects nest more than `depth` deep. */
int json_to_msgpack(json_t *json, int depth, msgpack_packer *packer, struct problem *problem);

/* Gives a new reference. A binary becomes a string in hexadecimal. */
json_t *json_from_value(const struct lcdmux_value *value);

#endif
