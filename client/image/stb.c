/* SPDX-License-Identifier: MIT */
/* BMP and JPEG, through stb_image. It pads a file that is cut short, so that is checked here. */
#include <stb_image.h>
#include <stdlib.h>

#include "client/image/formats.h"

enum { BMP_PIXELS_AT = 10, BMP_HEADER_SIZE_AT = 14, BMP_OLDEST_HEADER = 12, BMP_SHORTEST = 30 };

static int refuse(const char *format, struct problem *problem)
{
	const char *reason = stbi_failure_reason();

	return FAIL(problem, EINVAL,
		    "this %s is damaged, or of a kind that cannot be read (%s); save it as PNG",
		    format, reason ? reason : "no reason given");
}

static int read_size(struct span file, const char *format, int *width, int *height,
		     struct problem *problem)
{
	int channels;

	if (!stbi_info_from_memory(file.data, (int)file.size, width, height, &channels))
		return refuse(format, problem);
	/* A BMP with a negative height runs from the top. */
	if (*height < 0 && *height >= -RASTER_MAX_SIDE)
		*height = -*height;
	return raster_check_size(*width, *height, problem);
}

static int read_pixels(struct span file, const char *format, struct raster *raster,
		       struct problem *problem)
{
	int channels;

	raster->pixels = stbi_load_from_memory(file.data, (int)file.size, &raster->width,
					       &raster->height, &channels, 2);
	if (!raster->pixels)
		return refuse(format, problem);
	raster_flatten(raster);
	return 0;
}

int read_bmp(struct span file, struct raster *raster, struct problem *problem)
{
	int width, height, error = read_size(file, "BMP", &width, &height, problem);
	uint64_t bits;

	if (error)
		return error;
	if (file.size < BMP_SHORTEST)
		return FAIL(problem, EINVAL, "this BMP is cut short");
	bits = file.data[load_le32(file.data + BMP_HEADER_SIZE_AT) == BMP_OLDEST_HEADER ? 24 : 28];
	if (load_le32(file.data + BMP_PIXELS_AT) + (width * bits + 31) / 32 * 4 * height >
	    file.size)
		return FAIL(problem, EINVAL, "this BMP is cut short");
	return read_pixels(file, "BMP", raster, problem);
}

int read_jpeg(struct span file, struct raster *raster, struct problem *problem)
{
	int width, height, error = read_size(file, "JPEG", &width, &height, problem);

	if (error)
		return error;
	if (!memmem(file.data, file.size, "\xff\xd9", 2))
		return FAIL(problem, EINVAL, "this JPEG is cut short");
	return read_pixels(file, "JPEG", raster, problem);
}
