/* SPDX-License-Identifier: MIT */
/* An expander between I2C and a chip's four data lines: a PCF8574, an MCP23008 or an MCP23017. */
#ifndef LCDMUX_BACKENDS_CELLS_BACKPACK_H
#define LCDMUX_BACKENDS_CELLS_BACKPACK_H

#include "backends/cells/cells.h"

/* The settings struct of a chip that may be on a backpack starts with these. */
struct backpack_settings {
	struct cell_settings cells;
	int expander; /* PANEL_UNSET stands for a PCF8574 */
	int pins;     /* four bits for each signal: the number of its pin; or PANEL_UNSET */
	int port;     /* of an MCP23017 */
	int clock_hz; /* PANEL_UNSET to ask the adapter */
};

/* The keys for those settings, and for the address. */
extern const struct config_key backpack_keys[];

config_resolver backpack_resolve;

/* For struct chip's advise(). */
const char *backpack_advise(const struct panel_config *config);

/* From any state of the expander to that of backpack_idle(), without flicker. */
void backpack_start(struct cell_port *port);

/* Sets E and R/W low, and the backlight as it is wanted. */
void backpack_idle(struct cell_port *port);

/* Clocks four bits in. */
void backpack_strobe(struct cell_port *port, bool is_data, uint8_t nibble);

/* Keeps the next strobe from starting within that time, without ending the transfer. */
void backpack_wait(struct cell_port *port, int microseconds);

#endif
