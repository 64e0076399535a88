/* SPDX-License-Identifier: MIT */
#include "client/image/raster.h"

#include <stdlib.h>

int raster_check_size(int64_t width, int64_t height, struct problem *problem)
{
	if (width < 1 || height < 1)
		return FAIL(problem, EINVAL, "the image is empty, or gives no size");
	if (width > RASTER_MAX_SIDE || height > RASTER_MAX_SIDE ||
	    width * height > RASTER_MAX_PIXELS)
		return FAIL(problem, ENOSPC,
			    "%jdx%jd is too large; an image may have %d pixels a side and %d "
			    "million in all",
			    (intmax_t)width, (intmax_t)height, RASTER_MAX_SIDE,
			    RASTER_MAX_PIXELS / 1000000);
	return 0;
}

int raster_allocate(struct raster *raster, int64_t width, int64_t height, int channels,
		    struct problem *problem)
{
	int error = raster_check_size(width, height, problem);

	if (error)
		return error;
	*raster = (struct raster){ (int)width, (int)height, calloc(width * height, channels) };
	return raster->pixels ? 0 : problem_no_memory(problem);
}

void raster_flatten(struct raster *raster)
{
	for (size_t i = 0; i < (size_t)raster->width * raster->height; i++) {
		int ink = RASTER_WHITE - raster->pixels[2 * i], alpha = raster->pixels[2 * i + 1];

		raster->pixels[i] = RASTER_WHITE - (ink * alpha + UINT8_MAX / 2) / UINT8_MAX;
	}
}

static uint8_t average(const struct raster *raster, struct area area)
{
	uint64_t sum = 0, count = 0;

	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++, count++)
			sum += raster->pixels[(size_t)y * raster->width + x];
	return count ? sum / count : RASTER_WHITE;
}

/* In place: each new pixel lies no later than the first of those that it averages. */
void raster_fit(struct raster *raster, int width, int height)
{
	const struct raster old = *raster;

	if (old.width <= width && old.height <= height)
		return;
	if (old.width * height > old.height * width)
		height = max_int((old.height * width + old.width / 2) / old.width, 1);
	else
		width = max_int((old.width * height + old.height / 2) / old.height, 1);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			raster->pixels[y * width + x] = average(
				&old, (struct area){ x * old.width / width, y * old.height / height,
						     (x + 1) * old.width / width,
						     (y + 1) * old.height / height });
	raster->width = width;
	raster->height = height;
}

/* Floyd and Steinberg's weights. */
static void pass_on(struct raster *raster, int x, int y, int error)
{
	static const struct {
		int right, down, sixteenths;
	} shares[] = { { 1, 0, 7 }, { -1, 1, 3 }, { 0, 1, 5 }, { 1, 1, 1 } };

	for (size_t i = 0; i < COUNT_OF(shares); i++) {
		int column = x + shares[i].right, row = y + shares[i].down;

		if (column >= 0 && column < raster->width && row < raster->height) {
			uint8_t *pixel = &raster->pixels[row * raster->width + column];

			*pixel = min_int(
				max_int(*pixel + error * shares[i].sixteenths / 16, RASTER_BLACK),
				RASTER_WHITE);
		}
	}
}

void raster_to_dots(struct raster *raster, int threshold, bool dither, struct bitmap *dots)
{
	for (int y = 0; y < raster->height; y++) {
		for (int x = 0; x < raster->width; x++) {
			int grey = raster->pixels[y * raster->width + x];
			bool dark = grey < threshold;

			bitmap_set(dots, x, y, dark);
			if (dither)
				pass_on(raster, x, y, grey - (dark ? RASTER_BLACK : RASTER_WHITE));
		}
	}
}
