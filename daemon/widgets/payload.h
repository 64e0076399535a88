/* SPDX-License-Identifier: MIT */
/* Bytes that copies of a widget share. They do not change once a second reference exists. */
#ifndef LCDMUX_DAEMON_WIDGETS_PAYLOAD_H
#define LCDMUX_DAEMON_WIDGETS_PAYLOAD_H

#include <stdlib.h>

#include "protocol/common/basics.h"

struct payload {
	int references;
	size_t size;
	_Alignas(double) uint8_t bytes[];
};

/* Gives one reference to a copy of the bytes, or NULL. With no bytes, it is filled with zeros. */
static inline struct payload *payload_new(const void *bytes, size_t size)
{
	struct payload *payload = malloc(sizeof(*payload) + size);

	if (!payload)
		return NULL;
	payload->references = 1;
	payload->size = size;
	if (bytes)
		memcpy(payload->bytes, bytes, size);
	else
		memset(payload->bytes, 0, size);
	return payload;
}

/* These three take NULL, which is an empty payload. */
static inline struct payload *payload_ref(struct payload *payload)
{
	if (payload)
		payload->references++;
	return payload;
}

static inline void payload_unref(struct payload *payload)
{
	if (payload && !--payload->references)
		free(payload);
}

static inline struct span payload_span(const struct payload *payload)
{
	return payload ? (struct span){ payload->bytes, payload->size } : span_of("");
}

#endif
