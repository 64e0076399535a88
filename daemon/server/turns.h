/* SPDX-License-Identifier: MIT */
/*
 * Round-robin scheduling of connections. Those with work wait in one queue, which is served after
 * each poll. One that has work left after its time slice goes to the back.
 */
#ifndef LCDMUX_DAEMON_SERVER_TURNS_H
#define LCDMUX_DAEMON_SERVER_TURNS_H

#include <uv.h>

#include "daemon/system/queue.h"
#include "protocol/common/basics.h"

/* One connection's entry. Starts as { .turns = ..., .take = ... }. */
struct turn {
	struct turns *turns;
	/* Should start no more work after the deadline, which is in uv_hrtime(). */
	void (*take)(struct turn *turn, uint64_t deadline);
	bool queued;
	TAILQ_ENTRY(turn) link;
	uint64_t input_deadline; /* uv_now(), or 0 */
	LIST_ENTRY(turn) expecting_link;
};

struct turns {
	uv_check_t after_poll;
	uv_idle_t idle; /* keeps the poll from blocking while the queue is not empty */
	TAILQ_HEAD(, turn) queue;
	LIST_HEAD(, turn) expecting; /* those with an input_deadline */
};

void turns_init(struct turns *turns, uv_loop_t *loop);

/* Whether some peer's write may have been applied only in part, so that a flush should wait. */
bool turns_have_partial_write(struct turns *turns);

/* Has take() called soon, but never from in here. One that is already queued keeps its place. */
void turn_enqueue(struct turn *turn);

/* Says that the rest of a write is expected within that time; 0 says that none is. */
void turn_expect_input(struct turn *turn, int milliseconds);

void turn_cancel(struct turn *turn);

#endif
