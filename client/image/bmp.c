/* SPDX-License-Identifier: MIT */
/* BMP, through stb_image. That pads a file that is cut short, so the length is checked here. */
#include <stb_image.h>

#include "client/image/formats.h"

enum { PIXELS_AT = 10, HEADER_SIZE_AT = 14, OLDEST_HEADER = 12, SHORTEST = 30 };

static int refuse(struct problem *problem)
{
	return FAIL(problem, EINVAL, "this BMP is damaged, or compressed; save it as PNG");
}

int read_bmp(struct span file, struct raster *raster, struct problem *problem)
{
	int width, height, channels, error;
	uint64_t rows, bits;

	if (file.size < SHORTEST ||
	    !stbi_info_from_memory(file.data, (int)file.size, &width, &height, &channels))
		return refuse(problem);
	/* With a negative height it runs from the top. */
	rows = height < 0 ? -(int64_t)height : height;
	error = raster_check_size(width, (int64_t)rows, problem);
	if (error)
		return error;
	bits = file.data[load_le32(file.data + HEADER_SIZE_AT) == OLDEST_HEADER ? 24 : 28];
	if (load_le32(file.data + PIXELS_AT) + (width * bits + 31) / 32 * 4 * rows > file.size)
		return FAIL(problem, EINVAL, "this BMP is cut short");
	raster->pixels = stbi_load_from_memory(file.data, (int)file.size, &raster->width,
					       &raster->height, &channels, 2);
	if (!raster->pixels)
		return refuse(problem);
	raster_flatten(raster);
	return 0;
}
