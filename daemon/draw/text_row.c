/* SPDX-License-Identifier: MIT */
#include "daemon/draw/text_row.h"

#include "daemon/draw/shapes.h"

enum { GLYPH_BYTES_MAX = FONT_MAX_SIDE * FONT_MAX_SIDE / 8 };

/* Inline, since a call for each glyph makes short text measurably slower. */
static inline void draw_glyph(struct bitmap *bitmap, struct area clip, int x, int y,
			      const struct prepared *text, int index, unsigned int blend)
{
	struct glyph parts[GLYPH_PARTS_MAX];
	struct bitmap dots;

	if (!text->ascii) {
		glyph_draw(bitmap, clip, x, y, text->font, prepared_glyph(text, index), blend);
	} else if (font_file_glyph(&text->font->file, text->ascii[index], &dots)) {
		bitmap_blit(bitmap, clip, x, y, &dots, blend);
	} else {
		glyph_find(text->font, text->ascii[index], parts);
		glyph_draw(bitmap, clip, x, y, text->font, parts, blend);
	}
}

/* Gives the glyph's dots in those bits, which start as zeros. */
static struct bitmap render_glyph(const struct prepared *text, int index, uint8_t *bits)
{
	struct bitmap dots = { prepared_width(text, index), text->font->file.height, bits };

	draw_glyph(&dots, bitmap_area(&dots), 0, 0, text, index, BLEND_COPY);
	return dots;
}

struct area text_glyph_ink(struct pen pen, const struct prepared *text, int index)
{
	uint8_t bits[GLYPH_BYTES_MAX] = { 0 };
	const struct bitmap dots = render_glyph(text, index, bits);
	const int scale = pen_scale(pen);
	struct area ink = { 0 };

	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			if (bitmap_get(&dots, x, y))
				ink = area_union(ink, area_at(x * scale, y * scale, scale, scale));
	return ink;
}

static void draw_enlarged(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
			  const struct prepared *text, int index)
{
	uint8_t bits[GLYPH_BYTES_MAX] = { 0 };
	const struct bitmap dots = render_glyph(text, index, bits);

	draw_scaled(bitmap, clip, x, y, &dots, pen.scale, pen.scale, pen.inverse);
}

void text_row_draw(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
		   const struct prepared *text, struct row row)
{
	for (int i = row.start, width; i < row.end && x < clip.x1; i++, x += width) {
		width = prepared_width(text, i) * pen_scale(pen);
		if (!width || x + width <= clip.x0)
			continue;
		if (pen.scale > 1) {
			draw_enlarged(bitmap, clip, x, y, pen, text, i);
			continue;
		}
		draw_glyph(bitmap, clip, x, y, text, i, pen.inverse ? BLEND_INVERT : BLEND_COPY);
		if (pen.observer && area_contains(clip, area_at(x, y, width, pen_height(pen))))
			pen.observer->glyph_drawn(
				pen.observer, x, y,
				text->ascii ? text->ascii[i] : prepared_glyph(text, i)->code, &pen);
	}
}

struct row text_row_take(const struct prepared *text, int *next, int room, bool wrap)
{
	struct row row = { *next, *next, 0 }, shorter = row; /* up to the last place to break */

	for (; row.end < text->count; row.end++) {
		enum glyph_role role = prepared_role(text, row.end);
		int width = prepared_width(text, row.end);

		if (role == GLYPH_NEWLINE) {
			*next = row.end + 1;
			return row;
		}
		if (role != GLYPH_PLAIN) {
			shorter = row;
			*next = row.end + (role == GLYPH_SPACE);
		}
		if (wrap && row.width + width > room && row.end > row.start) {
			if (shorter.end > row.start)
				return shorter;
			break;
		}
		row.width += width;
	}
	*next = row.end;
	return row;
}
