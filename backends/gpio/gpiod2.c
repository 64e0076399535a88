/* SPDX-License-Identifier: MIT */
#include "backends/gpio/gpio.h"

#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct gpio {
	struct gpiod_chip *chip;
	struct gpiod_chip_info *info;
	struct gpiod_line_request *request;
	struct gpiod_edge_event_buffer *edges;
};

int gpio_open(const char *path, struct gpio **gpio)
{
	struct gpio *opened = calloc(1, sizeof(*opened));

	if (!opened)
		return -ENOMEM;
	opened->chip = gpiod_chip_open(path);
	opened->info = opened->chip ? gpiod_chip_get_info(opened->chip) : NULL;
	if (!opened->info) {
		int error = last_error();

		gpio_close(opened);
		return error;
	}
	*gpio = opened;
	return 0;
}

void gpio_close(struct gpio *gpio)
{
	if (!gpio)
		return;
	gpiod_edge_event_buffer_free(gpio->edges);
	gpiod_line_request_release(gpio->request);
	gpiod_chip_info_free(gpio->info);
	gpiod_chip_close(gpio->chip);
	free(gpio);
}

const char *gpio_name(struct gpio *gpio)
{
	return gpiod_chip_info_get_name(gpio->info);
}

const char *gpio_label(struct gpio *gpio)
{
	return gpiod_chip_info_get_label(gpio->info);
}

int gpio_line_count(struct gpio *gpio)
{
	return (int)gpiod_chip_info_get_num_lines(gpio->info);
}

int gpio_find_line(struct gpio *gpio, const char *name)
{
	int offset = gpiod_chip_get_line_offset_from_name(gpio->chip, name);

	return offset < 0 ? -ENOENT : offset;
}

bool gpio_line_is_used(struct gpio *gpio, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(gpio->chip, offset);
	const char *name = info ? gpiod_line_info_get_consumer(info) : NULL;
	bool used = info && gpiod_line_info_is_used(info);

	snprintf(consumer, size, "%s", name ? name : "");
	gpiod_line_info_free(info);
	return used;
}

static void unpack_levels(uint32_t levels, enum gpiod_line_value values[GPIO_MAX_LINES])
{
	for (int i = 0; i < GPIO_MAX_LINES; i++)
		values[i] = levels >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

/* Frees the settings. */
static int request(struct gpio *gpio, const unsigned int *offsets, int count,
		   struct gpiod_line_settings *settings, uint32_t levels)
{
	struct gpiod_line_config *lines = gpiod_line_config_new();
	struct gpiod_request_config *config = gpiod_request_config_new();
	enum gpiod_line_value values[GPIO_MAX_LINES];
	int error;

	unpack_levels(levels, values);
	if (lines && config &&
	    gpiod_line_config_add_line_settings(lines, offsets, count, settings) == 0 &&
	    gpiod_line_config_set_output_values(lines, values, count) == 0) {
		gpiod_request_config_set_consumer(config, GPIO_CONSUMER);
		gpio->request = gpiod_chip_request_lines(gpio->chip, config, lines);
	}
	error = gpio->request ? 0 : last_error();
	gpiod_request_config_free(config);
	gpiod_line_config_free(lines);
	gpiod_line_settings_free(settings);
	return error;
}

int gpio_request_outputs(struct gpio *gpio, const unsigned int *offsets, int count, uint32_t levels)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();

	if (!settings)
		return -ENOMEM;
	gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	return request(gpio, offsets, count, settings, levels);
}

int gpio_set(struct gpio *gpio, uint32_t levels)
{
	enum gpiod_line_value values[GPIO_MAX_LINES];

	unpack_levels(levels, values);
	return gpiod_line_request_set_values(gpio->request, values) < 0 ? last_error() : 0;
}

static int request_input(struct gpio *gpio, unsigned int offset, enum gpio_pull pull,
			 enum gpiod_line_edge edge)
{
	static const enum gpiod_line_bias biases[] = {
		[GPIO_PULL_UP] = GPIOD_LINE_BIAS_PULL_UP,
		[GPIO_PULL_DOWN] = GPIOD_LINE_BIAS_PULL_DOWN,
		[GPIO_PULL_NONE] = GPIOD_LINE_BIAS_DISABLED,
	};
	struct gpiod_line_settings *settings = gpiod_line_settings_new();

	if (!settings)
		return -ENOMEM;
	gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
	gpiod_line_settings_set_edge_detection(settings, edge);
	gpiod_line_settings_set_bias(settings, biases[pull]);
	return request(gpio, &offset, 1, settings, 0);
}

int gpio_request_edges(struct gpio *gpio, unsigned int offset, enum gpio_pull pull)
{
	int error;

	gpio->edges = gpiod_edge_event_buffer_new(GPIO_EDGES_AT_ONCE);
	error = gpio->edges ? request_input(gpio, offset, pull, GPIOD_LINE_EDGE_BOTH) : -ENOMEM;
	return error ? error : gpiod_line_request_get_fd(gpio->request);
}

int gpio_read_edges(struct gpio *gpio, struct gpio_edge *edges)
{
	int count =
		gpiod_line_request_read_edge_events(gpio->request, gpio->edges, GPIO_EDGES_AT_ONCE);

	for (int i = 0; i < count; i++) {
		struct gpiod_edge_event *event = gpiod_edge_event_buffer_get_event(gpio->edges, i);

		edges[i] = (struct gpio_edge){
			gpiod_edge_event_get_timestamp_ns(event),
			gpiod_edge_event_get_event_type(event) == GPIOD_EDGE_EVENT_RISING_EDGE,
		};
	}
	return count > 0 ? count : last_error();
}

int gpio_request_input(struct gpio *gpio, unsigned int offset, enum gpio_pull pull)
{
	return request_input(gpio, offset, pull, GPIOD_LINE_EDGE_NONE);
}

int gpio_get(struct gpio *gpio)
{
	enum gpiod_line_value value;

	if (gpiod_line_request_get_values(gpio->request, &value) < 0)
		return last_error();
	return value == GPIOD_LINE_VALUE_ACTIVE;
}
