/* SPDX-License-Identifier: MIT */
/*
 * All screens, and whose turn it is. Turns and timeouts count only the time for which a screen is
 * shown, so nothing is due while none is. Times are milliseconds.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_SCREEN_LIST_H
#define LCDMUX_DAEMON_LCDPROC_SCREEN_LIST_H

#include "daemon/lcdproc/screen.h"

struct screen_list {
	TAILQ_HEAD(screen_queue, screen) queues[PRIORITY_COUNT]; /* each in the order of creation */
	uint64_t last_serial;
	struct screen *current;			  /* has the turn, or NULL */
	struct screen *preempted[PRIORITY_COUNT]; /* by a higher priority; resumes first */
	bool shown;				  /* its client was last told "listen" */
	bool rotates;
	int dwell_ms; /* the turn of a screen that sets no duration */
	uint64_t now, appeared, turn_ms;
};

void screen_list_init(struct screen_list *screens);

/* Call it before anything else that happens at that time. */
void screen_list_advance(struct screen_list *screens, uint64_t now);

int screen_list_add(struct screen_list *screens, struct lcdproc_client *client, const char *id,
		    struct problem *problem);
void screen_list_remove(struct screen_list *screens, struct screen *screen);
void screen_list_remove_client(struct screen_list *screens, const struct lcdproc_client *client);

/* Must follow any change of the screen's priority. */
void screen_list_requeue(struct screen_list *screens, struct screen *screen, int old_priority);

/* Acts on timeouts, priorities and the end of a turn. */
void screen_list_select(struct screen_list *screens);

/* Gives the turn to a neighbour of the same priority. False if there is none. */
bool screen_list_step(struct screen_list *screens, bool forwards);

/* Whether such a step would go round the end. */
bool screen_list_would_wrap(const struct screen_list *screens, bool forwards);

/* Says whether the current screen can be seen, and tells its client if that has changed. */
void screen_list_set_shown(struct screen_list *screens, bool shown);

/* When screen_list_select() next has something to do, or NEVER. */
uint64_t screen_list_due(const struct screen_list *screens);

static inline uint64_t screen_list_turn_ms(const struct screen_list *screens,
					   const struct screen *screen)
{
	return screen->duration ? (uint64_t)screen->duration * LCDPROC_TICK_MS
				: (uint64_t)screens->dwell_ms;
}

#endif
