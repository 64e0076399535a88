/* SPDX-License-Identifier: MIT */
/*
 * A write-only bus to a display controller: command bytes, data bytes and a reset line. Errors are
 * sticky: after a failure calls do nothing, and bus_commit() reports it. So a controller's
 * sequences read as they do in its datasheet.
 */
#ifndef LCDMUX_BACKENDS_BUS_BUS_H
#define LCDMUX_BACKENDS_BUS_BUS_H

#include "backends/bus_stats.h"
#include "backends/gpio/outputs.h"
#include "backends/panel.h"

/* What transfers cost, in nanoseconds. Only the ratios matter. */
struct bus_cost {
	uint32_t data;	  /* one data byte */
	uint32_t command; /* one address byte in front of data */
	uint32_t run;	  /* going from data to commands and back */
};

/* The assumed cost of a system call on a small ARM board. */
enum { BUS_TRANSFER_NS = 20000, BUS_GPIO_NS = 2000 };

/* Bytes that wait for an I2C transfer. */
struct i2c_queue {
	const uint8_t *bytes;
	const bool *is_data;
	size_t count;
};

/* Takes bytes off the queue to make one message of at most `room` bytes, and returns its length. */
typedef size_t i2c_framing(struct i2c_queue *queue, uint8_t *message, size_t room);

/* A chip's timing and framing. */
struct bus_params {
	int default_speed, max_spi_hz;
	unsigned int pulse_ns; /* the shortest strobe, and the shortest pause between two */
	i2c_framing *i2c;      /* NULL: the bytes go as they are, and may be split anywhere */
	bool whole_writes;     /* each write has a select of its own, and is never split */
	bool cs_active_high;
};

struct bus;

struct bus_driver {
	size_t size;	    /* of the driver's own struct, which starts with a struct bus */
	uint32_t idle_pins; /* BIT(enum pin), for those that rest high besides RESET */
	void (*open)(struct bus *bus);
	void (*write)(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count);
	void (*drain)(struct bus *bus); /* optional: sends what write() has queued */
	void (*close)(int fd);		/* optional: in place of close() */
};

struct bus {
	const struct bus_driver *driver;
	const struct bus_params *params;
	const struct panel_config *config;
	struct bus_stats *stats;
	struct bus_cost cost;
	int clock_hz;			    /* of an I2C adapter; 0 if it is not known */
	int first_register, register_count; /* see bus_select_registers() */
	int fd;
	bool was_linked; /* the device node had a link when it was opened */
	struct outputs pins;
	uint32_t wired_pins; /* BIT(enum pin) */
	int error;
	struct problem problem;
};

/* The bus borrows the rules, the configuration and the counters. */
int bus_open(const struct bus_driver *driver, const struct bus_params *params,
	     const struct panel_config *config, struct bus_stats *stats, struct bus **bus,
	     struct problem *problem);
void bus_close(struct bus *bus);

/* Fails once the kernel has taken the device's node away. Sends nothing. */
int bus_check_device(const struct bus *bus, struct problem *problem);

void bus_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count);

#define BUS_COMMANDS(bus, ...)                                  \
	bus_write(bus, false, (const uint8_t[]){ __VA_ARGS__ }, \
		  sizeof((const uint8_t[]){ __VA_ARGS__ }))

/*
 * For a device with registers, on I2C. Ends the transfer. From then on, bytes go to each of `count`
 * registers in turn, and every message starts with a register's number. `count` is 1 or 2.
 */
void bus_select_registers(struct bus *bus, int first, int count);

/* Ends the transfer, then waits. */
void bus_pause(struct bus *bus, int milliseconds);
void bus_pause_us(struct bus *bus, int microseconds);

/* Pulses the reset line, if there is one, and waits until the controller is ready. */
void bus_reset(struct bus *bus);

/* Ends the transfer, and returns the first failure since the bus was opened. */
int bus_commit(struct bus *bus, struct problem *problem);

/* For drivers. Sets the pins in `mask` in one kernel call for each chip where any changes. */
void bus_set_pins(struct bus *bus, uint32_t mask, uint32_t levels);

/* For drivers. Keeps the pins as they are for the shortest pulse that the chip accepts. */
void bus_hold_pins(const struct bus *bus);

static inline uint32_t pin_if(enum pin pin, bool high)
{
	return high ? BIT(pin) : 0;
}

/* For drivers. The level of CS that selects the chip, or that does not. */
static inline uint32_t bus_cs_level(const struct bus *bus, bool selected)
{
	return pin_if(PIN_CS, selected == bus->params->cs_active_high);
}

#endif
