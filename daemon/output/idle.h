/* SPDX-License-Identifier: MIT */
/*
 * Dims the panel and puts it to sleep while nobody uses it, and shifts it against burn-in. All of
 * that follows from the time of the last activity. Times are monotonic milliseconds.
 */
#ifndef LCDMUX_DAEMON_OUTPUT_IDLE_H
#define LCDMUX_DAEMON_OUTPUT_IDLE_H

#include "daemon/config/config.h"

enum idle_inhibitor { INHIBITOR_ALERT, INHIBITOR_DIALECT };

/* Starts zeroed. */
struct idle {
	struct idle_config config;
	uint64_t configured; /* shifts count from then, so the picture starts in its place */
	uint64_t last_activity;
	unsigned int inhibitors; /* BIT(enum idle_inhibitor) */
};

enum idle_state { IDLE_ACTIVE, IDLE_DIMMED, IDLE_ASLEEP };

/* New settings start the count again. */
void idle_configure(struct idle *idle, const struct idle_config *config, uint64_t now);

/* Somebody is there. */
static inline void idle_reset(struct idle *idle, uint64_t now)
{
	idle->last_activity = now;
}

/* Counts as activity from when it is turned on until it is turned off. */
void idle_inhibit(struct idle *idle, enum idle_inhibitor inhibitor, bool on, uint64_t now);

enum idle_state idle_state(const struct idle *idle, uint64_t now);

/* What idling makes of the look of a panel that is otherwise awake. */
struct look idle_apply(const struct idle *idle, struct look look, uint64_t now);

/* When idle_apply() next gives something else, or NEVER. */
uint64_t idle_due(const struct idle *idle, uint64_t now);

#endif
