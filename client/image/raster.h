/* SPDX-License-Identifier: MIT */
/* A grey picture, which every format is read into. */
#ifndef LCDMUX_CLIENT_IMAGE_RASTER_H
#define LCDMUX_CLIENT_IMAGE_RASTER_H

#include "protocol/common/bitmap.h"
#include "protocol/common/problem.h"

enum {
	RASTER_MAX_SIDE = 16384,
	RASTER_MAX_PIXELS = 64000000,
	RASTER_BLACK = 0,
	RASTER_WHITE = 255,
	RASTER_OPAQUE = 255,
};

/* All zeros is clear. */
struct pixel {
	uint8_t ink; /* how much it darkens a white background: never more than its alpha */
	uint8_t alpha;
};

/* Owns its pixels, which are rows from the top. */
struct raster {
	int width, height;
	struct pixel *pixels;
};

static inline struct pixel pixel_from_grey(int grey, int alpha)
{
	return (struct pixel){ ((RASTER_WHITE - grey) * alpha + RASTER_OPAQUE / 2) / RASTER_OPAQUE,
			       alpha };
}

/* The luma of ITU-R BT.601, from the values as they are stored. A JPEG holds just that. */
static inline struct pixel pixel_from_colour(int red, int green, int blue, int alpha)
{
	return pixel_from_grey((299 * red + 587 * green + 114 * blue + 500) / 1000, alpha);
}

static inline struct pixel pixel_from_rgba(const uint8_t *bytes)
{
	return pixel_from_colour(bytes[0], bytes[1], bytes[2], bytes[3]);
}

static inline struct pixel pixel_from_bit(bool black)
{
	return pixel_from_grey(black ? RASTER_BLACK : RASTER_WHITE, RASTER_OPAQUE);
}

static inline struct pixel *raster_at(const struct raster *raster, int x, int y)
{
	return &raster->pixels[(size_t)y * raster->width + x];
}

/* Holds a declared size to the limits, before anything is allocated for it. */
int raster_check_size(int64_t width, int64_t height, int max_pixels, struct problem *problem);

/* Checks the size, and makes a clear raster. */
int raster_allocate(struct raster *raster, int64_t width, int64_t height, struct problem *problem);

/* Frees the pixels that the copy had, which may be NULL. */
int raster_copy(struct raster *copy, const struct raster *raster, struct problem *problem);

/* Shrinks it to fit, in proportion. What fits already stays as it is. */
void raster_fit(struct raster *raster, int width, int height);

#endif
