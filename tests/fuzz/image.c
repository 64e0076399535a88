/* SPDX-License-Identifier: MIT */
/* Image files, down to dots. */
#include "client/image/image.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	uint8_t bits[24 * 2] = { 0 };
	struct problem problem;
	struct raster raster;

	if (image_read((struct span){ data, size }, &raster, &problem))
		return 0;
	raster_fit(&raster, 24, 16);
	REQUIRE(raster.width >= 1 && raster.width <= 24 && raster.height >= 1 &&
		raster.height <= 16);
	raster_to_dots(&raster, 128, size % 2,
		       &(struct bitmap){ raster.width, raster.height, bits });
	free(raster.pixels);
	return 0;
}
