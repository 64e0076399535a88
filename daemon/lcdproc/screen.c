/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/screen.h"

#include "daemon/lcdproc/reservation.h"

enum option {
	OPTION_NAME,
	OPTION_PRIORITY,
	OPTION_DURATION,
	OPTION_TIMEOUT,
	OPTION_WIDTH,
	OPTION_HEIGHT,
	OPTION_HEARTBEAT,
	OPTION_BACKLIGHT,
	OPTION_CURSOR,
	OPTION_CURSOR_X,
	OPTION_CURSOR_Y,
};

/* Each is in the order of its enum. */
/* clang-format off */
static const char *const options[] = {
	"name", "priority", "duration", "timeout", "wid", "hgt", "heartbeat", "backlight",
	"cursor", "cursor_x", "cursor_y", NULL,
};
static const char *const priorities[] = {
	"hidden", "background", "info", "foreground", "alert", "input", NULL,
};
/* clang-format on */
static const char *const heartbeats[] = { "open", "on", "off", NULL };
static const char *const cursors[] = { "off", "on", "under", "block", NULL };

struct screen *screen_new(struct lcdproc_client *client, const char *id, struct problem *problem)
{
	struct screen *screen;

	if (quota_charge(client, QUOTA_SCREENS, 1, problem))
		return NULL;
	screen = quota_alloc(client, &client->screens, offsetof(struct screen, id), id, problem);
	if (!screen) {
		quota_refund(client, QUOTA_SCREENS, 1);
		return NULL;
	}
	screen->client = client;

	screen->priority = PRIORITY_INFO;
	screen->timeout_ms = NEVER;
	screen->cursor_x = screen->cursor_y = 1;
	widget_tree_init(&screen->widgets);
	return screen;
}

void screen_free(struct screen *screen)
{
	widget_tree_release(&screen->widgets, screen->client);
	reservation_remove_all(screen->client, &screen->keys);
	quota_refund(screen->client, QUOTA_SCREENS, 1);
	quota_free(screen->client, &screen->client->screens, screen, offsetof(struct screen, id));
}

/* Older clients give a number, where a lower one means a higher priority. */
static int set_priority(struct screen *screen, const char *word, struct problem *problem)
{
	const int number = lcdproc_number(word);
	int priority = PRIORITY_BACKGROUND;

	if (number <= 0)
		priority = lcdproc_choose(word, priorities, "priority", problem);
	else if (number <= 64)
		priority = PRIORITY_FOREGROUND;
	else if (number <= 191)
		priority = PRIORITY_INFO;
	if (priority < 0)
		return priority;
	screen->priority = priority;
	return 0;
}

static int set_cursor_position(int *place, int number, int size, struct problem *problem)
{
	if (number < 1 || number > size)
		return FAIL(problem, EINVAL, "the cursor would be off the screen; use 1 to %d",
			    size);
	*place = number;
	return 0;
}

/* Clients rely on a bad value being ignored. */
static int set_if(bool good, int *member, int value)
{
	if (good)
		*member = value;
	return 0;
}

static int set_if_known(int *member, const char *word, const char *const *choices)
{
	const int index = lcdproc_find(word, choices);

	return set_if(index >= 0, member, index);
}

int screen_set_option(struct screen *screen, const char *name, const char *value, int columns,
		      int rows, struct problem *problem)
{
	const int option =
		lcdproc_choose(name + (name[0] == '-'), options, "screen option", problem);
	int number;

	if (option < 0)
		return option;
	if (!value)
		return FAIL(problem, EINVAL, "option %s needs a value", name);
	number = lcdproc_number(value);
	switch (option) {
	case OPTION_PRIORITY:
		return set_priority(screen, value, problem);
	case OPTION_DURATION:
		return set_if(number > 0, &screen->duration, number);
	case OPTION_TIMEOUT:
		if (number > 0)
			screen->timeout_ms = (uint64_t)number * LCDPROC_TICK_MS;
		return 0;
	case OPTION_WIDTH:
		return set_if(number > 0, &screen->width, min_int(number, LCDPROC_MAX_COORDINATE));
	case OPTION_HEIGHT:
		return set_if(number > 0, &screen->height, min_int(number, LCDPROC_MAX_COORDINATE));
	case OPTION_HEARTBEAT:
		return set_if_known(&screen->heartbeat, value, heartbeats);
	case OPTION_BACKLIGHT:
		return backlight_mode_set(&screen->backlight, value, problem);
	case OPTION_CURSOR:
		return set_if_known(&screen->cursor, value, cursors);
	case OPTION_CURSOR_X:
		return set_cursor_position(&screen->cursor_x, number,
					   screen->width ? screen->width : columns, problem);
	case OPTION_CURSOR_Y:
		return set_cursor_position(&screen->cursor_y, number,
					   screen->height ? screen->height : rows, problem);
	default: /* A screen's name is shown nowhere. */
		return 0;
	}
}
