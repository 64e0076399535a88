/* SPDX-License-Identifier: MIT */
/* The engine for graphic chips whose RAM is in pages of 8 rows. */
#ifndef LCDMUX_BACKENDS_PAGED_PAGED_H
#define LCDMUX_BACKENDS_PAGED_PAGED_H

#include "backends/chip.h"
#include "backends/paged/commands.h"
#include "backends/paged/cursor.h"

/* A chip's settings struct starts with these. */
struct paged_settings {
	int first_column, start_line, com_reverse, seg_reverse;
	int hardware_scroll; /* the planner may move the start line */
};

/* The keys for the size, the reset delay, the first column and the directions of the scan. */
extern const struct config_key paged_keys[];

/* Those of a chip of 64 lines whose start line moves the picture up and down. */
extern const struct config_key paged_scroll_keys[];

/* The registers that the engine works out, for a chip to send in the order that its maker gives. */
struct paged_registers {
	uint8_t contrast; /* the argument, dimmed if the glass has no backlight */
	uint8_t com, seg, start_line, polarity; /* whole commands */
	uint8_t backlight;			/* the level */
	bool asleep;
};

/* The operations of a chip on this engine. */
struct paged_chip {
	struct ram_layout layout; /* pages that the picture does not reach are kept blank */

	/* From any state to one in which it takes settings, with the display off. */
	void (*start)(struct bus *bus);

	/* Optional. Restores what start() set up, in case noise has changed it, without flicker. */
	void (*resync)(struct bus *bus);

	/* Sends those registers, and all of its own. */
	void (*configure)(struct bus *bus, struct paged_registers common);

	/* Sends those that have changed. */
	void (*update)(struct bus *bus, struct paged_registers before,
		       struct paged_registers after);

	/* Turns the display off or on. It may change the page and column addresses. */
	void (*set_asleep)(struct bus *bus, struct paged_registers common, bool was_asleep);
};

/* The update() of a chip that has the common commands. */
void paged_update(struct bus *bus, struct paged_registers before, struct paged_registers after);

extern const struct engine paged_engine;

#endif
