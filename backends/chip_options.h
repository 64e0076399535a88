/* SPDX-License-Identifier: MIT */
/*
 * The keys of all chips, each once, with the values that a file gives them. A file may set such a
 * key before it names the model, so the values wait here until the chip is known.
 */
#ifndef LCDMUX_BACKENDS_CHIP_OPTIONS_H
#define LCDMUX_BACKENDS_CHIP_OPTIONS_H

#include "backends/config_key.h"

enum { CHIP_OPTIONS_MAX = 96 };

struct chip_option {
	struct config_key key; /* its range covers that of every chip that has the key */
	bool given;
	int value;
};

struct chip_options {
	int count;
	struct chip_option list[CHIP_OPTIONS_MAX];
};

/* Collects the keys from the chips' tables, with no value given. */
void chip_options_init(struct chip_options *options);

#endif
