/* SPDX-License-Identifier: MIT */
/* A backlight on a GPIO line, a sysfs PWM, or a device of the backlight or LED class. */
#ifndef LCDMUX_BACKENDS_BACKLIGHT_H
#define LCDMUX_BACKENDS_BACKLIGHT_H

#include "backends/gpio/gpio.h"
#include "backends/panel.h"

/* Starts as { .config = ... }. Opens itself when needed, and closes itself after a failure. */
struct backlight {
	const struct backlight_config *config;
	bool open;
	struct gpio *gpio;
	char folder[PANEL_PATH_SIZE + 32];
	const char *attribute;
	int full; /* the attribute's value for level 100 */
};

/* The level is from 0 to 100. Any level above 0 gives some light. May block. */
int backlight_set(struct backlight *light, int level, struct problem *problem);

void backlight_close(struct backlight *light);

#endif
