/* SPDX-License-Identifier: MIT */
#include "daemon/draw/basic_font.h"

#include <sys/mman.h>

enum { WIDTH = 6, HEIGHT = 8 };

struct basic_glyph {
	int32_t code;
	uint8_t rows[HEIGHT]; /* from the top, with the leftmost dot in bit 7 */
};

/* fonts.mk makes the rows from the BDF files in this folder. */
static const struct basic_glyph glyphs[] = {
#include <basic_glyphs.inc>
};

static int add_glyph(struct buffer *file, const struct basic_glyph *source, int width, int height)
{
	/* A wider cell repeats the outer columns, so that both stems of a letter are alike. */
	static const int wide_columns[] = { 0, 0, 1, 2, 3, 4, 4, 5 };
	uint8_t bits[FONT_MAX_SIDE * FONT_MAX_SIDE / 8] = { 0 };
	struct bitmap glyph = { width, height, bits };

	for (int y = 0; y < height; y++) {
		const int row = source->rows[y * HEIGHT / height];

		for (int x = 0; x < width; x++)
			bitmap_fill(&glyph, area_at(x, y, 1, 1),
				    row & 0x80 >> (width == WIDTH ? x : wide_columns[x]));
	}
	return font_file_add(file, source->code, &glyph);
}

int basic_font_map(int width, int height, struct span *bytes, struct problem *problem)
{
	struct buffer file = { .limit = FONT_FILE_MAX };
	int result = font_file_begin(&file, height, width);
	void *map = MAP_FAILED;

	for (size_t i = 0; result >= 0 && i < COUNT_OF(glyphs); i++)
		result = add_glyph(&file, &glyphs[i], width, height);
	/* A shared mapping keeps its content when it is paged out, as a file's does. */
	if (result >= 0)
		map = mmap(NULL, file.size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1,
			   0);
	if (map != MAP_FAILED)
		*bytes = (struct span){ memcpy(map, file.data, file.size), file.size };
	buffer_release(&file);
	return map == MAP_FAILED ? problem_no_memory(problem) : 0;
}
