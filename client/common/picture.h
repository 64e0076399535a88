/* SPDX-License-Identifier: MIT */
/* The picture of a screenshot or a frame. */
#ifndef LCDMUX_CLIENT_COMMON_PICTURE_H
#define LCDMUX_CLIENT_COMMON_PICTURE_H

#include <stdio.h>

#include "client/lib/lcdmux.h"
#include "protocol/common/bitmap.h"
#include "protocol/common/problem.h"
#include "protocol/limits.h"

/* Room for the largest picture. */
struct picture_buffer {
	struct bitmap dots;
	uint8_t bits[LIMIT_SIDE * LIMIT_SIDE / 8];
};

/* Gives its blank bitmap. */
struct bitmap *picture_buffer_init(struct picture_buffer *buffer, int width, int height);

int picture_read(const struct lcdmux_value *picture, struct picture_buffer *buffer,
		 struct problem *problem);

/* Eight pixels of the scaled picture, with the leftmost in bit 7. */
static inline uint8_t picture_scaled_byte(const struct bitmap *dots, int x, int y, int scale)
{
	int byte = 0;

	for (int bit = 0; bit < 8; bit++)
		byte = byte << 1 | bitmap_get(dots, (x + bit) / scale, y / scale);
	return byte;
}

/* Dark dots are black, and each is `scale` pixels a side. */
int picture_write_png(FILE *file, const struct bitmap *dots, int scale, struct problem *problem);
int picture_write_pbm(FILE *file, const struct bitmap *dots, int scale, struct problem *problem);

#endif
