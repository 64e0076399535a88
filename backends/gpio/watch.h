/* SPDX-License-Identifier: MIT */
/*
 * Follows the levels of one or two input lines. Reading a level blocks on an expander, so a thread
 * does that. It sleeps until an edge comes, unless the chip has no interrupt and must be polled.
 */
#ifndef LCDMUX_BACKENDS_GPIO_WATCH_H
#define LCDMUX_BACKENDS_GPIO_WATCH_H

#include "backends/gpio/gpio.h"

enum { WATCH_MAX_LINES = 2 };

struct watch_request {
	const char *chip, *lines[WATCH_MAX_LINES];
	int count;
	enum gpio_pull pull;
	uint8_t idle_levels; /* the levels to assume, should they be unreadable at first */
	int debounce_ms;     /* levels must last this long; 0 reports every edge */
	int poll_ms;
};

struct watch;

/*
 * Returns a descriptor to poll, which the watch owns. Each byte read from it holds new levels, with
 * bit n for line n; the first byte holds the initial levels. End of file means that the chip was
 * removed.
 */
int watch_start(const struct watch_request *request, struct watch **watch, struct problem *problem);

bool watch_is_polling(const struct watch *watch);

/* Waits for a read in progress, and releases the lines. Accepts NULL. */
void watch_stop(struct watch *watch);

#endif
