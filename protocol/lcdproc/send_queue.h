/* SPDX-License-Identifier: MIT */
/*
 * What an LCDproc client is sent. Many clients read late or never, so nothing here waits. Once the
 * output is full, lines are held back in order, and a run of "success" is merely counted. Other
 * lines are dropped when LCDPROC_MAX_BACKLOG bytes of them are held back.
 */
#ifndef LCDMUX_PROTOCOL_LCDPROC_SEND_QUEUE_H
#define LCDMUX_PROTOCOL_LCDPROC_SEND_QUEUE_H

#include "protocol/common/buffer.h"
#include "protocol/common/problem.h"

struct send_queue {
	struct buffer *output;
	/* For each line held back: the successes before it as a uint64_t, then the line. */
	struct buffer backlog;
	uint64_t successes; /* held back, after the last line of the backlog */
};

void send_queue_init(struct send_queue *queue, struct buffer *output);
void send_queue_release(struct send_queue *queue);

/* "success" if there is no error, and otherwise "huh?" and the problem. */
void send_queue_reply(struct send_queue *queue, int error, const struct problem *problem);

void send_queue_greeting(struct send_queue *queue, int columns, int rows, int cell_width,
			 int cell_height);

/* Always makes one line, whatever the arguments hold. */
PRINTF_LIKE(2, 3) void send_queue_printf(struct send_queue *queue, const char *format, ...);

static inline bool send_queue_has_backlog(const struct send_queue *queue)
{
	return queue->successes || queue->backlog.size;
}

/* Moves what was held back to the output, as far as there is room. */
void send_queue_flush(struct send_queue *queue);

#endif
