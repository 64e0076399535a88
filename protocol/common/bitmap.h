/* SPDX-License-Identifier: MIT */
/*
 * The 1-bit picture, packed as the controllers pack it. A page is a strip 8 dots high, with one
 * byte for each column; pages follow one another from the top. A set bit is a dark dot.
 *
 *              x = 0   1   2 ...
 *     y = 0    bit 0   0   0
 *       ...      ...             bits[x]
 *     y = 7    bit 7   7   7
 *     y = 8    bit 0   0   0     bits[width + x]
 */
#ifndef LCDMUX_PROTOCOL_COMMON_BITMAP_H
#define LCDMUX_PROTOCOL_COMMON_BITMAP_H

#include "protocol/common/basics.h"

/* A half-open rectangle: x0 <= x < x1, y0 <= y < y1. */
struct area {
	int x0, y0, x1, y1;
};

/* Does not own its bits. Bits below the last row are zero. */
struct bitmap {
	int width, height;
	uint8_t *bits;
};

enum blend {
	BLEND_COPY = 0,
	BLEND_INVERT = 1,      /* the source is inverted first */
	BLEND_TRANSPARENT = 2, /* only its dark dots are copied */
	BLEND_ERASE = 4,       /* its dark dots make the target light, and the rest leave it */
};

static inline struct area area_at(int x, int y, int width, int height)
{
	return (struct area){ x, y, x + width, y + height };
}

static inline struct area area_intersect(struct area a, struct area b)
{
	return (struct area){ max_int(a.x0, b.x0), max_int(a.y0, b.y0), min_int(a.x1, b.x1),
			      min_int(a.y1, b.y1) };
}

static inline bool area_is_empty(struct area area)
{
	return area.x0 >= area.x1 || area.y0 >= area.y1;
}

static inline bool area_overlaps(struct area a, struct area b)
{
	return !area_is_empty(area_intersect(a, b));
}

static inline struct area area_move(struct area area, int x, int y)
{
	return (struct area){ area.x0 + x, area.y0 + y, area.x1 + x, area.y1 + y };
}

/* The smallest area that holds both. */
static inline struct area area_union(struct area a, struct area b)
{
	if (area_is_empty(a) || area_is_empty(b))
		return area_is_empty(a) ? b : a;
	return (struct area){ min_int(a.x0, b.x0), min_int(a.y0, b.y0), max_int(a.x1, b.x1),
			      max_int(a.y1, b.y1) };
}

static inline bool area_contains(struct area outer, struct area inner)
{
	return outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 &&
	       outer.y1 >= inner.y1;
}

/* The area between two corners, both included, given in any order. */
static inline struct area area_between(int x0, int y0, int x1, int y1)
{
	return (struct area){ min_int(x0, x1), min_int(y0, y1), max_int(x0, x1) + 1,
			      max_int(y0, y1) + 1 };
}

static inline size_t bitmap_bytes(int width, int height)
{
	return (size_t)width * ((height + 7) / 8);
}

static inline size_t bitmap_size(const struct bitmap *bitmap)
{
	return bitmap_bytes(bitmap->width, bitmap->height);
}

static inline uint8_t *bitmap_page(const struct bitmap *bitmap, int page)
{
	return bitmap->bits + (size_t)page * bitmap->width;
}

static inline struct area bitmap_area(const struct bitmap *bitmap)
{
	return area_at(0, 0, bitmap->width, bitmap->height);
}

static inline bool bitmap_holds(const struct bitmap *bitmap, int x, int y)
{
	return x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height;
}

/* Dots outside the bitmap read as light, and cannot be set. */
static inline bool bitmap_get(const struct bitmap *bitmap, int x, int y)
{
	return bitmap_holds(bitmap, x, y) && (bitmap_page(bitmap, y / 8)[x] >> y % 8 & 1);
}

static inline void bitmap_set(struct bitmap *bitmap, int x, int y, bool dark)
{
	if (bitmap_holds(bitmap, x, y)) {
		uint8_t *byte = &bitmap_page(bitmap, y / 8)[x];
		const uint8_t bit = 1 << y % 8;

		*byte = dark ? *byte | bit : *byte & ~bit;
	}
}

/* Gives a blank bitmap its own bits, for the caller to free(). Gives 0 or -ENOMEM. */
int bitmap_allocate(struct bitmap *bitmap, int width, int height);

void bitmap_fill(struct bitmap *bitmap, struct area area, bool dark);

/* Draws `source` with its corner at (x, y), inside `clip` only. `blend` is a set of enum blend. */
void bitmap_blit(struct bitmap *target, struct area clip, int x, int y, const struct bitmap *source,
		 unsigned int blend);

/* On the wire a picture is rows, as in PBM: padded to whole bytes, leftmost dot in bit 7. */
static inline size_t bitmap_rows_size(int width, int height)
{
	return (size_t)((width + 7) / 8) * height;
}

void bitmap_from_rows(struct bitmap *bitmap, const uint8_t *rows);
void bitmap_to_rows(const struct bitmap *bitmap, uint8_t *rows);

#endif
