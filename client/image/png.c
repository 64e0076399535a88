/* SPDX-License-Identifier: MIT */
#include <png.h>

#include "client/image/formats.h"

int read_png(struct span file, struct raster *raster, struct problem *problem)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	int error;

	if (!png_image_begin_read_from_memory(&image, file.data, file.size))
		return FAIL(problem, EINVAL, "a damaged PNG: %s", image.message);
	/* Without the flag, 16-bit pixels count as linear light, which is not how editors save
	 * them. */
	image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	image.format = PNG_FORMAT_GA;
	error = raster_allocate(raster, image.width, image.height, 2, problem);
	if (!error && !png_image_finish_read(&image, NULL, raster->pixels, 0, NULL))
		error = FAIL(problem, EINVAL, "a damaged PNG: %s", image.message);
	png_image_free(&image);
	if (!error)
		raster_flatten(raster);
	return error;
}
