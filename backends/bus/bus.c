/* SPDX-License-Identifier: MIT */
#include "backends/bus/bus.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "backends/device.h"

enum { RESET_PULSE_MS = 1 };

/*
 * Looks the lines up even if the device failed to open, since a misnamed line is the worse error.
 */
static int claim_pins(struct bus *bus)
{
	struct gpio_line_spec specs[PIN_COUNT];
	struct problem problem;
	int error;

	for (int pin = 0; pin < PIN_COUNT; pin++) {
		specs[pin] = (struct gpio_line_spec){ .line = bus->config->lines[pin] };
		bus->wired_pins |= pin_if(pin, specs[pin].line[0]);
	}
	if (bus->config->bus == BUS_SPI)
		specs[PIN_CS].busy_hint =
			"leave cs out, as the SPI driver works its own chip select";
	error = outputs_find(&bus->pins, bus->config->gpio_chip, specs, PIN_COUNT, &problem);
	error = device_worse_error(bus->error, &bus->problem, error, &problem);
	if (error)
		return error;
	return outputs_request(&bus->pins,
			       bus->driver->idle_pins | BIT(PIN_RESET) | bus_cs_level(bus, false),
			       &bus->problem);
}

static bool is_linked(int fd)
{
	struct stat status;

	return fd >= 0 && fstat(fd, &status) == 0 && status.st_nlink;
}

int bus_open(const struct bus_driver *driver, const struct bus_params *params,
	     const struct panel_config *config, struct bus_stats *stats, struct bus **bus,
	     struct problem *problem)
{
	struct bus *opened = calloc(1, driver->size);
	int error;

	if (!opened)
		return problem_no_memory(problem);
	*opened = (struct bus){
		.driver = driver, .params = params, .config = config, .stats = stats, .fd = -1
	};
	driver->open(opened);
	opened->was_linked = is_linked(opened->fd);
	error = claim_pins(opened);
	if (error) {
		*problem = opened->problem;
		bus_close(opened);
		return error;
	}
	*bus = opened;
	return 0;
}

void bus_close(struct bus *bus)
{
	outputs_close(&bus->pins);
	if (bus->fd >= 0 && bus->driver->close)
		bus->driver->close(bus->fd);
	else if (bus->fd >= 0)
		close(bus->fd);
	free(bus);
}

int bus_check_device(const struct bus *bus, struct problem *problem)
{
	if (bus->was_linked && !is_linked(bus->fd))
		return FAIL(problem, ENODEV, "%s: the device was removed; waiting for it",
			    bus->config->device);
	return 0;
}

void bus_set_pins(struct bus *bus, uint32_t mask, uint32_t levels)
{
	uint32_t changes = (bus->pins.levels ^ levels) & mask & bus->wired_pins;
	int calls;

	if (!changes || bus->error)
		return;
	calls = outputs_set(&bus->pins, bus->pins.levels ^ changes, &bus->problem);
	bus->error = min_int(calls, 0);
	for (; calls > 0; calls--)
		bus_stats_add(bus->stats, 0);
}

void bus_hold_pins(const struct bus *bus)
{
	uint64_t start = device_now_ns();

	while (device_now_ns() - start < bus->params->pulse_ns)
		continue;
}

static void end_transfer(struct bus *bus)
{
	if (!bus->error && bus->driver->drain)
		bus->driver->drain(bus);
	bus_set_pins(bus, BIT(PIN_CS), bus_cs_level(bus, false));
}

void bus_select_registers(struct bus *bus, int first, int count)
{
	end_transfer(bus);
	bus->first_register = first;
	bus->register_count = count;
}

void bus_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count)
{
	if (!bus->error && count)
		bus->driver->write(bus, is_data, bytes, count);
	if (bus->params->whole_writes)
		end_transfer(bus);
}

void bus_pause(struct bus *bus, int milliseconds)
{
	bus_pause_us(bus, milliseconds * 1000);
}

void bus_pause_us(struct bus *bus, int microseconds)
{
	end_transfer(bus);
	if (!bus->error)
		device_sleep_us(microseconds);
}

void bus_reset(struct bus *bus)
{
	bus_set_pins(bus, BIT(PIN_RESET), 0);
	bus_pause(bus, RESET_PULSE_MS);
	bus_set_pins(bus, BIT(PIN_RESET), BIT(PIN_RESET));
	bus_pause(bus, bus->config->reset_ms);
}

int bus_commit(struct bus *bus, struct problem *problem)
{
	end_transfer(bus);
	if (bus->error)
		*problem = bus->problem;
	return bus->error;
}
