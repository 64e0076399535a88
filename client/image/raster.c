/* SPDX-License-Identifier: MIT */
#include "client/image/raster.h"

#include <stdlib.h>

int raster_check_size(int64_t width, int64_t height, int max_pixels, struct problem *problem)
{
	if (width < 1 || height < 1)
		return FAIL(problem, EINVAL, "the image is empty, or gives no size");
	if (width > RASTER_MAX_SIDE || height > RASTER_MAX_SIDE || width * height > max_pixels)
		return FAIL(problem, ENOSPC,
			    "%jdx%jd is too large; such an image may have %d pixels a side and %d "
			    "million in all",
			    (intmax_t)width, (intmax_t)height, RASTER_MAX_SIDE,
			    max_pixels / 1000000);
	return 0;
}

int raster_allocate(struct raster *raster, int64_t width, int64_t height, struct problem *problem)
{
	int error = raster_check_size(width, height, RASTER_MAX_PIXELS, problem);

	if (error)
		return error;
	*raster = (struct raster){ (int)width, (int)height,
				   calloc(width * height, sizeof(struct pixel)) };
	return raster->pixels ? 0 : problem_no_memory(problem);
}

int raster_copy(struct raster *copy, const struct raster *raster, struct problem *problem)
{
	const size_t size = (size_t)raster->width * raster->height * sizeof(struct pixel);
	struct pixel *pixels = malloc(size);

	if (!pixels)
		return problem_no_memory(problem);
	memcpy(pixels, raster->pixels, size);
	free(copy->pixels);
	*copy = (struct raster){ raster->width, raster->height, pixels };
	return 0;
}

static struct pixel average(const struct raster *raster, struct area area)
{
	const uint64_t count = max_int((area.x1 - area.x0) * (area.y1 - area.y0), 1);
	uint64_t ink = count - 1, alpha = count - 1; /* to round up */

	for (int y = area.y0; y < area.y1; y++) {
		for (int x = area.x0; x < area.x1; x++) {
			ink += raster_at(raster, x, y)->ink;
			alpha += raster_at(raster, x, y)->alpha;
		}
	}
	return (struct pixel){ ink / count, alpha / count };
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
