/* SPDX-License-Identifier: MIT */
/* The modules that lcdmux knows by name. */
#ifndef LCDMUX_BACKENDS_MODELS_H
#define LCDMUX_BACKENDS_MODELS_H

#include "backends/panel.h"

struct model {
	const char *name;
	enum chip chip;
	unsigned int buses; /* BIT(enum bus_kind); any model may also be virtual */
	int max_spi_hz;
	struct glass glass;
};

int model_find(const char *name, const struct model **model, struct problem *problem);

#endif
