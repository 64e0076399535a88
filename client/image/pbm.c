/* SPDX-License-Identifier: MIT */
/* PBM: "P1" with a digit for each pixel, or "P4" with a bit. 1 is black. */
#include <ctype.h>

#include "client/image/formats.h"

static void skip_comment(struct span *rest)
{
	if (span_starts(*rest, "#"))
		while (rest->size && rest->data[0] != '\n' && rest->data[0] != '\r')
			*rest = span_after(*rest, 1);
}

static void skip_space(struct span *rest)
{
	for (skip_comment(rest); rest->size && isspace(rest->data[0]); skip_comment(rest))
		*rest = span_after(*rest, 1);
}

static int64_t take_number(struct span *rest)
{
	int64_t number = 0;

	for (skip_space(rest); rest->size && isdigit(rest->data[0]); *rest = span_after(*rest, 1))
		if (number <= INT32_MAX)
			number = number * 10 + (rest->data[0] - '0');
	return number;
}

static int read_digits(struct span rest, struct raster *raster, struct problem *problem)
{
	for (int i = 0; i < raster->width * raster->height; i++) {
		skip_space(&rest);
		if (!span_starts(rest, "0") && !span_starts(rest, "1"))
			return FAIL(problem, EINVAL, "this PBM %s at pixel %d",
				    rest.size ? "has neither 0 nor 1" : "is cut short", i + 1);
		raster->pixels[i] = rest.data[0] == '1' ? RASTER_BLACK : RASTER_WHITE;
		rest = span_after(rest, 1);
	}
	return 0;
}

static int read_bits(struct span rest, struct raster *raster, struct problem *problem)
{
	const size_t size = bitmap_rows_size(raster->width, raster->height);
	const size_t stride = bitmap_rows_size(raster->width, 1);

	skip_comment(&rest);
	if (rest.size <= size)
		return FAIL(problem, EINVAL, "this PBM is cut short");
	/* One byte of white space ends the header, or two where a program on Windows wrote it. */
	rest = span_after(rest, rest.size == size + 2 && span_starts(rest, "\r\n") ? 2 : 1);
	for (int y = 0; y < raster->height; y++)
		for (int x = 0; x < raster->width; x++)
			raster->pixels[y * raster->width + x] =
				rest.data[y * stride + x / 8] & 0x80 >> x % 8 ? RASTER_BLACK
									      : RASTER_WHITE;
	return 0;
}

int read_pbm(struct span file, struct raster *raster, struct problem *problem)
{
	struct span rest = span_after(file, 2);
	int64_t width = take_number(&rest), height = take_number(&rest);
	int error = raster_allocate(raster, width, height, 1, problem);

	if (error)
		return error;
	return span_starts(file, "P1") ? read_digits(rest, raster, problem)
				       : read_bits(rest, raster, problem);
}
