/* SPDX-License-Identifier: MIT */
#include "backends/cells/wiring.h"

/* At the lowest clock that the HD44780's datasheet allows. */
enum { BYTE_US = 53 };

const struct config_key wiring_keys[] = {
	{ CHIP_KEY("byte-time", as_integer, struct wiring_settings, byte_us),
	  "microseconds that the chip needs for a byte", BYTE_US, 1000, .default_value = BYTE_US },
	{ 0 },
};

static bool on_backpack(const struct cell_port *port)
{
	return port->bus->config->bus == BUS_I2C;
}

static int byte_us(const struct cell_port *port)
{
	const struct wiring_settings *settings = panel_settings(port->bus->config);

	return settings->byte_us;
}

bool wiring_has_eight_lines(const struct cell_port *port)
{
	return port->bus->wired_pins & WIRING_OPTIONAL_PINS;
}

uint8_t wiring_function(const struct cell_port *port)
{
	const uint8_t function = cells_function(port->settings);

	return wiring_has_eight_lines(port) ? function : function & ~CELLS_FUNCTION_8_BITS;
}

void wiring_start(struct cell_port *port, bool restart)
{
	if (on_backpack(port))
		backpack_start(port);
	if (restart)
		bus_pause(port->bus, port->bus->config->reset_ms);
}

void wiring_strobe(struct cell_port *port, bool is_data, uint8_t byte)
{
	const uint8_t lines = wiring_has_eight_lines(port) ? byte : byte >> 4;

	if (on_backpack(port))
		backpack_strobe(port, is_data, lines);
	else
		bus_write(port->bus, is_data, &lines, 1);
}

void wiring_wait_for_byte(struct cell_port *port)
{
	if (on_backpack(port))
		backpack_wait(port, byte_us(port));
	else
		bus_pause_us(port->bus, byte_us(port));
}

void wiring_pause(struct cell_port *port, int microseconds)
{
	bus_pause_us(port->bus, microseconds * byte_us(port) / BYTE_US);
}

void wiring_write(struct cell_port *port, bool is_data, uint8_t byte)
{
	wiring_strobe(port, is_data, byte);
	if (!wiring_has_eight_lines(port))
		wiring_strobe(port, is_data, byte << 4);
	wiring_wait_for_byte(port);
}

void wiring_set_light(struct cell_port *port)
{
	if (on_backpack(port))
		backpack_idle(port);
}
