/* SPDX-License-Identifier: MIT */
/* From a grey picture of an icon to dots, with lines that are even and unbroken. */
#ifndef LCDMUX_CLIENT_MKFONT_GRID_FIT_H
#define LCDMUX_CLIENT_MKFONT_GRID_FIT_H

#include "protocol/common/font_file.h"

/* How much of each sample is ink, from 0 to 255. */
struct coverage {
	int side;
	uint8_t samples[FONT_MAX_SIDE * FONT_MAX_SIDE * 4];
};

/* Makes it blank, and of the right size for an icon of so many dots a side. */
void coverage_clear(struct coverage *coverage, int dots);

void grid_fit(const struct coverage *coverage, struct bitmap *dots);

#endif
