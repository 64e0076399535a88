/* SPDX-License-Identifier: MIT */
/* Outlines, lines and circles. Each is clipped to the bitmap. */
#ifndef LCDMUX_DAEMON_DRAW_SHAPES_H
#define LCDMUX_DAEMON_DRAW_SHAPES_H

#include "protocol/common/bitmap.h"

void draw_outline(struct bitmap *bitmap, struct area area, bool dark);

/* Has the same dots from either end. */
void draw_line(struct bitmap *bitmap, int x0, int y0, int x1, int y1, bool dark);

void draw_circle(struct bitmap *bitmap, int x, int y, int radius, bool dark);

/* Paints each dot of the source as a rectangle of that size, inside `clip` only. */
void draw_scaled(struct bitmap *bitmap, struct area clip, int x, int y, const struct bitmap *source,
		 int scale_x, int scale_y, bool inverse);

/* A rectangle that stands for each dot of a line, with its top left corner on that dot. */
struct brush {
	int width, height;
	bool dark;
};

void draw_thick_line(struct bitmap *bitmap, int x0, int y0, int x1, int y1, struct brush brush);

#endif
