/* SPDX-License-Identifier: MIT */
/* Watches the wall clock for steps and for changes of time zone. */
#ifndef LCDMUX_DAEMON_SYSTEM_WALL_CLOCK_H
#define LCDMUX_DAEMON_SYSTEM_WALL_CLOCK_H

#include <limits.h>
#include <uv.h>

#include "daemon/system/log.h"

/* The zone's file may be reached through this many symbolic links. */
enum { WALL_CLOCK_MAX_LINKS = 8 };

/* Starts zeroed. */
struct wall_clock {
	void (*changed)(struct wall_clock *wall);
	struct wall_clock_source {
		uv_poll_t poll;
		int fd;
		bool open;
	} steps, zone;
	int watches[WALL_CLOCK_MAX_LINKS + 1], watch_count;
};

/*
 * Loads the system's time zone and locale, and calls `changed` after each step of the clock
 * or change of the zone. It never polls. Call it before any thread starts. A watch that cannot be
 * set up is logged.
 */
void wall_clock_open(struct wall_clock *wall, uv_loop_t *loop, struct log *log,
		     void (*changed)(struct wall_clock *wall));

/* Call it once the loop has closed its handles. */
void wall_clock_release(struct wall_clock *wall);

#endif
