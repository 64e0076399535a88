/* SPDX-License-Identifier: MIT */
/* GIF, through giflib. Frames are drawn over one another, on a canvas that starts clear. */
#include <gif_lib.h>
#include <stdlib.h>

#include "client/image/formats.h"

enum {
	/* Files are made for browsers, which slow a frame down if it asks for less than this. */
	SHORTEST_MS = 20,
	USUAL_MS = 100,
	DELAY_UNIT_MS = 10,
};

struct decoder {
	GifFileType *gif;
	struct frame_sink *sink;
	GraphicsControlBlock control; /* of the next frame */
	struct raster canvas;
	struct raster saved; /* what lay beneath a frame that is to be taken back */
};

static int read_callback(GifFileType *gif, GifByteType *bytes, int wanted)
{
	struct span *rest = gif->UserData;
	size_t count = min_size(wanted, rest->size);

	memcpy(bytes, rest->data, count);
	*rest = span_after(*rest, count);
	return (int)count;
}

static int refuse(int code, struct problem *problem)
{
	const char *reason = GifErrorString(code);

	return FAIL(problem, EINVAL, "this GIF is damaged, or cut short: %s",
		    reason ? reason : "it has no picture");
}

/* A block is its size and then its bytes. The loop count says how often to play it again. */
static bool read_extension(struct decoder *decoder)
{
	GifByteType *block;
	bool has_loops;
	int code;

	if (!DGifGetExtension(decoder->gif, &code, &block))
		return false;
	if (code == GRAPHICS_EXT_FUNC_CODE && block)
		DGifExtensionToGCB(block[0], block + 1, &decoder->control);
	has_loops = code == APPLICATION_EXT_FUNC_CODE && block &&
		    (span_is((struct span){ block + 1, block[0] }, "NETSCAPE2.0") ||
		     span_is((struct span){ block + 1, block[0] }, "ANIMEXTS1.0"));
	while (block) {
		if (!DGifGetExtensionNext(decoder->gif, &block))
			return false;
		if (has_loops && block && block[0] >= 3 && block[1] == 1) {
			const int repeats = block[2] | block[3] << 8;

			decoder->sink->plays = repeats ? repeats + 1 : PLAYS_FOR_EVER;
		}
	}
	return true;
}

/* Gives 1 for a frame, 0 at the end, and -1 for damage. Many a file lacks its end mark. */
static int find_frame(struct decoder *decoder)
{
	const struct span *rest = decoder->gif->UserData;
	GifRecordType type;

	decoder->control = (GraphicsControlBlock){ .TransparentColor = NO_TRANSPARENT_COLOR };
	while (rest->size) {
		if (!DGifGetRecordType(decoder->gif, &type))
			return -1;
		if (type == IMAGE_DESC_RECORD_TYPE)
			return DGifGetImageDesc(decoder->gif) && decoder->gif->Image.Width ? 1 : -1;
		if (type != EXTENSION_RECORD_TYPE)
			break;
		if (!read_extension(decoder))
			return -1;
	}
	return 0;
}

static struct pixel colour_of(const ColorMapObject *map, int index)
{
	if (!map || index >= map->ColorCount)
		return (struct pixel){ 0 };
	return pixel_from_colour(map->Colors[index].Red, map->Colors[index].Green,
				 map->Colors[index].Blue, RASTER_OPAQUE);
}

/* The part of the canvas that the current frame covers. */
static struct area frame_area(const struct decoder *decoder)
{
	const GifImageDesc *frame = &decoder->gif->Image;

	return area_intersect(area_at(frame->Left, frame->Top, frame->Width, frame->Height),
			      area_at(0, 0, decoder->canvas.width, decoder->canvas.height));
}

/* Reads every so many rows, as an interlaced file has them in each of its four passes. */
static bool read_rows(struct decoder *decoder, const struct pixel *palette, int first, int step)
{
	const GifImageDesc *frame = &decoder->gif->Image;
	const struct area area = frame_area(decoder);
	GifPixelType row[RASTER_MAX_SIDE];

	for (int y = frame->Top + first; y < frame->Top + frame->Height; y += step) {
		if (!DGifGetLine(decoder->gif, row, frame->Width))
			return false;
		for (int x = area.x0; x < area.x1 && y < area.y1; x++)
			if (palette[row[x - area.x0]].alpha)
				*raster_at(&decoder->canvas, x, y) = palette[row[x - area.x0]];
	}
	return true;
}

