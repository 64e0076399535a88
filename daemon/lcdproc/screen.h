/* SPDX-License-Identifier: MIT */
/* One screen of a client, and its options. */
#ifndef LCDMUX_DAEMON_LCDPROC_SCREEN_H
#define LCDMUX_DAEMON_LCDPROC_SCREEN_H

#include "daemon/lcdproc/widget.h"

enum priority {
	PRIORITY_HIDDEN,
	PRIORITY_BACKGROUND,
	PRIORITY_INFO,
	PRIORITY_FOREGROUND,
	PRIORITY_ALERT,
	PRIORITY_INPUT,
	PRIORITY_COUNT,
};

enum heartbeat { HEARTBEAT_OPEN, HEARTBEAT_ON, HEARTBEAT_OFF };
enum cursor { CURSOR_OFF, CURSOR_ON, CURSOR_UNDER, CURSOR_BLOCK };

struct screen {
	TAILQ_ENTRY(screen) link;
	struct lcdproc_client *client;
	uint64_t serial;     /* rises in the order of creation */
	int priority;	     /* enum priority */
	int duration;	     /* in ticks; 0 for the configuration's */
	uint64_t timeout_ms; /* how much longer it may be shown, or NEVER */
	int width, height;   /* in cells; 0 for the display's */
	int heartbeat;	     /* enum heartbeat */
	int cursor;	     /* enum cursor */
	int cursor_x, cursor_y;
	struct backlight_mode backlight;
	struct reservations keys;
	struct widget_tree widgets;
	char id[];
};

/* The client must have no screen of that id. */
struct screen *screen_new(struct lcdproc_client *client, const char *id, struct problem *problem);
void screen_free(struct screen *screen);

static inline struct screen *screen_find(const struct lcdproc_client *client, const char *id)
{
	return id_index_find(&client->screens, id, offsetof(struct screen, id));
}

/* The value is NULL if the line has ended. The size is the display's. */
int screen_set_option(struct screen *screen, const char *name, const char *value, int columns,
		      int rows, struct problem *problem);

#endif
