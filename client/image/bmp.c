/* SPDX-License-Identifier: MIT */
/*
 * BMP, as Windows and OS/2 write it: a file header, one of several info headers, perhaps masks and
 * a palette, and rows from the bottom up. No small library reads all the kinds that are about.
 */
#include "client/image/formats.h"

enum {
	PIXELS_AT = 10,
	INFO_AT = 14,

	/* Sizes of the info header. OS/2's second may also be cut anywhere from 16 bytes on. */
	INFO_CORE = 12,
	INFO_WINDOWS = 40,
	INFO_WITH_ALPHA = 56,
	INFO_OS2 = 64,

	/* Places in it */
	CORE_WIDTH_AT = 4,
	CORE_HEIGHT_AT = 6,
	CORE_DEPTH_AT = 10,
	WIDTH_AT = 4,
	HEIGHT_AT = 8,
	DEPTH_AT = 14,
	COMPRESSION_AT = 16,
	MASKS_AT = 40,
};

enum compression { PLAIN, RLE8, RLE4, MASKED, JPEG, PNG, MASKED_WITH_ALPHA, RLE24, HUFFMAN };
enum escape { END_OF_ROW, END_OF_PICTURE, JUMP };
enum channel { RED, GREEN, BLUE, ALPHA, CHANNELS };

struct bmp {
	int64_t width, height;
	bool top_down;
	uint32_t info_size, depth, compression;
	uint32_t masks[CHANNELS];
	struct pixel palette[UINT8_MAX + 1];
	struct span pixels;
};

/* Gives 0 past the end. */
static uint32_t number_at(struct span bytes, size_t offset, size_t size)
{
	uint32_t number = 0;

	for (size_t i = 0; i < size && offset + size <= bytes.size; i++)
		number |= (uint32_t)bytes.data[offset + i] << 8 * i;
	return number;
}

static int fail_truncated(struct problem *problem)
{
	return FAIL(problem, EINVAL, "this BMP is damaged, or cut short");
}

static void read_info(struct span info, struct bmp *bmp)
{
	const bool core = info.size == INFO_CORE;

	bmp->width = (int32_t)number_at(info, core ? CORE_WIDTH_AT : WIDTH_AT, core ? 2 : 4);
	bmp->height = (int32_t)number_at(info, core ? CORE_HEIGHT_AT : HEIGHT_AT, core ? 2 : 4);
	bmp->depth = number_at(info, core ? CORE_DEPTH_AT : DEPTH_AT, 2);
	bmp->compression = number_at(info, COMPRESSION_AT, 4);
	bmp->top_down = bmp->height < 0;
	if (bmp->top_down)
		bmp->height = -bmp->height;
	/* OS/2 has its own meanings for two of the numbers. */
	if (bmp->compression == JPEG && bmp->depth == 24 &&
	    (info.size == INFO_OS2 || info.size < INFO_WINDOWS))
		bmp->compression = RLE24;
	if (bmp->compression == MASKED && bmp->depth == 1)
		bmp->compression = HUFFMAN;
}

/* Masks lie in the same place whether the info header counts them as its own or not. */
static void read_masks(struct span headers, struct bmp *bmp)
{
	static const uint32_t usual_16[CHANNELS] = { 0x7c00, 0x03e0, 0x001f };
	static const uint32_t usual_32[CHANNELS] = { 0xff0000, 0xff00, 0xff, 0xff000000 };
	const bool has_alpha =
		bmp->compression == MASKED_WITH_ALPHA || bmp->info_size >= INFO_WITH_ALPHA;

	if (bmp->compression == MASKED || bmp->compression == MASKED_WITH_ALPHA) {
		for (int i = 0; i < (has_alpha ? CHANNELS : ALPHA); i++)
			bmp->masks[i] = number_at(headers, MASKS_AT + 4 * i, 4);
		return;
	}
	memcpy(bmp->masks, bmp->depth == 16 ? usual_16 : usual_32, sizeof(bmp->masks));
	if (bmp->depth != 32)
		bmp->masks[ALPHA] = 0;
}

/* It reaches up to the pixels. An index beyond it is black. */
static void read_palette(struct span entries, struct bmp *bmp)
{
	const size_t entry_size = bmp->info_size == INFO_CORE ? 3 : 4;

	for (size_t i = 0; i < COUNT_OF(bmp->palette); i++) {
		uint32_t colour = number_at(entries, i * entry_size, 3);

		bmp->palette[i] = pixel_from_colour((uint8_t)(colour >> 16), (uint8_t)(colour >> 8),
						    (uint8_t)colour, RASTER_OPAQUE);
	}
}

static int level_of(uint32_t value, uint32_t mask)
{
	const int shift = mask ? __builtin_ctz(mask) : 0;
	const uint64_t level = (value & mask) >> shift, maximum = mask >> shift;

	if (maximum == UINT8_MAX || !maximum)
		return (int)level;
	return (int)((level * UINT8_MAX + maximum / 2) / maximum);
}

/* The pixel at place x of a row, which must hold it. */
static struct pixel pixel_in(const struct bmp *bmp, struct span row, size_t x)
{
	const size_t bit = x * bmp->depth;
	uint32_t value;

