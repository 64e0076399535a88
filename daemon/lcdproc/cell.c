/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/cell.h"

#include "daemon/draw/shapes.h"
#include "protocol/command.h"

#define TOP_DOTS UINT64_C(0x010101010101)
#define UNDERLINE_DOTS UINT64_C(0x008080808080)

enum cell_kind { KIND_DOTS, KIND_LEFT_PART, KIND_LOWER_PART, KIND_GLYPH };

/* The first bit of each field. A field ends where the next one of its line starts. */
/* clang-format off */
enum { CODE_AT = 0, SOURCE_AT = 21, WIDTH_AT = 25, SLICE_AT = 32, MARK_AT = 34, SECOND_MARK_AT = 47, GLYPH_END = 60 };
enum { PART_AT = 48, UNDERLINED_AT = 61, KIND_AT = 62 };
/* clang-format on */

static int field(cell_dots cell, int at, int end)
{
	return (int)(cell >> at & (BIT(end - at) - 1));
}

static cell_dots placed(int value, int at)
{
	return (cell_dots)value << at;
}

int cell_count_slices(const struct cell_layout *layout, const struct glyph *glyph)
{
	return min_int((glyph->width + layout->advance - 1) / layout->advance, CELL_MAX_SLICES);
}

/* The marks of living scripts come early in Unicode. Any other is left off. */
static cell_dots placed_mark(int mark, int at)
{
	return mark < (int)BIT(SECOND_MARK_AT - MARK_AT) ? placed(mark, at) : 0;
}

cell_dots cell_from_glyph(const struct glyph *glyph, int slice)
{
	if (glyph->code == ' ' && !glyph->marks[0])
		return 0;
	return placed(KIND_GLYPH, KIND_AT) | placed(glyph->code, CODE_AT) |
	       placed(glyph->source, SOURCE_AT) | placed(glyph->width, WIDTH_AT) |
	       placed(slice, SLICE_AT) | placed_mark(glyph->marks[0], MARK_AT) |
	       placed_mark(glyph->marks[1], SECOND_MARK_AT);
}

cell_dots cell_left_part(const struct cell_layout *layout, cell_dots dots, int width)
{
	if (layout->enlarged)
		return dots | placed(KIND_LEFT_PART, KIND_AT) | placed(width, PART_AT);
	return dots & (BIT(8 * width) - 1);
}

cell_dots cell_lower_part(const struct cell_layout *layout, cell_dots dots, int height)
{
	if (layout->enlarged)
		return dots | placed(KIND_LOWER_PART, KIND_AT) | placed(height, PART_AT);
	return dots & TOP_DOTS * (BIT(CELL_HEIGHT) - BIT(CELL_HEIGHT - height));
}

cell_dots cell_underlined(const struct cell_layout *layout, cell_dots cell)
{
	return cell | (layout->enlarged ? BIT(UNDERLINED_AT) : UNDERLINE_DOTS);
}

/* The last of a cell's dots is a gap. The others are spread so that a symmetric shape stays so. */
static int stretched_edge(int index, int count, int size)
{
	const int inked = size - size / count;

	return index == count ? size : (2 * index * inked + count - 1) / (2 * (count - 1));
}

static void paint_stretched(cell_dots dots, struct bitmap *picture, struct area box,
			    struct area clip)
{
	const int width = box.x1 - box.x0, height = box.y1 - box.y0;

	for (dots &= BIT(PART_AT) - 1; dots; dots &= dots - 1) {
		const int x = __builtin_ctzll(dots) / 8, y = __builtin_ctzll(dots) % 8;
		const struct area dot = { stretched_edge(x, CELL_WIDTH, width),
					  stretched_edge(y, CELL_HEIGHT, height),
					  stretched_edge(x + 1, CELL_WIDTH, width),
					  stretched_edge(y + 1, CELL_HEIGHT, height) };

		bitmap_fill(picture, area_intersect(area_move(dot, box.x0, box.y0), clip), true);
	}
}

static void paint_enlarged_glyph(const struct cell_layout *layout, const struct glyph *glyph,
				 struct bitmap *picture, struct area clip, int left, int top)
{
	uint8_t bits[FONT_MAX_SIDE * FONT_MAX_SIDE / 8] = { 0 };
	struct bitmap dots = { glyph->width, layout->font->file.height, bits };

	glyph_draw(&dots, bitmap_area(&dots), 0, 0, layout->font, glyph, BLEND_COPY);
	draw_scaled(picture, clip, left, top, &dots, layout->scale_x, layout->scale_y, false);
}

/* A glyph lies in the middle of its cells. */
static void paint_glyph(const struct cell_layout *layout, cell_dots cell, struct bitmap *picture,
			struct area box)
{
	const struct glyph glyph = {
		.code = field(cell, CODE_AT, SOURCE_AT),
		.source = field(cell, SOURCE_AT, WIDTH_AT),
		.width = field(cell, WIDTH_AT, SLICE_AT),
		.marks = { field(cell, MARK_AT, SECOND_MARK_AT),
			   field(cell, SECOND_MARK_AT, GLYPH_END) },
	};
	const int spare =
		cell_count_slices(layout, &glyph) * layout->width - glyph.width * layout->scale_x;
	const int x = box.x0 - field(cell, SLICE_AT, MARK_AT) * layout->width + spare / 2;
	const int y = box.y0 + (layout->height - layout->font->file.height * layout->scale_y) / 2;

	/* For want of memory, a text may have kept the glyphs of an earlier font. */
	if (glyph.source >= layout->font->source_count)
		return;
	if (layout->scale_y > 1)
		paint_enlarged_glyph(layout, &glyph, picture, box, x, y);
	else
		glyph_draw(picture, box, x, y, layout->font, &glyph, BLEND_COPY);
}

static void paint_enlarged(const struct cell_layout *layout, cell_dots cell, struct bitmap *picture,
			   struct area box)
{
	const enum cell_kind kind = cell >> KIND_AT;
	struct area clip = box;

	bitmap_fill(picture, box, false);
	if (kind == KIND_LEFT_PART)
		clip.x1 = box.x0 + field(cell, PART_AT, UNDERLINED_AT);
	if (kind == KIND_LOWER_PART)
		clip.y0 = box.y1 - field(cell, PART_AT, UNDERLINED_AT);
	if (kind == KIND_GLYPH)
		paint_glyph(layout, cell, picture, box);
	else
		paint_stretched(cell, picture, box, clip);
	if (cell & BIT(UNDERLINED_AT))
		paint_stretched(UNDERLINE_DOTS, picture, box, box);
}

struct area cell_paint(const struct cell_layout *layout, cell_dots cell, struct bitmap *picture,
		       int column, int row)
{
	const struct area box = area_at(column * layout->width, row * layout->height, layout->width,
					layout->height);
	uint8_t columns[CELL_WIDTH];

	if (layout->enlarged) {
		paint_enlarged(layout, cell, picture, box);
		return box;
	}
	for (int x = 0; x < CELL_WIDTH; x++)
		columns[x] = cell >> 8 * x;
	bitmap_blit(picture, box, box.x0, box.y0,
		    &(struct bitmap){ CELL_WIDTH, CELL_HEIGHT, columns }, BLEND_COPY);
	return box;
}
