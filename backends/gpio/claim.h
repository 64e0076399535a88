/* SPDX-License-Identifier: MIT */
/* Claims lines as people name them: a chip by name, path or label; a line by offset or name. */
#ifndef LCDMUX_BACKENDS_GPIO_CLAIM_H
#define LCDMUX_BACKENDS_GPIO_CLAIM_H

#include "backends/gpio/gpio.h"

struct gpio_line_spec {
	const char *line;      /* LINE, or CHIP:LINE */
	const char *busy_hint; /* added to the message if the line is busy; NULL for the default */
};

/*
 * Opens the chip that has the line, and returns the line's offset. The chip is `chip`, unless the
 * spec names another, or the line's name exists only on another. Returns -EBUSY for a line in use,
 * or -EALREADY if an lcdmuxd holds it.
 */
int gpio_find_free_line(const char *chip, struct gpio_line_spec spec, struct gpio **gpio,
			struct problem *problem);

/* Describes a request that the kernel refused. Returns `error`, which is negative. */
int gpio_request_problem(struct gpio *gpio, int error, struct problem *problem);

/* *fd, which belongs to the struct gpio, is readable while edges wait; or -1 if none will come. */
int gpio_claim_input(const char *chip, const char *line, enum gpio_pull pull, struct gpio **gpio,
		     int *fd, struct problem *problem);

#endif
