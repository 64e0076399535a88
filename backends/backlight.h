/* SPDX-License-Identifier: MIT */
/* A backlight on a GPIO line, a sysfs PWM, or a device of the backlight or LED class. */
#ifndef LCDMUX_BACKENDS_BACKLIGHT_H
#define LCDMUX_BACKENDS_BACKLIGHT_H

#include "backends/gpio/outputs.h"
#include "backends/panel.h"

/* Starts as { .config = ... }. Opens itself when needed, and closes itself after a failure. */
struct backlight {
	const struct backlight_config *config;
	bool open;
	int level;
	struct outputs line;
	char folder[PANEL_PATH_SIZE + 32];
	int max_value; /* the attribute's value for level 100 */
	bool inverse;  /* that value is the darkest */

	/* Times are device_now_ns(). Until grace_until, udev may still be setting permissions. */
	struct problem fault; /* empty while it works */
	uint64_t next_retry, grace_until;
	int retry_ms;
};

/* The level is from 0 to 100. Any level above 0 gives some light. It never waits for a device. */
int backlight_set(struct backlight *light, int level);

/* When to call backlight_set() again to retry after a failure, or DEVICE_NEVER. */
uint64_t backlight_next_poll(const struct backlight *light);

/* Makes the next backlight_set() set up a PWM or a class device again. It causes no flicker. */
void backlight_invalidate(struct backlight *light);

/* Leaves the light as it is. */
void backlight_close(struct backlight *light);

#endif
