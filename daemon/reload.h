/* SPDX-License-Identifier: MIT */
/*
 * A reload: all of a new configuration, or none of it.
 *
 * All that can fail comes first and can be undone: the layers on a copy of the scene, the new
 * listeners, the buttons, and last the panel, which is claimed off the loop while clients go on.
 * Then everything switches within one turn of the loop.
 */
#ifndef LCDMUX_DAEMON_RELOAD_H
#define LCDMUX_DAEMON_RELOAD_H

#include "daemon/service.h"

/* Starts as { .service = ..., .done = ... }. */
struct reload {
	struct service *service;
	void (*done)(struct reload *reload, int error, const struct problem *problem);
	struct config *config; /* the new one, while it is being tried */
	bool inputs_touched;
};

/* Reads the configuration again. done() follows, from in here or later. One runs at a time. */
void reload_start(struct reload *reload);

/* The same for the configuration in use, with a panel of another size. It reads no file. */
void reload_resize(struct reload *reload, struct panel_size size);

static inline bool reload_is_running(const struct reload *reload)
{
	return reload->config;
}

#endif
