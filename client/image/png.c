/* SPDX-License-Identifier: MIT */
/* PNG, through libpng. Its simplified reader would convert colours in a way of its own. */
#include <png.h>
#include <stdlib.h>

#include "client/image/exif.h"
#include "client/image/formats.h"

enum { RGBA = 4 };

struct decoder {
	png_structp png;
	png_infop info;
	struct span rest;
	uint8_t *row;
	struct problem *problem;
};

static void on_error(png_structp png, const char *reason)
{
	const struct decoder *decoder = png_get_error_ptr(png);

	problem_describe(decoder->problem, "a damaged PNG: %s", reason);
	png_longjmp(png, 1);
}

static void ignore(png_structp png, const char *warning)
{
	(void)png;
	(void)warning;
}

static void read_callback(png_structp png, uint8_t *bytes, size_t count)
{
	struct decoder *decoder = png_get_io_ptr(png);

	if (count > decoder->rest.size)
		png_error(png, "it is cut short");
	memcpy(bytes, decoder->rest.data, count);
	decoder->rest = span_after(decoder->rest, count);
}

/* An interlaced file comes as seven passes, each a grid of every so many pixels. */
static void read_grid(const struct decoder *decoder, struct raster *raster, int left, int top,
		      int across, int down)
{
	for (int y = top; y < raster->height && left < raster->width; y += down) {
		const uint8_t *next = decoder->row;

		png_read_row(decoder->png, decoder->row, NULL);
		for (int x = left; x < raster->width; x += across, next += RGBA)
			*raster_at(raster, x, y) = pixel_from_rgba(next);
	}
}

/* The orientation may follow the pixels. Damage there does the picture no harm. */
static void read_to_the_end(const struct decoder *decoder)
{
	if (setjmp(png_jmpbuf(decoder->png)) == 0)
		png_read_end(decoder->png, decoder->info);
}

static int decode(struct decoder *decoder, struct raster *raster)
{
	png_structp png = decoder->png;
	png_uint_32 exif_size = 0;
	uint8_t *exif = NULL;
	int error;

	png_set_read_fn(png, decoder, read_callback);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, decoder->info);
	error = raster_allocate(raster, png_get_image_width(png, decoder->info),
				png_get_image_height(png, decoder->info), decoder->problem);
	if (error)
		return error;
	decoder->row = malloc((size_t)raster->width * RGBA);
	if (!decoder->row)
		return problem_no_memory(decoder->problem);
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, RASTER_OPAQUE, PNG_FILLER_AFTER);
	png_read_update_info(png, decoder->info);
	if (png_get_interlace_type(png, decoder->info) == PNG_INTERLACE_NONE)
		read_grid(decoder, raster, 0, 0, 1, 1);
	else
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_grid(decoder, raster, PNG_PASS_START_COL(pass),
				  PNG_PASS_START_ROW(pass), PNG_PASS_COL_OFFSET(pass),
				  PNG_PASS_ROW_OFFSET(pass));
	read_to_the_end(decoder);
	png_get_eXIf_1(png, decoder->info, &exif_size, &exif);
	return exif_turn_upright((struct span){ exif, exif_size }, raster, decoder->problem);
}

static int decode_with_setjmp(struct decoder *decoder, struct raster *raster)
{
	if (setjmp(png_jmpbuf(decoder->png)))
		return -EINVAL;
	return decode(decoder, raster);
}

int read_png(struct span file, struct raster *raster, struct problem *problem)
{
	struct decoder decoder = { .rest = file, .problem = problem };
	int error;

	decoder.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &decoder, on_error, ignore);
	decoder.info = png_create_info_struct(decoder.png);
	error = decoder.info ? decode_with_setjmp(&decoder, raster) : problem_no_memory(problem);
	png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
	free(decoder.row);
	return error;
}
