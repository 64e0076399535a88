/* SPDX-License-Identifier: MIT */
#include "daemon/draw/fit.h"

#include "daemon/draw/big_digits.h"
#include "daemon/draw/text_row.h"
#include "protocol/common/utf8.h"

/* Only fonts from this height on have the detail to be enlarged. */
enum { SHORTEST_SCALABLE = 16 };

struct candidate {
	struct pen pen;
	int missing; /* glyphs that show as boxes */
	bool fits;
	int64_t size; /* the dots that its glyphs cover, in the fonts that they come from */
};

static bool breaks_word(const struct prepared *text, struct row row, int next)
{
	return next == row.end && next < text->count && prepared_role(text, next) == GLYPH_PLAIN;
}

static bool fits(const struct prepared *text, int width, int height, bool wrap)
{
	for (int next = 0; next < text->count;) {
		const struct row row = text_row_take(text, &next, width, wrap);

		height -= text->font->file.height;
		if (height < 0 || row.width > width || breaks_word(text, row, next))
			return false;
	}
	return true;
}

static void measure(const struct prepared *text, struct candidate *candidate)
{
	for (int i = 0; i < text->count; i++) {
		const struct glyph *glyph = text->ascii ? NULL : prepared_glyph(text, i);
		const struct font *source = text->font->sources[glyph ? glyph->source : 0];
		struct bitmap dots;

		if (glyph && glyph->width && !font_file_glyph(&source->file, glyph->code, &dots))
			candidate->missing++;
		else
			candidate->size += (int64_t)prepared_width(text, i) * source->file.height;
	}
}

static struct candidate try_font(struct pen pen, struct area box, int tallest, bool wrap,
				 struct span text)
{
	const int width = box.x1 - box.x0, height = box.y1 - box.y0;
	const int most =
		pen.font->file.height < SHORTEST_SCALABLE ? 1 : tallest / pen.font->file.height;
	struct candidate candidate = { .pen = pen };
	struct prepared prepared;
	int scale = 0;

	prepare(&prepared, pen.font, text);
	measure(&prepared, &candidate);
	while (scale < most && fits(&prepared, width / (scale + 1), height / (scale + 1), wrap))
		scale++;
	prepared_release(&prepared);
	candidate.fits = scale > 0;
	candidate.pen.scale = scale;
	candidate.size *= (int64_t)scale * scale;
	return candidate;
}

/* Of two that come out alike, the one that is enlarged less has the finer detail. */
static bool is_better(const struct candidate *candidate, const struct candidate *best)
{
	if (candidate->missing != best->missing)
		return candidate->missing < best->missing;
	if (candidate->size != best->size)
		return candidate->size > best->size;
	return candidate->fits && candidate->pen.scale < best->pen.scale;
}

struct pen fit_pen(struct fit fit, struct pen pen, struct area box, bool wrap, struct span text)
{
	const int tallest = min_int(box.y1 - box.y0, fit.tallest ? fit.tallest : LIMIT_SIDE);
	struct candidate best;

	if (pen.cells)
		return pen;
	/* Preparing such a text for each font is slow, so its start picks a small one. */
	if (text.size > LIMIT_WIDGET_TEXT && !utf8_is_ascii(text)) {
		text.size = utf8_valid_length((struct span){ text.data, LIMIT_WIDGET_TEXT });
		box.x1 = box.x0;
	}
	pen.font = fit.fonts->small;
	best = try_font(pen, box, tallest, wrap, text);
	for (int size = 0; size < FONT_SIZE_COUNT && (best.fits || best.missing); size++) {
		struct candidate candidate;

		pen.font = fit.fonts->sizes[size];
		if (!pen.font || pen.font->file.height > tallest)
			continue;
		candidate = try_font(pen, box, tallest, wrap, text);
		if (is_better(&candidate, &best))
			best = candidate;
		if (!candidate.fits && pen.font->file.height >= SHORTEST_SCALABLE)
			break;
	}
	return best.pen;
}

void fit_text_box(struct bitmap *bitmap, struct area box, struct fit fit, struct pen pen,
		  struct layout layout, struct span text)
{
	const struct area visible = layout_visible(layout, box);
	const bool may_be_big = !fit.tallest || fit.tallest >= 2 * CELL_HEIGHT;

	bitmap_fill(bitmap, box, pen.inverse);
	layout.ellipsis = true;
	if (!pen.cells || !may_be_big || !big_digits_box(bitmap, visible, pen, layout, text))
		text_box(bitmap, visible, fit_pen(fit, pen, visible, layout.wrap, text), layout,
			 text);
}