static int draw_frame(struct decoder *decoder, struct problem *problem)
{
	const GifImageDesc *frame = &decoder->gif->Image;
	const ColorMapObject *map = frame->ColorMap ? frame->ColorMap : decoder->gif->SColorMap;
	struct pixel palette[UINT8_MAX + 1] = { 0 };
	bool whole;

	if (!map)
		return refuse(D_GIF_ERR_NO_COLOR_MAP, problem);
	for (int i = 0; i < map->ColorCount; i++)
		if (i != decoder->control.TransparentColor)
			palette[i] = colour_of(map, i);
	whole = read_rows(decoder, palette, 0, frame->Interlace ? 8 : 1);
	for (int step = 8; frame->Interlace && whole && step > 1; step /= 2)
		whole = read_rows(decoder, palette, step / 2, step);
	return whole ? 0 : refuse(decoder->gif->Error, problem);
}

/* The background of a frame that has clear pixels is clear too. */
static void dispose(struct decoder *decoder)
{
	const int mode = decoder->control.DisposalMode;
	const struct area area = frame_area(decoder);
	const struct pixel background =
		decoder->control.TransparentColor == NO_TRANSPARENT_COLOR
			? colour_of(decoder->gif->SColorMap, decoder->gif->SBackGroundColor)
			: (struct pixel){ 0 };

	if (mode != DISPOSE_BACKGROUND && mode != DISPOSE_PREVIOUS)
		return;
	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++)
			*raster_at(&decoder->canvas, x, y) =
				mode == DISPOSE_PREVIOUS ? *raster_at(&decoder->saved, x, y)
							 : background;
}

static int pass_frame(struct decoder *decoder, struct problem *problem)
{
	const GifFileType *gif = decoder->gif;
	const GifImageDesc *frame = &gif->Image;
	const int delay = decoder->control.DelayTime * DELAY_UNIT_MS;
	int error = raster_check_size(frame->Width, max_int(frame->Height, 1), RASTER_MAX_PIXELS,
				      problem);

	if (!error && !decoder->canvas.pixels)
		error = raster_allocate(&decoder->canvas,
					max_int(gif->SWidth, frame->Left + frame->Width),
					max_int(gif->SHeight, frame->Top + frame->Height), problem);
	if (!error && decoder->control.DisposalMode == DISPOSE_PREVIOUS)
		error = raster_copy(&decoder->saved, &decoder->canvas, problem);
	if (!error)
		error = draw_frame(decoder, problem);
	if (!error)
		error = decoder->sink->take(decoder->sink, &decoder->canvas,
					    delay < SHORTEST_MS ? USUAL_MS : delay, problem);
	if (!error)
		dispose(decoder);
	return error;
}

/* Leaves the canvas as the sink last saw it, if that has had enough. */
static int decode(struct span file, struct frame_sink *sink, struct raster *canvas,
		  struct problem *problem)
{
	int code = 0, error = 0, found;
	struct decoder decoder = { .gif = DGifOpen(&file, read_callback, &code), .sink = sink };

	if (!decoder.gif)
		return refuse(code, problem);
	while (!error && (found = find_frame(&decoder)) > 0)
		error = pass_frame(&decoder, problem);
	if (!error && (found < 0 || !decoder.canvas.pixels))
		error = refuse(decoder.gif->Error, problem);
	DGifCloseFile(decoder.gif, &code);
	free(decoder.saved.pixels);
	*canvas = decoder.canvas;
	return min_int(error, 0);
}

int read_gif_frames(struct span file, struct frame_sink *sink, struct problem *problem)
{
	struct raster canvas = { 0 };
	int error = decode(file, sink, &canvas, problem);

	free(canvas.pixels);
	return error;
}

static int stop(struct frame_sink *sink, const struct raster *picture, int milliseconds,
		struct problem *problem)
{
	(void)sink;
	(void)picture;
	(void)milliseconds;
	(void)problem;
	return FRAMES_ENOUGH;
}

int read_gif(struct span file, struct raster *raster, struct problem *problem)
{
	return decode(file, &(struct frame_sink){ .take = stop }, raster, problem);
}
