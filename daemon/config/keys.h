/* SPDX-License-Identifier: MIT */
/* Sections and their keys, which drive parsing, suggestions and --list-keys. Chips add to [panel].
 */
#ifndef LCDMUX_DAEMON_CONFIG_KEYS_H
#define LCDMUX_DAEMON_CONFIG_KEYS_H

#include <stdio.h>

#include "daemon/config/values.h"

enum section {
	SECTION_PANEL,
	SECTION_GPIO,
	SECTION_BACKLIGHT,
	SECTION_LISTEN,
	SECTION_SERVICE,
	SECTION_IDLE,
	SECTION_LCDPROC,
	SECTION_LAYER,	/* from here on they have names; a layer has the keys of [listen] too */
	SECTION_BUTTON, /* these three are in the order of enum input_kind */
	SECTION_ENCODER,
	SECTION_EVDEV,
};

enum { SECTION_COUNT = SECTION_EVDEV + 1 };

/* Ends with NULL. */
extern const char *const section_names[];

/* A key, and where its value goes. */
struct key_match {
	const struct config_key *key;
	void *place;
};

/*
 * Finds a key, in any letter case and with _ for -. Its place is in `target`, the section's struct;
 * or for a chip's key in `options`, where it is then marked as given.
 */
int key_find(enum section section, void *target, struct chip_options *options, const char *name,
	     struct key_match *match, struct problem *problem);

void keys_print(FILE *output);

#endif
