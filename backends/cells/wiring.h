/* SPDX-License-Identifier: MIT */
/*
 * The HD44780's row of 16 pins, on a backpack or on four or eight GPIO lines. The chip is never
 * read, since a 5 V module would drive a 3.3 V pin: every wait is for the slowest chip.
 */
#ifndef LCDMUX_BACKENDS_CELLS_WIRING_H
#define LCDMUX_BACKENDS_CELLS_WIRING_H

#include "backends/cells/backpack.h"

/*
 * E needs 450 ns. The rest is for level shifters, long wires, and GPIO controllers behind a link
 * that can deliver two writes closer together than they were made.
 */
enum { WIRING_PULSE_NS = 5000 };

#define WIRING_OPTIONAL_PINS (0xf0 << PIN_D0)

/* A chip's settings struct starts with these. */
struct wiring_settings {
	struct backpack_settings backpack;
	int byte_us;
};

/* The key for byte_us. */
extern const struct config_key wiring_keys[];

bool wiring_has_eight_lines(const struct cell_port *port);

/* The Function Set instruction for this glass and this number of lines. */
uint8_t wiring_function(const struct cell_port *port);

/* Brings the pins to rest, which may let E fall. A restart also waits for the chip to power up. */
void wiring_start(struct cell_port *port, bool restart);

/* Puts a byte on D7 to D0 and pulses E. Where D3 to D0 are not wired, its low half is lost. */
void wiring_strobe(struct cell_port *port, bool is_data, uint8_t byte);

void wiring_wait_for_byte(struct cell_port *port);

/* Waits for a time from the datasheet, stretched as byte-time is. */
void wiring_pause(struct cell_port *port, int microseconds);

/* For struct cell_chip. */
void wiring_write(struct cell_port *port, bool is_data, uint8_t byte);
void wiring_set_light(struct cell_port *port);

#endif
