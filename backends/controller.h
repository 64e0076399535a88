/* SPDX-License-Identifier: MIT */
/* What a controller offers the back end. Its calls may block. */
#ifndef LCDMUX_BACKENDS_CONTROLLER_H
#define LCDMUX_BACKENDS_CONTROLLER_H

#include "backends/bus/bus.h"
#include "backends/frame.h"

/* Outlives the controller. */
struct attachment {
	const struct panel_config *config;
	struct bus *bus; /* open, for all but the serial and the virtual bus */
	struct traffic *traffic;
	struct cell_font cell_font;
};

struct controller {
	size_t size; /* of its state, which starts zeroed */

	/* Sends nothing. */
	int (*open)(void *state, const struct attachment *attachment, struct problem *problem);

	/* The first call is a FLUSH_RESTART. After a failure only close() is called. */
	int (*show)(void *state, const struct frame *frame, enum flush_kind kind,
		    struct problem *problem);

	/* Optional. Leaves the picture on the glass. */
	void (*close)(void *state);
};

extern const struct controller st756x_controller;
extern const struct controller st7032_controller;
extern const struct controller module9251_controller;

#endif
