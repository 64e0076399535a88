/* SPDX-License-Identifier: MIT */
/* Values on their way to named widgets. They wait here while the daemon is away. */
#ifndef LCDMUX_CLIENT_CTL_FEED_H
#define LCDMUX_CLIENT_CTL_FEED_H

#include "client/ctl/link.h"

enum { FEED_MAX_WAITING = 4096, FEED_MAX_CAUSES = 64 };

struct feed_value {
	unsigned long line;
	const char *name, *text; /* both lie after the samples; a series has no text */
	size_t count;
	double samples[];
};

struct feed {
	struct link link;
	const char *source; /* the input's name in messages */
	bool any_taken, any_refused;
	size_t warnings;
	uint32_t causes[FEED_MAX_CAUSES]; /* hashes of the latest warnings */
	size_t count;
	struct feed_value *waiting[FEED_MAX_WAITING];
};

void feed_init(struct feed *feed, struct context *context, const char *source);

/*
 * Copies the value. link_send() then sends all that wait as one frame, less any that are refused.
 * When too many wait, the oldest goes that a later one for its widget follows.
 */
int feed_add(struct feed *feed, unsigned long line, const char *name, const char *text);

/* The same for a whole series. */
int feed_add_series(struct feed *feed, unsigned long line, const char *name, const double *samples,
		    size_t count);

/* Warns that a line is skipped for the context's last failure, unless it has just said the same. */
void feed_skip(struct feed *feed, unsigned long line);

/* Frees what waits. Gives `error`, or else a failure if there was input and all was refused. */
int feed_end(struct feed *feed, int error);

#endif
