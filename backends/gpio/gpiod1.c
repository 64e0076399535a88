/* SPDX-License-Identifier: MIT */
#include "backends/gpio/gpio.h"

#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct gpio {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk lines;
};

int gpio_open(const char *path, struct gpio **gpio)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip)
		return last_error();
	*gpio = calloc(1, sizeof(**gpio));
	if (!*gpio) {
		gpiod_chip_close(chip);
		return -ENOMEM;
	}
	(*gpio)->chip = chip;
	return 0;
}

void gpio_close(struct gpio *gpio)
{
	if (gpio)
		gpiod_chip_close(gpio->chip);
	free(gpio);
}

const char *gpio_name(struct gpio *gpio)
{
	return gpiod_chip_name(gpio->chip);
}

const char *gpio_label(struct gpio *gpio)
{
	return gpiod_chip_label(gpio->chip);
}

int gpio_line_count(struct gpio *gpio)
{
	return (int)gpiod_chip_num_lines(gpio->chip);
}

int gpio_find_line(struct gpio *gpio, const char *name)
{
	struct gpiod_line *line = gpiod_chip_find_line(gpio->chip, name);

	return line ? (int)gpiod_line_offset(line) : -ENOENT;
}

bool gpio_line_is_used(struct gpio *gpio, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line *line = gpiod_chip_get_line(gpio->chip, offset);
	const char *name = line ? gpiod_line_consumer(line) : NULL;

	snprintf(consumer, size, "%s", name ? name : "");
	return line && gpiod_line_is_used(line);
}

static void unpack_levels(uint32_t levels, int values[GPIO_MAX_LINES])
{
	for (int i = 0; i < GPIO_MAX_LINES; i++)
		values[i] = (int)(levels >> i & 1);
}

int gpio_request_outputs(struct gpio *gpio, const unsigned int *offsets, int count, uint32_t levels)
{
	int values[GPIO_MAX_LINES];

	unpack_levels(levels, values);
	if (gpiod_chip_get_lines(gpio->chip, (unsigned int *)offsets, count, &gpio->lines) < 0 ||
	    gpiod_line_request_bulk_output(&gpio->lines, GPIO_CONSUMER, values) < 0)
		return last_error();
	return 0;
}

/* Always the whole bulk: setting one member of it would clear the others. */
int gpio_set(struct gpio *gpio, uint32_t levels)
{
	int values[GPIO_MAX_LINES];

	unpack_levels(levels, values);
	return gpiod_line_set_value_bulk(&gpio->lines, values) < 0 ? last_error() : 0;
}

static const int bias_flags[] = {
	[GPIO_PULL_UP] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP,
	[GPIO_PULL_DOWN] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN,
	[GPIO_PULL_NONE] = GPIOD_LINE_REQUEST_FLAG_BIAS_DISABLE,
};

int gpio_request_edges(struct gpio *gpio, unsigned int offset, enum gpio_pull pull)
{
	if (gpiod_chip_get_lines(gpio->chip, &offset, 1, &gpio->lines) < 0 ||
	    gpiod_line_request_bulk_both_edges_events_flags(&gpio->lines, GPIO_CONSUMER,
							    bias_flags[pull]) < 0)
		return last_error();
	return gpiod_line_event_get_fd(gpio->lines.lines[0]);
}

int gpio_read_edges(struct gpio *gpio, struct gpio_edge *edges)
{
	struct gpiod_line_event events[GPIO_EDGES_AT_ONCE];
	int count = gpiod_line_event_read_multiple(gpio->lines.lines[0], events, COUNT_OF(events));

	for (int i = 0; i < count; i++)
		edges[i] = (struct gpio_edge){
			(uint64_t)events[i].ts.tv_sec * 1000000000 + events[i].ts.tv_nsec,
			events[i].event_type == GPIOD_LINE_EVENT_RISING_EDGE,
		};
	return count > 0 ? count : last_error();
}

int gpio_request_input(struct gpio *gpio, unsigned int offset, enum gpio_pull pull)
{
	if (gpiod_chip_get_lines(gpio->chip, &offset, 1, &gpio->lines) < 0 ||
	    gpiod_line_request_bulk_input_flags(&gpio->lines, GPIO_CONSUMER, bias_flags[pull]) < 0)
		return last_error();
	return 0;
}

int gpio_get(struct gpio *gpio)
{
	int level = gpiod_line_get_value(gpio->lines.lines[0]);

	return level < 0 ? last_error() : level;
}
