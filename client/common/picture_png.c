/* SPDX-License-Identifier: MIT */
/* Writes a picture as PNG. It is apart from picture.c, so that only its callers need zlib. */
#include <arpa/inet.h>
#include <stdlib.h>
#include <zlib.h>

#include "client/common/picture.h"

static void write_chunk(FILE *file, const char *type, const void *data, size_t size)
{
	const uint32_t length = htonl(size);
	const uint32_t crc = htonl(crc32(crc32(0, (const Bytef *)type, 4), data, size));

	fwrite(&length, sizeof(length), 1, file);
	fputs(type, file);
	fwrite(data, 1, size, file);
	fwrite(&crc, sizeof(crc), 1, file);
}

/* One bit of grey for each pixel, where 0 is black. Each row starts with its filter, 0 for none. */
static void fill_png_rows(uint8_t *next, const struct bitmap *dots, int scale)
{
	for (int y = 0; y < dots->height * scale; y++) {
		*next++ = 0;
		for (int x = 0; x < dots->width * scale; x += 8)
			*next++ = ~picture_scaled_byte(dots, x, y, scale);
	}
}

int picture_write_png(FILE *file, const struct bitmap *dots, int scale, struct problem *problem)
{
	enum { HEADER_SIZE = 13 };
	const int width = dots->width * scale, height = dots->height * scale;
	const struct {
		uint32_t width, height;
		uint8_t depth, colour_type, compression, filter, interlace;
	} header = { htonl(width), htonl(height), .depth = 1 };
	const size_t size = bitmap_rows_size(width, height) + height;
	uLongf packed_size = compressBound(size);
	uint8_t *rows = malloc(size + packed_size);

	if (rows)
		fill_png_rows(rows, dots, scale);
	if (!rows || compress(rows + size, &packed_size, rows, size) != Z_OK) {
		free(rows);
		return problem_no_memory(problem);
	}
	fputs("\x89PNG\r\n\x1a\n", file);
	write_chunk(file, "IHDR", &header, HEADER_SIZE);
	write_chunk(file, "IDAT", rows + size, packed_size);
	write_chunk(file, "IEND", "", 0);
	free(rows);
	return ferror(file) ? FAIL(problem, EIO, "%s", strerror(errno)) : 0;
}
