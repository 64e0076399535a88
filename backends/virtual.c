/* SPDX-License-Identifier: MIT */
/* The virtual panel: a canvas with no hardware behind it. */
#include "backends/chip.h"

static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, LIMIT_SIDE), .default_value = 128 },
	{ CHIP_KEY_HEIGHT(1, LIMIT_SIDE), .default_value = 64 },
	{ CHIP_KEY_CONTRAST(0x3f), .default_value = 0x20 },
	{ 0 },
};

const struct chip virtual_chip = {
	.name = "virtual",
	.models = (const struct model[]){ { "virtual", .buses = BIT(BUS_VIRTUAL) }, { 0 } },
	.keys = { keys },
};
