/* SPDX-License-Identifier: MIT */
#include "client/image/image.h"

#include <stdlib.h>

#include "client/image/formats.h"
#include "protocol/common/encoding.h"

#define FORMATS "PNG, BMP, JPEG, GIF, WebP, Netpbm or XBM"

enum { TEXT_FILE_MAX = IMAGE_FILE_MAX / 2 };

static bool has_at(struct span file, size_t offset, const char *magic)
{
	return file.size >= offset && span_starts(span_after(file, offset), magic);
}

static int read_text_format(struct span file, struct raster *raster, struct problem *problem)
{
	struct buffer text = { .limit = TEXT_FILE_MAX + 1 };
	int line, error;

	if (file.size > TEXT_FILE_MAX)
		return FAIL(
			problem, ENOSPC,
			"too large for an image in text, which may have %d MiB, and in no other "
			"format that is read; save it as PNG",
			TEXT_FILE_MAX >> 20);
	error = encoding_read_text(file, NULL, &text, &line, problem);
	/* Only a comment could be in another encoding, so any that keeps ASCII will do. */
	if (error) {
		buffer_truncate(&text, 0);
		error = encoding_read_text(file, "ISO-8859-1", &text, &line, problem);
	}
	if (!error && is_plain_netpbm(span_trim(buffer_span(&text))))
		error = read_netpbm(span_trim(buffer_span(&text)), raster, problem);
	else if (!error && strstr((char *)text.data, "#define"))
		error = read_xbm((char *)text.data, raster, problem);
	else
		error = FAIL(problem, EINVAL, "%s " FORMATS " image",
			     file.size ? "not a" : "empty, so no");
	buffer_release(&text);
	return error;
}

static int refuse_by_name(struct span file, struct problem *problem)
{
	static const struct {
		size_t offset;
		const char *magic, *name;
	} others[] = {
		{ 4, "ftyp", "a HEIC, AVIF or video" },
		{ 0, "II*", "a TIFF" },
		{ 0, "MM", "a TIFF" },
		{ 0, "%PDF", "a PDF" },
		{ 0, "<svg", "an SVG" },
		{ 0, "<?xml", "an SVG or other XML" },
	};

	for (size_t i = 0; i < COUNT_OF(others); i++)
		if (has_at(file, others[i].offset, others[i].magic))
			return FAIL(problem, EINVAL,
				    "%s file, not a " FORMATS " image; save it as PNG",
				    others[i].name);
	return 0;
}

int image_read(struct span file, struct raster *raster, struct problem *problem)
{
	static const struct {
		size_t offset;
		const char *magic;
		int (*read)(struct span file, struct raster *raster, struct problem *problem);
	} formats[] = {
		{ 0, "\x89PNG", read_png },  { 0, "BM", read_bmp },    { 0, "\xff\xd8", read_jpeg },
		{ 0, GIF_MAGIC, read_gif },  { 0, "P4", read_netpbm }, { 0, "P5", read_netpbm },
		{ 0, "P6", read_netpbm },    { 0, "P7", read_netpbm }, { 8, "WEBP", read_webp },
		{ 0, "", read_text_format },
	};
	size_t format = 0;
	int error = refuse_by_name(file, problem);

	if (error)
		return error;
	while (!has_at(file, formats[format].offset, formats[format].magic))
		format++;
	*raster = (struct raster){ 0 };
	error = formats[format].read(file, raster, problem);
	if (error)
		free(raster->pixels);
	return error;
}
