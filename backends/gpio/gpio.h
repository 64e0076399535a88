/* SPDX-License-Identifier: MIT */
/*
 * One chip and one request for its lines, over libgpiod 1.6 (gpiod1.c) or 2.x (gpiod2.c).
 * Failures are negative errno values.
 */
#ifndef LCDMUX_BACKENDS_GPIO_GPIO_H
#define LCDMUX_BACKENDS_GPIO_GPIO_H

#include "protocol/common/problem.h"

#define GPIO_CONSUMER "lcdmuxd"

enum { GPIO_MAX_LINES = 32, GPIO_EDGES_AT_ONCE = 16 };
enum gpio_pull { GPIO_PULL_UP, GPIO_PULL_DOWN, GPIO_PULL_NONE };

struct gpio;

struct gpio_edge {
	uint64_t nanoseconds;
	bool rising;
};

int gpio_open(const char *path, struct gpio **gpio);

/* Releases the lines too. Accepts NULL. */
void gpio_close(struct gpio *gpio);

const char *gpio_name(struct gpio *gpio); /* gpiochipN */
const char *gpio_label(struct gpio *gpio);
int gpio_line_count(struct gpio *gpio);
int gpio_find_line(struct gpio *gpio, const char *name);

/* Whether the line is taken, and by whom. */
bool gpio_line_is_used(struct gpio *gpio, unsigned int offset, char *consumer, size_t size);

/* Bit n of `levels` is for offsets[n]. Setting them is one kernel call. */
int gpio_request_outputs(struct gpio *gpio, const unsigned int *offsets, int count,
			 uint32_t levels);
int gpio_set(struct gpio *gpio, uint32_t levels);

/* Returns a descriptor that is readable while edges wait. Some expanders refuse. */
int gpio_request_edges(struct gpio *gpio, unsigned int offset, enum gpio_pull pull);

/* Takes up to GPIO_EDGES_AT_ONCE waiting edges, and returns their count. */
int gpio_read_edges(struct gpio *gpio, struct gpio_edge *edges);

/* Requests a line whose level can be read, but which gives no edges. */
int gpio_request_input(struct gpio *gpio, unsigned int offset, enum gpio_pull pull);

/* After either request for an input. It blocks on an expander. */
int gpio_get(struct gpio *gpio);

#endif
