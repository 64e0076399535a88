/* SPDX-License-Identifier: MIT */
#include "daemon/server/turns.h"

enum {
	/* Short enough that a turn each for 200 busy connections takes under 10 ms. */
	TIME_SLICE_NS = 30000,
	/* However long the queue is, the loop gets to its other work this often. */
	POLL_INTERVAL_NS = 400000,
};

static void dequeue(struct turn *turn)
{
	if (turn->queued)
		TAILQ_REMOVE(&turn->turns->queue, turn, link);
	turn->queued = false;
}

static void serve_queue(uv_check_t *check)
{
	struct turns *turns = CONTAINER_OF(check, struct turns, after_poll);
	uint64_t next_poll = 0;

	while (!TAILQ_EMPTY(&turns->queue)) {
		struct turn *turn = TAILQ_FIRST(&turns->queue);
		const uint64_t now = uv_hrtime();

		if (!next_poll)
			next_poll = now + POLL_INTERVAL_NS;
		if (now >= next_poll)
			return;
		dequeue(turn);
		turn->take(turn, now + TIME_SLICE_NS);
	}
	uv_idle_stop(&turns->idle);
}

void turns_init(struct turns *turns, uv_loop_t *loop)
{
	TAILQ_INIT(&turns->queue);
	LIST_INIT(&turns->expecting);
	uv_idle_init(loop, &turns->idle);
	uv_check_init(loop, &turns->after_poll);
	uv_check_start(&turns->after_poll, serve_queue);
}

/* An expired deadline counts one last time, so that the loop polls for the input first. */
bool turns_have_partial_write(struct turns *turns)
{
	struct turn *turn = LIST_FIRST(&turns->expecting), *next;
	const bool partial = turn || !TAILQ_EMPTY(&turns->queue);

	for (; turn; turn = next) {
		next = LIST_NEXT(turn, expecting_link);
		if (!turn->queued && turn->input_deadline <= uv_now(turns->idle.loop))
			turn_expect_input(turn, 0);
	}
	return partial;
}

static void do_nothing(uv_idle_t *idle)
{
	(void)idle;
}

void turn_enqueue(struct turn *turn)
{
	if (turn->queued)
		return;
	turn->queued = true;
	TAILQ_INSERT_TAIL(&turn->turns->queue, turn, link);
	uv_idle_start(&turn->turns->idle, do_nothing);
}

void turn_expect_input(struct turn *turn, int milliseconds)
{
	if (turn->input_deadline)
		LIST_REMOVE(turn, expecting_link);
	turn->input_deadline = milliseconds ? uv_now(turn->turns->idle.loop) + milliseconds : 0;
	if (turn->input_deadline)
		LIST_INSERT_HEAD(&turn->turns->expecting, turn, expecting_link);
}

void turn_cancel(struct turn *turn)
{
	dequeue(turn);
	turn_expect_input(turn, 0);
}