	if (bmp->depth <= 8)
		return bmp->palette[row.data[bit / 8] >> (8 - bmp->depth - bit % 8) &
				    ((1 << bmp->depth) - 1)];
	value = number_at(row, bit / 8, bmp->depth / 8);
	return pixel_from_colour(
		level_of(value, bmp->masks[RED]), level_of(value, bmp->masks[GREEN]),
		level_of(value, bmp->masks[BLUE]),
		bmp->masks[ALPHA] ? level_of(value, bmp->masks[ALPHA]) : RASTER_OPAQUE);
}

static void put(const struct bmp *bmp, struct raster *raster, int64_t x, int64_t y,
		struct pixel pixel)
{
	if (x < raster->width && y < raster->height)
		*raster_at(raster, (int)x, (int)(bmp->top_down ? y : raster->height - 1 - y)) =
			pixel;
}

static size_t bytes_for(const struct bmp *bmp, size_t pixels)
{
	return (pixels * bmp->depth + 7) / 8;
}

static int read_rows(struct bmp *bmp, struct raster *raster, struct problem *problem)
{
	const size_t used = bytes_for(bmp, raster->width), stride = (used + 3) / 4 * 4;
	bool visible = false;

	if (bmp->pixels.size < stride * (raster->height - 1) + used)
		return fail_truncated(problem);
	for (int y = 0; y < raster->height; y++) {
		for (int x = 0; x < raster->width; x++) {
			struct pixel pixel = pixel_in(bmp, span_after(bmp->pixels, y * stride), x);

			put(bmp, raster, x, y, pixel);
			visible |= pixel.alpha;
		}
	}
	if (visible)
		return 0;
	/* Many programs leave the place for alpha at zero, and mean nothing by it. */
	bmp->masks[ALPHA] = 0;
	return read_rows(bmp, raster, problem);
}

/*
 * A count and a value make a run; at 4 bits the value is two pixels that alternate. A count of 0
 * is followed by an escape, or by the number of pixels that come as they are, padded to 16 bits.
 */
static int read_runs(const struct bmp *bmp, struct raster *raster, struct problem *problem)
{
	struct span rest = bmp->pixels;
	int64_t x = 0, y = 0;

	while (rest.size >= 2 && y < raster->height) {
		const int count = rest.data[0], code = rest.data[1];
		size_t size = 2;

		if (count)
			size = 1 + bytes_for(bmp, 1);
		else if (code >= JUMP)
			size += code == JUMP ? 2 : (bytes_for(bmp, code) + 1) / 2 * 2;
		if (size > rest.size)
			break;
		if (count) {
			for (int i = 0; i < count; i++)
				put(bmp, raster, x++, y,
				    pixel_in(bmp, span_after(rest, 1),
					     bmp->depth == 4 ? i % 2 : 0));
		} else if (code == END_OF_PICTURE) {
			return 0;
		} else if (code == END_OF_ROW) {
			x = 0;
			y++;
		} else if (code == JUMP) {
			x += rest.data[2];
			y += rest.data[3];
		} else {
			for (int i = 0; i < code; i++)
				put(bmp, raster, x++, y, pixel_in(bmp, span_after(rest, 2), i));
		}
		rest = span_after(rest, size);
	}
	return y + (x >= raster->width) >= raster->height ? 0 : fail_truncated(problem);
}

static bool is_readable(const struct bmp *bmp)
{
	static const uint64_t depths[] = {
		[PLAIN] = BIT(1) | BIT(2) | BIT(4) | BIT(8) | BIT(16) | BIT(24) | BIT(32),
		[RLE8] = BIT(8),
		[RLE4] = BIT(4),
		[MASKED] = BIT(16) | BIT(24) | BIT(32),
		[MASKED_WITH_ALPHA] = BIT(16) | BIT(32),
		[RLE24] = BIT(24),
	};

	return bmp->compression < COUNT_OF(depths) && bmp->depth <= 32 &&
	       depths[bmp->compression] & BIT(bmp->depth);
}

int read_bmp(struct span file, struct raster *raster, struct problem *problem)
{
	const uint32_t start = number_at(file, PIXELS_AT, 4);
	struct bmp bmp = { .info_size = number_at(file, INFO_AT, 4) };
	struct span headers;
	int error;

	if (bmp.info_size < INFO_CORE || start < (uint64_t)INFO_AT + bmp.info_size ||
	    start > file.size)
		return fail_truncated(problem);
	headers = (struct span){ file.data + INFO_AT, start - INFO_AT };
	bmp.pixels = span_after(file, start);
	read_info((struct span){ headers.data, bmp.info_size }, &bmp);
	if (bmp.compression == PNG)
		return read_png(bmp.pixels, raster, problem);
	if (bmp.compression == JPEG && span_starts(bmp.pixels, "\xff\xd8"))
		return read_jpeg(bmp.pixels, raster, problem);
	if (!is_readable(&bmp))
		return FAIL(
			problem, EINVAL,
			"this BMP is damaged, or of a rare kind that is not read; save it as PNG");
	read_masks(headers, &bmp);
	read_palette(span_after(headers, bmp.info_size), &bmp);
	error = raster_allocate(raster, bmp.width, bmp.height, problem);
	if (error)
		return error;
	if (bmp.compression == RLE4 || bmp.compression == RLE8 || bmp.compression == RLE24)
		return read_runs(&bmp, raster, problem);
	return read_rows(&bmp, raster, problem);
}
