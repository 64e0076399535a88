/* SPDX-License-Identifier: MIT */
/* Colours: as people write them, as 0xRRGGBB, and as a framebuffer's pixels. */
#ifndef LCDMUX_BACKENDS_ROWS_COLOUR_H
#define LCDMUX_BACKENDS_ROWS_COLOUR_H

#include "backends/bus/fbdev.h"
#include "backends/chip.h"

enum { COLOUR_BLACK = 0x000000, COLOUR_WHITE = 0xffffff };

/* Stores an int. */
value_parser as_colour;

/* At a depth of 1 the colour is white if it is brighter than `other`, and else black. */
uint32_t colour_to_pixel(int colour, int other, const struct fbdev_mode *mode);

#endif
