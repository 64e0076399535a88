/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/screen_list.h"

void screen_list_init(struct screen_list *screens)
{
	*screens = (struct screen_list){ 0 };
	for (int priority = 0; priority < PRIORITY_COUNT; priority++)
		TAILQ_INIT(&screens->queues[priority]);
}

static uint64_t remaining(uint64_t whole, uint64_t used)
{
	return whole > used ? whole - used : 0;
}

void screen_list_advance(struct screen_list *screens, uint64_t now)
{
	const uint64_t passed = now - screens->now;

	screens->now = now;
	if (!screens->shown)
		return;
	screens->turn_ms += passed;
	if (screens->current->timeout_ms != NEVER)
		screens->current->timeout_ms = remaining(screens->current->timeout_ms, passed);
}

/* Looks for the place from both ends of the queue at once, since it is usually near one. */
static void enqueue(struct screen_list *screens, struct screen *screen)
{
	struct screen_queue *queue = &screens->queues[screen->priority];
	struct screen *first = TAILQ_FIRST(queue), *last = TAILQ_LAST(queue, screen_queue);

	while (first && first->serial < screen->serial && last->serial > screen->serial) {
		first = TAILQ_NEXT(first, link);
		last = TAILQ_PREV(last, screen_queue, link);
	}
	if (!first)
		TAILQ_INSERT_TAIL(queue, screen, link);
	else if (first->serial > screen->serial)
		TAILQ_INSERT_BEFORE(queue, first, screen, link);
	else
		TAILQ_INSERT_AFTER(queue, last, screen, link);
}

void screen_list_requeue(struct screen_list *screens, struct screen *screen, int old_priority)
{
	if (screen->priority == old_priority)
		return;
	TAILQ_REMOVE(&screens->queues[old_priority], screen, link);
	enqueue(screens, screen);
}

int screen_list_add(struct screen_list *screens, struct lcdproc_client *client, const char *id,
		    struct problem *problem)
{
	struct screen *screen;

	if (screen_find(client, id))
		return FAIL(problem, EEXIST, "there is a screen '%.64s' already", id);
	screen = screen_new(client, id, problem);
	if (!screen)
		return -ENOSPC;
	screen->serial = ++screens->last_serial;
	enqueue(screens, screen);
	return 0;
}

void screen_list_set_shown(struct screen_list *screens, bool shown)
{
	const struct screen *screen = screens->current;

	if (!screen || shown == screens->shown)
		return;
	screens->shown = shown;
	send_queue_printf(event_queue(screen->client), "%s %s", shown ? "listen" : "ignore",
			  screen->id);
}

static void switch_to(struct screen_list *screens, struct screen *screen)
{
	screen_list_set_shown(screens, false);
	screens->current = screen;
	screens->appeared = screens->now;
	screens->turn_ms = 0;
}

static struct screen *adjacent(const struct screen *screen, bool forwards)
{
	return forwards ? TAILQ_NEXT(screen, link) : TAILQ_PREV(screen, screen_queue, link);
}

/* The next or the previous screen of the current one's priority, wrapping round; or NULL. */
static struct screen *neighbour(const struct screen_list *screens, bool forwards)
{
	const struct screen_queue *queue = &screens->queues[screens->current->priority];
	struct screen *screen = adjacent(screens->current, forwards);

	if (!screen)
		screen = forwards ? TAILQ_FIRST(queue) : TAILQ_LAST(queue, screen_queue);
	return screen == screens->current ? NULL : screen;
}

bool screen_list_step(struct screen_list *screens, bool forwards)
{
	struct screen *screen = screens->current ? neighbour(screens, forwards) : NULL;

	if (screen)
		switch_to(screens, screen);
	return screen;
}

bool screen_list_would_wrap(const struct screen_list *screens, bool forwards)
{
	return !adjacent(screens->current, forwards);
}

void screen_list_remove(struct screen_list *screens, struct screen *screen)
{
	if (screen == screens->current)
		switch_to(screens, neighbour(screens, true));
	for (size_t i = 0; i < COUNT_OF(screens->preempted); i++)
		if (screens->preempted[i] == screen)
			screens->preempted[i] = NULL;
	TAILQ_REMOVE(&screens->queues[screen->priority], screen, link);
	screen_free(screen);
}

void screen_list_remove_client(struct screen_list *screens, const struct lcdproc_client *client)
{
	struct screen *screen;

	while ((screen = id_index_any(&client->screens, offsetof(struct screen, id))))
		screen_list_remove(screens, screen);
}

/* The oldest screen of the highest priority, unless that is hidden; or NULL. */
static struct screen *highest(const struct screen_list *screens)
{
	for (int priority = PRIORITY_COUNT - 1; priority > PRIORITY_HIDDEN; priority--)
		if (!TAILQ_EMPTY(&screens->queues[priority]))
			return TAILQ_FIRST(&screens->queues[priority]);
	return NULL;
}

/* The current screen keeps the turn against its equals. */
static void apply_priorities(struct screen_list *screens)
{
	struct screen *best = highest(screens), *screen;

	if (best && screens->current && screens->current->priority == best->priority)
		return;
	if (best == screens->current)
		return;
	if (screens->current)
		screens->preempted[screens->current->priority] = screens->current;
	screen = best ? screens->preempted[best->priority] : NULL;
	if (screen) {
		screens->preempted[best->priority] = NULL;
		best = screen->priority == best->priority ? screen : best;
	}
	switch_to(screens, best);
}

/* How much longer the turn lasts. It never ends if no other screen has that priority. */
static uint64_t turn_remaining(const struct screen_list *screens)
{
	const struct screen *screen = screens->current;

	if (!screen || !screens->shown || !screens->rotates ||
	    (screen->priority != PRIORITY_INFO && screen->priority != PRIORITY_FOREGROUND) ||
	    !neighbour(screens, true))
		return NEVER;
	return remaining(screen_list_turn_ms(screens, screen), screens->turn_ms);
}

void screen_list_select(struct screen_list *screens)
{
	if (screens->current && !screens->current->timeout_ms)
		screen_list_remove(screens, screens->current);
	apply_priorities(screens);
	if (!turn_remaining(screens))
		screen_list_step(screens, true);
}

uint64_t screen_list_due(const struct screen_list *screens)
{
	uint64_t wait = turn_remaining(screens);

	if (screens->shown && screens->current->timeout_ms < wait)
		wait = screens->current->timeout_ms;
	return wait == NEVER ? NEVER : screens->now + wait;
}
