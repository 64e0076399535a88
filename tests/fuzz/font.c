/* SPDX-License-Identifier: MIT */
/* Font files. The input is the header, the first entry of the directory, and all after the
 * directory. */
#include "tests/fuzz/fuzz.h"

enum { KEPT = 20, DIRECTORY_END = 16 + 0x1100 * 4 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	size_t rest = size > KEPT ? size - KEPT : 0, file_size = rest ? DIRECTORY_END + rest : size;
	uint8_t *file = calloc(1, file_size + !file_size), bits[64 * 8] = { 0 };
	struct bitmap canvas = { 64, 64, bits }, glyph;
	struct font_file font;
	struct problem problem;

	REQUIRE(file);
	memcpy(file, data, size - rest);
	if (rest)
		memcpy(file + DIRECTORY_END, data + KEPT, rest);
	if (font_file_open(&font, (struct span){ file, file_size }, &problem) == 0)
		for (int32_t code = -1; code <= 256; code++)
			if (font_file_glyph(&font, code, &glyph))
				bitmap_blit(&canvas, bitmap_area(&canvas), 0, -(code % 8), &glyph,
					    BLEND_COPY);
	free(file);
	return 0;
}
