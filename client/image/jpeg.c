/* SPDX-License-Identifier: MIT */
/* JPEG, through libjpeg, which can shrink a large photograph as it decodes. */
#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

/* It must follow jpeglib.h, which sets what it offers. */
#include <jerror.h>

#include "client/image/exif.h"
#include "client/image/formats.h"
#include "protocol/limits.h"

enum {
	/* A file of several scans is held whole while it is decoded, and keeps the usual limit. */
	ONE_SCAN_MAX_PIXELS = 250000000,
	SCANS_MAX = 500,
	AMPLE_SIDE = LIMIT_SIDE * 6 / 5,
	MAX_REDUCTION = 8,
	EXIF_MARKER = JPEG_APP0 + 1,
	CMYK = 4,
};

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	jmp_buf escape;
	struct problem *problem;
};

static _Noreturn void escape(j_common_ptr jpeg, const char *reason)
{
	struct decoder *decoder = jpeg->client_data;

	problem_describe(decoder->problem, "this JPEG cannot be read: %s", reason);
	longjmp(decoder->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
	char reason[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, reason);
	escape(jpeg, reason);
}

/* Files from cameras often draw a warning, and are whole all the same. */
static void on_warning(j_common_ptr jpeg, int level)
{
	if (level < 0 && jpeg->err->msg_code == JWRN_JPEG_EOF)
		escape(jpeg, "it is cut short");
}

static void count_scans(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > SCANS_MAX)
		escape(jpeg, "it has hundreds of scans");
}

static struct span find_exif(j_decompress_ptr jpeg)
{
	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
		struct span content = { marker->data, marker->data_length };

		if (span_starts(content, "Exif"))
			return content;
	}
	return (struct span){ 0 };
}

/* The inks are stored as Adobe has them, with 255 for none. */
static struct pixel pixel_from_cmyk(const uint8_t *inks)
{
	return pixel_from_colour(inks[0] * inks[3] / UINT8_MAX, inks[1] * inks[3] / UINT8_MAX,
				 inks[2] * inks[3] / UINT8_MAX, RASTER_OPAQUE);
}

static void read_rows(j_decompress_ptr jpeg, struct raster *raster)
{
	JSAMPARRAY rows = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE,
						  raster->width * jpeg->output_components, 1);

	for (int y = 0; y < raster->height; y++) {
		jpeg_read_scanlines(jpeg, rows, 1);
		for (int x = 0; x < raster->width; x++)
			*raster_at(raster, x, y) =
				jpeg->output_components == CMYK
					? pixel_from_cmyk(&rows[0][CMYK * x])
					: pixel_from_grey(rows[0][x], RASTER_OPAQUE);
	}
}

static int decode(struct decoder *decoder, struct span file, struct raster *raster)
{
	j_decompress_ptr jpeg = &decoder->jpeg;
	int longest, error;

	jpeg_create_decompress(jpeg);
	jpeg->progress = &decoder->progress;
	jpeg_mem_src(jpeg, file.data, file.size);
	jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
	jpeg_read_header(jpeg, TRUE);
	error = raster_check_size(jpeg->image_width, jpeg->image_height,
				  jpeg_has_multiple_scans(jpeg) ? RASTER_MAX_PIXELS
								: ONE_SCAN_MAX_PIXELS,
				  decoder->problem);
	if (error)
		return error;
	longest = max_int((int)jpeg->image_width, (int)jpeg->image_height);
	jpeg->scale_num = jpeg->scale_denom = 1;
	while (jpeg->scale_denom < MAX_REDUCTION && longest / (2 * jpeg->scale_denom) >= AMPLE_SIDE)
		jpeg->scale_denom *= 2;
	jpeg->out_color_space = jpeg->num_components == CMYK ? JCS_CMYK : JCS_GRAYSCALE;
	jpeg_start_decompress(jpeg);
	error = raster_allocate(raster, jpeg->output_width, jpeg->output_height, decoder->problem);
	if (error)
		return error;
	read_rows(jpeg, raster);
	return exif_turn_upright(find_exif(jpeg), raster, decoder->problem);
}

static int decode_with_setjmp(struct decoder *decoder, struct span file, struct raster *raster)
{
	if (setjmp(decoder->escape))
		return -EINVAL;
	return decode(decoder, file, raster);
}

int read_jpeg(struct span file, struct raster *raster, struct problem *problem)
{
	struct decoder decoder = { .progress.progress_monitor = count_scans, .problem = problem };
	int error;

	decoder.jpeg.client_data = &decoder;
	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = on_error;
	decoder.errors.emit_message = on_warning;
	error = decode_with_setjmp(&decoder, file, raster);
	jpeg_destroy_decompress(&decoder.jpeg);
	return error;
}
