/* SPDX-License-Identifier: MIT */
/* The engine for character chips. All of them follow one instruction set, with extensions. */
#ifndef LCDMUX_BACKENDS_CELLS_CELLS_H
#define LCDMUX_BACKENDS_CELLS_CELLS_H

#include "backends/cells/rom.h"
#include "backends/chip.h"

enum {
	CELLS_CLEAR = 0x01,
	CELLS_HOME = 0x02,
	CELLS_LEFT_TO_RIGHT = 0x06,
	CELLS_DISPLAY_OFF = 0x08,
	CELLS_DISPLAY_ON = 0x0c,
	CELLS_FUNCTION = 0x20, /* | the two below */
	CELLS_FUNCTION_8_BITS = 0x10,
	CELLS_FUNCTION_2_LINES = 0x08,
	CELLS_CGRAM = 0x40, /* | address */
	CELLS_DDRAM = 0x80, /* | address */
};

/* A chip's settings struct starts with these. */
struct cell_settings {
	int columns, rows;
	int split_row; /* the one row is two half rows to the chip */
	int custom_glyphs;
};

/* The keys for those settings, and for the reset delay. */
extern const struct config_key cell_keys[];

/* The connection to a chip. */
struct cell_port {
	struct bus *bus;
	const struct cell_settings *settings;
	bool backlight_on; /* as the frame asks */
	bool is_data;	   /* for the chip's own use: the last level of RS */
};

/* The operations of a chip on this engine. */
struct cell_chip {
	const struct rom_run *(*rom)(const struct panel_config *config);

	/* From any state to one in which it takes instructions. Only a restart may flash. */
	void (*synchronize)(struct cell_port *port, bool restart);

	/* Sends a byte, such that the next cannot come too soon. Clear and home take longer. */
	void (*write)(struct cell_port *port, bool is_data, uint8_t byte);

	/* Waits for as long as clear or home may take. */
	void (*wait_for_clear)(struct cell_port *port);

	/* Optional. Takes a level of the protocol. */
	void (*set_contrast)(struct cell_port *port, int level);

	/* Optional. Waits for the drive voltage, once a restart has set the contrast. */
	void (*wait_for_power)(struct cell_port *port);

	/* Optional. Called when port->backlight_on changes. */
	void (*set_light)(struct cell_port *port);
};

/* The instruction that sets 8 bits, and the number of lines that this glass has inside. */
static inline uint8_t cells_function(const struct cell_settings *settings)
{
	return CELLS_FUNCTION | CELLS_FUNCTION_8_BITS |
	       (settings->rows > 1 || settings->split_row ? CELLS_FUNCTION_2_LINES : 0);
}

extern const struct engine cell_engine;

#endif
