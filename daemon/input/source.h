/* SPDX-License-Identifier: MIT */
/* A source of keys: a descriptor whose bytes mean presses. It may come late, and go away. */
#ifndef LCDMUX_DAEMON_INPUT_SOURCE_H
#define LCDMUX_DAEMON_INPUT_SOURCE_H

#include "daemon/input/router.h"

enum { LONG_PRESS_MS = 600 };

struct source {
	struct input_config config;
	struct router *router;
	struct log *log;
	int fd;
	uv_timer_t *timer;
};

struct source_driver {
	const char *section;
	size_t size; /* of the driver's own struct, which starts with a struct source */

	/* Gives the descriptor. The rest of the driver's struct is zeroed before each call. */
	int (*open)(struct source *source, struct problem *problem);

	/* Reads once, and tells the router. False if the device is gone. */
	bool (*read)(struct source *source);

	/* The time that was given to source_start_timer() has passed. */
	void (*expired)(struct source *source);

	/* Releases the keys that are down, and the device. */
	void (*close)(struct source *source);

	/* Optional. Gives a descriptor that is readable when opening is worth another try. */
	int (*watch_hotplug)(const struct source *source);
};

/* For an open source. It replaces any earlier time, and closing the source cancels it. */
void source_start_timer(struct source *source, int milliseconds);

extern const struct source_driver button_driver, encoder_driver, evdev_driver;

#endif
