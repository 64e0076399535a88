/* SPDX-License-Identifier: MIT */
/*
 * What an LCDproc client is sent. Many clients read late or never, so nothing here waits. Once the
 * output is full, lines are deferred in order, and a run of "success" is merely counted. Other
 * lines are dropped when LCDPROC_MAX_DEFERRED bytes of them are deferred.
 */
#ifndef LCDMUX_PROTOCOL_LCDPROC_SEND_QUEUE_H
#define LCDMUX_PROTOCOL_LCDPROC_SEND_QUEUE_H

#include "protocol/common/buffer.h"
#include "protocol/common/problem.h"

struct send_queue {
	struct buffer *output;
	/* For each line deferred: the successes before it as a uint64_t, then the line. */
	struct buffer deferred;
	uint64_t successes; /* deferred, after the last of those lines */
};

void send_queue_init(struct send_queue *queue, struct buffer *output);
void send_queue_release(struct send_queue *queue);

/* "success" if there is no error, and otherwise "huh?" and the problem. */
void send_queue_reply(struct send_queue *queue, int error, const struct problem *problem);

void send_queue_greeting(struct send_queue *queue, int columns, int rows, int cell_width,
			 int cell_height);

/* Always makes one line, whatever the arguments hold. */
PRINTF_LIKE(2, 3) void send_queue_printf(struct send_queue *queue, const char *format, ...);

static inline bool send_queue_has_deferred(const struct send_queue *queue)
{
	return queue->successes || queue->deferred.size;
}

/* Moves what was deferred to the output, as far as there is room. */
void send_queue_flush(struct send_queue *queue);

#endif
