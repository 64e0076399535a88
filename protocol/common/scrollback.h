/* SPDX-License-Identifier: MIT */
/* The last lines of a log, as a tail shows them. */
#ifndef LCDMUX_PROTOCOL_COMMON_SCROLLBACK_H
#define LCDMUX_PROTOCOL_COMMON_SCROLLBACK_H

#include "protocol/common/basics.h"

enum { SCROLLBACK_ANY_LINES = -1 };

/* The caller owns the text, which has room for max_size bytes. Each line ends with a newline. */
struct scrollback {
	uint8_t *text;
	size_t size, max_size;
	int max_lines; /* or SCROLLBACK_ANY_LINES */
};

/*
 * Appends one or more lines, and drops the oldest until both limits hold. The last newline is
 * optional. The addition is cut at malformed UTF-8, or where it alone would exceed max_size.
 */
void scrollback_append(struct scrollback *scrollback, struct span lines);

#endif
