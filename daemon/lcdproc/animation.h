/* SPDX-License-Identifier: MIT */
/*
 * Whatever moves is a function of the current tick. These functions give its position, and also
 * record the next tick at which that changes, so that a still picture needs no wake-up.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_ANIMATION_H
#define LCDMUX_DAEMON_LCDPROC_ANIMATION_H

#include "daemon/widgets/widget.h"
#include "protocol/lcdproc/line.h"

struct animation {
	uint64_t tick;
	uint64_t next; /* the first tick at which the picture changes, or NEVER */
};

static inline uint64_t animation_tick_at(uint64_t milliseconds)
{
	return milliseconds / LCDPROC_TICK_MS;
}

static inline void animation_schedule(struct animation *animation, uint64_t tick)
{
	if (tick < animation->next)
		animation->next = tick;
}

/* Counts steps since a tick. A positive speed is ticks per step, a negative one steps per tick. */
static inline uint64_t animation_steps(struct animation *animation, uint64_t since, int speed)
{
	const uint64_t ticks = animation->tick - min_time(since, animation->tick);

	if (!speed)
		return 0;
	animation_schedule(animation, animation->tick + (speed < 0 ? 1 : speed - ticks % speed));
	return speed < 0 ? ticks * -speed : ticks / speed;
}

/* Goes from 0 to `end` and back, and stays for `pause` steps at either end. */
static inline int animation_bounce(struct animation *animation, uint64_t since, int speed, int end,
				   int pause)
{
	const int leg = end + pause;
	int step, moved;

	if (end <= 0)
		return 0;
	step = (int)(animation_steps(animation, since, speed) % (2 * leg));
	moved = max_int(step % leg - (pause - 1), 0);
	return step < leg ? moved : end - moved;
}

/* True for the last `ticks` of each period. */
static inline bool animation_pulse(struct animation *animation, int ticks, int period)
{
	const int phase = (int)(animation->tick % period), start = period - ticks;

	animation_schedule(animation, animation->tick - phase + (phase < start ? start : period));
	return phase >= start;
}

#endif
