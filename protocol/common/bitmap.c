/* SPDX-License-Identifier: MIT */
#include "protocol/common/bitmap.h"

#include <errno.h>
#include <stdlib.h>

int bitmap_allocate(struct bitmap *bitmap, int width, int height)
{
	*bitmap = (struct bitmap){ width, height, calloc(1, bitmap_bytes(width, height)) };
	return bitmap->bits ? 0 : -ENOMEM;
}

/* The bits of a page that lie inside the area, which must reach into that page. */
static uint8_t page_mask(struct area area, int page)
{
	int top = max_int(area.y0 - page * 8, 0);
	int bottom = min_int(area.y1 - page * 8, 8);

	return 0xff << top & 0xff >> (8 - bottom);
}

void bitmap_fill(struct bitmap *bitmap, struct area area, bool dark)
{
	area = area_intersect(area, bitmap_area(bitmap));
	if (area_is_empty(area))
		return;
	for (int page = area.y0 / 8; page * 8 < area.y1; page++) {
		uint8_t *row = bitmap_page(bitmap, page);
		uint8_t mask = page_mask(area, page);
		uint8_t ink = dark ? mask : 0;

		if (mask == 0xff) {
			memset(row + area.x0, ink, area.x1 - area.x0);
			continue;
		}
		for (int x = area.x0; x < area.x1; x++)
			row[x] = (row[x] & ~mask) | ink;
	}
}

struct blending {
	int shift;
	uint8_t flip, mask, keep;
	uint8_t erase; /* flips the target before and after, so that setting a dot clears it */
};

/* Eight columns at a time. Bits that a shift moves into a neighbour's byte are masked off. */
static void blend_row(uint8_t *row, const uint8_t *upper, const uint8_t *lower, int count,
		      struct blending how)
{
	const uint64_t each = 0x0101010101010101, from_upper = each * (0xff >> how.shift);
	int i = 0;

	for (; i + 8 <= count; i += 8) {
		uint64_t above, below, old;

		memcpy(&above, upper + i, 8);
		memcpy(&below, lower + i, 8);
		memcpy(&old, row + i, 8);
		above = (above >> how.shift & from_upper) |
			(below << (8 - how.shift) & ~from_upper);
		old = ((old ^ each * how.erase) & each * how.keep) |
		      ((above ^ each * how.flip) & each * how.mask);
		old ^= each * how.erase;
		memcpy(row + i, &old, 8);
	}
	for (; i < count; i++) {
		uint8_t byte = (lower[i] << 8 | upper[i]) >> how.shift;

		row[i] = (((row[i] ^ how.erase) & how.keep) | ((byte ^ how.flip) & how.mask)) ^
			 how.erase;
	}
}

static void blend_area(struct bitmap *target, struct area area, int x, int y,
		       const struct bitmap *source, unsigned int blend)
{
	int count = area.x1 - area.x0, last_page = (source->height - 1) / 8;
	uint8_t flip = blend & BLEND_INVERT ? 0xff : 0, erase = blend & BLEND_ERASE ? 0xff : 0;

	for (int page = area.y0 / 8; page * 8 < area.y1; page++) {
		/*
		 * A target page straddles two source pages. Where one of them does not exist
		 * its bits are masked off, so any page may stand in for it.
		 */
		int next = (page * 8 - y + 8) / 8, shift = (page * 8 - y + 8) % 8;
		const uint8_t *upper = bitmap_page(source, max_int(next - 1, 0)) + (area.x0 - x);
		const uint8_t *lower =
			bitmap_page(source, min_int(next, last_page)) + (area.x0 - x);
		uint8_t *row = bitmap_page(target, page) + area.x0;
		uint8_t mask = page_mask(area, page);
		uint8_t keep = blend & (BLEND_TRANSPARENT | BLEND_ERASE) ? 0xff : ~mask;

		if (mask == 0xff && !shift && blend == BLEND_COPY) {
			memcpy(row, upper, count);
			continue;
		}
		blend_row(row, upper, lower, count,
			  (struct blending){ shift, flip, mask, keep, erase });
	}
}

/* For whole pages. The first is copied outside the loop, as a small glyph has no other. */
static void copy_pages(struct bitmap *target, struct area area, int x, int y,
		       const struct bitmap *source)
{
	const size_t count = area.x1 - area.x0;
	const uint8_t *from = bitmap_page(source, (area.y0 - y) / 8) + (area.x0 - x);
	uint8_t *to = bitmap_page(target, area.y0 / 8) + area.x0;

	memcpy(to, from, count);
	for (int top = area.y0 + 8; top < area.y1; top += 8) {
		to += target->width;
		from += source->width;
		memcpy(to, from, count);
	}
}

void bitmap_blit(struct bitmap *target, struct area clip, int x, int y, const struct bitmap *source,
		 unsigned int blend)
{
	struct area area = area_intersect(area_intersect(clip, bitmap_area(target)),
					  area_at(x, y, source->width, source->height));

	if (area_is_empty(area))
		return;
	/* Most text and most layers lie on whole pages. */
	if (blend == BLEND_COPY && (y | area.y0 | area.y1) % 8 == 0)
		copy_pages(target, area, x, y, source);
	else
		blend_area(target, area, x, y, source, blend);
}

/* Mirrors an 8x8 block about its diagonal, by swapping 1x1, 2x2 and 4x4 corners. */
static uint64_t transpose(uint64_t block)
{
	static const uint64_t corners[] = { 0x00aa00aa00aa00aa, 0x0000cccc0000cccc,
					    0x00000000f0f0f0f0 };

	for (int i = 0; i < 3; i++) {
		int distance = 7 << i;
		uint64_t differing = (block ^ block >> distance) & corners[i];

		block ^= differing | differing << distance;
	}
	return block;
}

void bitmap_from_rows(struct bitmap *bitmap, const uint8_t *rows)
{
	size_t stride = bitmap_rows_size(bitmap->width, 1);

	for (int y = 0; y < bitmap->height; y += 8) {
		for (int x = 0; x < bitmap->width; x += 8) {
			uint64_t block = 0;

			for (int i = 0; i < min_int(8, bitmap->height - y); i++)
				block |= (uint64_t)rows[(y + i) * stride + x / 8] << 8 * i;
			block = transpose(block);
			for (int i = 0; i < min_int(8, bitmap->width - x); i++)
				bitmap_page(bitmap, y / 8)[x + i] = block >> 8 * (7 - i);
		}
	}
}

void bitmap_to_rows(const struct bitmap *bitmap, uint8_t *rows)
{
	size_t stride = bitmap_rows_size(bitmap->width, 1);

	for (int y = 0; y < bitmap->height; y += 8) {
		for (int x = 0; x < bitmap->width; x += 8) {
			uint64_t block = 0;

			for (int i = 0; i < min_int(8, bitmap->width - x); i++)
				block |= (uint64_t)bitmap_page(bitmap, y / 8)[x + i] << 8 * (7 - i);
			block = transpose(block);
			for (int i = 0; i < min_int(8, bitmap->height - y); i++)
				rows[(y + i) * stride + x / 8] = block >> 8 * i;
		}
	}
}
