/* SPDX-License-Identifier: MIT */
/*
 * Text as a row of cells. Anything beyond ASCII is rendered when it arrives and when the font
 * changes, so that drawing a screen costs the same for all text.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_CELL_TEXT_H
#define LCDMUX_DAEMON_LCDPROC_CELL_TEXT_H

#include "daemon/draw/text.h"
#include "daemon/lcdproc/cell.h"
#include "daemon/lcdproc/code_page.h"

struct cell_font {
	struct pen pen;
	const struct font_file *icons;
	struct cell_request request;
	struct cell_layout layout;
	struct code_page code_page;
	unsigned int generation; /* rises with each change of font or layout */
	cell_dots ascii[128];
};

struct cell_text {
	uint16_t length;      /* in cells */
	uint16_t cost;	      /* in bytes of its client's quota; the same in every font */
	uint16_t source_size; /* or 0 for ASCII */
	uint8_t cell_size;    /* in bytes: CELL_WIDTH, or all of an enlarged cell */
	uint8_t data[]; /* ASCII; or each cell, lowest byte first, and then their source in UTF-8 */
};

/* The font starts zeroed. */
void cell_font_select(struct cell_font *font, const struct fonts *fonts,
		      struct cell_request request);

/* For a reload, after which another font may have the same address. */
static inline void cell_font_invalidate(struct cell_font *font)
{
	font->pen.font = NULL;
}

/* Drawing takes time, so text beyond ASCII is cut after this many bytes of UTF-8. */
enum cell_text_limit { CELL_TEXT_SHORT = 160, CELL_TEXT_LONG = LIMIT_TEXT };

/* For the caller to free(), or NULL. */
struct cell_text *cell_text_new(const struct cell_font *font, struct span string,
				enum cell_text_limit limit);

/* Replaces the text, which may be NULL, with one in this font. Keeps it if memory runs out. */
void cell_text_set_font(struct cell_text **text, const struct cell_font *font);

static inline int cell_text_size(const struct cell_text *text)
{
	return text ? text->cost : 0;
}

static inline cell_dots cell_text_at(const struct cell_text *text, const struct cell_font *font,
				     int index)
{
	const uint8_t *bytes = text->data + index * text->cell_size;

	if (!text->source_size)
		return font->ascii[text->data[index]];
	return text->cell_size == CELL_WIDTH
		       ? cell_from_columns(bytes)
		       : load_le32(bytes) | (cell_dots)load_le32(bytes + 4) << 32;
}

#endif
