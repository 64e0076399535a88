/* SPDX-License-Identifier: MIT */
/* A set of output lines, which may lie on several chips. Bit n of `levels` is for line n. */
#ifndef LCDMUX_BACKENDS_GPIO_OUTPUTS_H
#define LCDMUX_BACKENDS_GPIO_OUTPUTS_H

#include "backends/gpio/claim.h"

/* Starts zeroed. After a failure, as after success, call outputs_close(). */
struct outputs {
	uint32_t levels;
	unsigned int offsets[GPIO_MAX_LINES];
	int bank_count;
	struct bank {
		struct gpio *gpio;
		uint32_t lines; /* those on this chip */
	} banks[GPIO_MAX_LINES];
};

/*
 * Looks up the lines, skipping those with no name, and drives none yet. Of several failures it
 * returns the most severe, as device_worse_error() does.
 */
int outputs_find(struct outputs *outputs, const char *chip, const struct gpio_line_spec *specs,
		 int count, struct problem *problem);

int outputs_request(struct outputs *outputs, uint32_t levels, struct problem *problem);

/* One kernel call for each chip on which a level changes. Returns their number. */
int outputs_set(struct outputs *outputs, uint32_t levels, struct problem *problem);

void outputs_close(struct outputs *outputs);

#endif
