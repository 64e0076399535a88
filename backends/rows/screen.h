/* SPDX-License-Identifier: MIT */
/* Paints a picture into a framebuffer's memory. Failures stick in the bus, as its own do. */
#ifndef LCDMUX_BACKENDS_ROWS_SCREEN_H
#define LCDMUX_BACKENDS_ROWS_SCREEN_H

#include "backends/bus/bus.h"
#include "backends/bus/fbdev.h"
#include "protocol/common/bitmap.h"

/* Starts as { .bus = ..., .scale = ..., .msb_first = ... }. */
struct screen {
	struct bus *bus;
	int scale;
	bool msb_first;

	struct fbdev_mode mode;
	int left, top;	    /* the pixel at which the picture starts */
	uint32_t pixels[2]; /* for a clear dot, and for a set one */
	uint8_t *row;	    /* room for one row of pixels */
	uint8_t *memory;    /* the device's, if it is mapped */
};

/* Centres the panel's picture on a screen in that mode. One that is larger is cut off. */
int screen_set_mode(struct screen *screen, const struct fbdev_mode *mode, struct problem *problem);

void screen_release(struct screen *screen);

/* Paints an area of the picture. */
void screen_paint(struct screen *screen, const struct bitmap *picture, struct area dots);

/* Paints all of it, and what lies round it as clear dots. */
void screen_paint_all(struct screen *screen, const struct bitmap *picture);

/* Has the driver send what was painted, and returns the first failure. */
int screen_commit(struct screen *screen, struct problem *problem);

#endif
