/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/cell_text.h"

#include <endian.h>
#include <stdlib.h>

#include "daemon/draw/prepare.h"
#include "protocol/lcdproc/line.h"

static void draw_strip(const struct cell_font *font, struct span string, uint8_t *columns,
		       int length)
{
	struct bitmap strip = { length * CELL_WIDTH, CELL_HEIGHT, columns };

	memset(columns, 0, bitmap_size(&strip));
	text_line(&strip, bitmap_area(&strip), 0, 0, font->pen, string);
}

static cell_dots ascii_cell(const struct cell_font *font, uint8_t character)
{
	struct glyph parts[GLYPH_PARTS_MAX];
	uint8_t columns[CELL_WIDTH];

	if (font->layout.enlarged) {
		glyph_find(font->pen.font, character, parts);
		return cell_from_glyph(parts, 0);
	}
	draw_strip(font, (struct span){ &character, 1 }, columns, 1);
	return cell_from_columns(columns);
}

void cell_font_select(struct cell_font *font, const struct fonts *fonts,
		      struct cell_request request)
{
	if (font->pen.font && memcmp(&font->request, &request, sizeof(request)) == 0)
		return;
	font->request = request;
	font->layout = cell_layout_choose(fonts, request);
	font->pen = (struct pen){ .font = font->layout.font, .cells = request.character_panel };
	font->icons = &fonts->cells->file;
	font->generation++;
	for (size_t code = 0; code < COUNT_OF(font->ascii); code++)
		font->ascii[code] = ascii_cell(font, lcdproc_printable(code));
}

/* With room for its cells. */
static struct cell_text *allocate(int length, int cell_size, struct span utf8)
{
	const int size = length * cell_size;
	struct cell_text *text = malloc(sizeof(*text) + size + utf8.size);

	if (!text)
		return NULL;
	*text = (struct cell_text){ .length = length,
				    .cost = sizeof(*text) +
					    max_int(length * CELL_WIDTH, (int)utf8.size),
				    .source_size = utf8.size,
				    .cell_size = cell_size };
	memcpy(text->data + size, utf8.data, utf8.size);
	return text;
}

static struct cell_text *new_from_dots(const struct cell_font *font, struct span utf8)
{
	const int length =
		min_int((text_width(font->pen, utf8) + CELL_WIDTH - 1) / CELL_WIDTH, LIMIT_TEXT);
	struct cell_text *text = allocate(length, CELL_WIDTH, utf8);

	if (text)
		draw_strip(font, utf8, text->data, length);
	return text;
}

/* Gives how many cells the glyphs take, and stores those unless `data` is NULL. */
static int slice_glyphs(const struct cell_font *font, const struct prepared *glyphs, uint8_t *data)
{
	int length = 0;

	for (int i = 0; i < glyphs->count; i++) {
		const uint8_t *ascii = glyphs->ascii;
		const int slices =
			ascii ? 1 : cell_count_slices(&font->layout, prepared_glyph(glyphs, i));

		for (int slice = 0; slice < slices && length < LIMIT_TEXT; slice++, length++) {
			const cell_dots cell =
				htole64(ascii ? font->ascii[ascii[i]]
					      : cell_from_glyph(prepared_glyph(glyphs, i), slice));

			if (data)
				memcpy(data + length * sizeof(cell), &cell, sizeof(cell));
		}
	}
	return length;
}

static struct cell_text *new_from_glyphs(const struct cell_font *font, struct span utf8)
{
	struct prepared glyphs;
	struct cell_text *text;

	prepare(&glyphs, font->pen.font, utf8);
	if (glyphs.bidirectional && glyphs.count)
		prepared_reorder(&glyphs, 0, glyphs.count);
	text = allocate(slice_glyphs(font, &glyphs, NULL), sizeof(cell_dots), utf8);
	if (text)
		slice_glyphs(font, &glyphs, text->data);
	prepared_release(&glyphs);
	return text;
}

static struct cell_text *new_rendered(const struct cell_font *font, struct span utf8)
{
	return (font->layout.enlarged ? new_from_glyphs : new_from_dots)(font, utf8);
}

struct cell_text *cell_text_new(const struct cell_font *font, struct span string,
				enum cell_text_limit limit)
{
	uint8_t room[CELL_TEXT_LONG];
	struct cell_text *text;

	for (size_t i = 0; i < string.size; i++)
		if (string.data[i] >= COUNT_OF(font->ascii))
			return new_rendered(
				font, code_page_decode(&font->code_page, string, room, limit));
	text = malloc(sizeof(*text) + string.size);
	if (!text)
		return NULL;
	*text = (struct cell_text){ .length = string.size, .cost = sizeof(*text) + string.size };
	if (string.size)
		memcpy(text->data, string.data, string.size);
	return text;
}

void cell_text_set_font(struct cell_text **text, const struct cell_font *font)
{
	struct cell_text *old = *text, *rendered;

	if (!old || !old->source_size)
		return;
	rendered = new_rendered(
		font, (struct span){ old->data + old->length * old->cell_size, old->source_size });
	if (!rendered)
		return;
	rendered->cost = old->cost;
	*text = rendered;
	free(old);
}
