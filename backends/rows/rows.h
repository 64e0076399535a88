/* SPDX-License-Identifier: MIT */
/* The engine for graphic chips whose RAM is in rows, with several dots at each address. */
#ifndef LCDMUX_BACKENDS_ROWS_ROWS_H
#define LCDMUX_BACKENDS_ROWS_ROWS_H

#include "backends/chip.h"
#include "backends/rows/windows.h"

/* The part of a chip's RAM that the glass shows. */
struct rows_layout {
	int width, height; /* in dots; the engine rounds the width up to whole addresses */
	int address_dots;
	struct window_cost cost;
};

struct dot {
	int x, y;
};

/* The operations of a chip on this engine. */
struct rows_chip {
	/* It may have WINDOWS_MAX_SIDE rows, and as many addresses in each. */
	struct rows_layout (*layout)(const struct bus *bus);

	/* Optional, where RAM is not arranged as the glass is. Gives a dot's place in RAM. */
	struct dot (*locate)(const struct panel_config *config, struct dot on_glass);

	/* From any state to one with the display off. */
	void (*start)(struct bus *bus);

	/* From any state, and without flicker, sets the registers that the calls below do not. */
	void (*configure)(struct bus *bus);

	/* The window is in dots, and covers whole addresses. */
	void (*write)(struct bus *bus, const struct bitmap *ram, struct area window);

	void (*set_asleep)(struct bus *bus, bool asleep);

	/* Optional. The value is the chip's own. */
	void (*set_contrast)(struct bus *bus, int contrast);

	/* Optional. Without it, the engine inverts what it writes. */
	void (*set_inverted)(struct bus *bus, bool inverted);
};

extern const struct engine rows_engine;

/* Eight dots of a row, with the one at x in bit 7. */
uint8_t rows_byte(const struct bitmap *ram, int x, int y);

#endif
