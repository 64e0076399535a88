/* SPDX-License-Identifier: MIT */
#include "client/common/picture.h"

struct bitmap *picture_buffer_init(struct picture_buffer *buffer, int width, int height)
{
	buffer->dots = (struct bitmap){ width, height, buffer->bits };
	memset(buffer->bits, 0, bitmap_size(&buffer->dots));
	return &buffer->dots;
}

int picture_read(const struct lcdmux_value *picture, struct picture_buffer *buffer,
		 struct problem *problem)
{
	const struct lcdmux_value *rows = lcdmux_value_get(picture, "rows");
	int64_t width = lcdmux_value_integer(lcdmux_value_get(picture, "width"));
	int64_t height = lcdmux_value_integer(lcdmux_value_get(picture, "height"));

	if (width < 1 || width > LIMIT_SIDE || height < 1 || height > LIMIT_SIDE ||
	    !lcdmux_value_bytes(rows) ||
	    lcdmux_value_size(rows) != bitmap_rows_size((int)width, (int)height))
		return FAIL(problem, EPROTO, "the daemon sent a malformed picture");
	bitmap_from_rows(picture_buffer_init(buffer, (int)width, (int)height),
			 lcdmux_value_bytes(rows));
	return 0;
}

int picture_write_pbm(FILE *file, const struct bitmap *dots, int scale, struct problem *problem)
{
	const int width = dots->width * scale, height = dots->height * scale;

	fprintf(file, "P4\n%d %d\n", width, height);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x += 8)
			putc(picture_scaled_byte(dots, x, y, scale), file);
	return ferror(file) ? FAIL(problem, EIO, "%s", strerror(errno)) : 0;
}
