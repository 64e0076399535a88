/* SPDX-License-Identifier: MIT */
#include "daemon/draw/glyph.h"

#include <uchar.h>
#include <utf8proc.h>

enum {
	FIRST_HIRAGANA = 0x3041,
	LAST_HIRAGANA = 0x3096,
	HIRAGANA_TO_KATAKANA = 0x60,
	FIRST_HALF_WIDTH = 0xff61,
	FIRST_SKIN_TONE = 0x1f3fb,
	LAST_SKIN_TONE = 0x1f3ff,
};

/* The code points that a character decomposes into. */
struct sequence {
	int count;
	int32_t codes[GLYPH_PARTS_MAX];
};

bool glyph_is_mark(int32_t code)
{
	utf8proc_category_t category = utf8proc_category(code);

	return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME ||
	       (code >= FIRST_SKIN_TONE && code <= LAST_SKIN_TONE);
}

static struct sequence decompose(int32_t code, utf8proc_option_t options)
{
	struct sequence sequence;

	sequence.count = (int)utf8proc_decompose_char(code, sequence.codes, GLYPH_PARTS_MAX,
						      options | UTF8PROC_DECOMPOSE, NULL);
	if (sequence.count < 1 || sequence.count > GLYPH_PARTS_MAX)
		return (struct sequence){ 1, { code } };
	return sequence;
}

static struct sequence compose(struct sequence sequence)
{
	sequence.count = (int)utf8proc_normalize_utf32(sequence.codes, sequence.count,
						       UTF8PROC_COMPOSE | UTF8PROC_STABLE);
	return sequence;
}

/* Gives "°C" for "℃". A lone accent's form is a space and a mark, which is no use. */
static struct sequence compatibility_form(int32_t code)
{
	struct sequence form = { 1, { code } };

	if (!utf8proc_get_property(code)->decomp_type)
		return form;
	form = compose(decompose(code, UTF8PROC_COMPAT));
	for (int i = 0; i < form.count; i++)
		if (glyph_is_mark(form.codes[i]))
			return (struct sequence){ 1, { code } };
	return form;
}

/* Kana as a character panel's ROM has them: half-width katakana, with the voicing mark apart. */
static struct sequence half_width_form(int32_t code)
{
	static const char16_t full_width[] = u"。「」、・ヲァィゥェォャュョッー"
					     u"アイウエオカキクケコサシスセソタチツテト"
					     u"ナニヌネノハヒフヘホマミムメモヤユヨ"
					     u"ラリルレロワン\u3099\u309a";
	static const char16_t unusual[] = u"゛゜ヮヵヶヰヱ", usual[] = u"\u3099\u309aワカケイエ";
	struct sequence form;

	if (code >= FIRST_HIRAGANA && code <= LAST_HIRAGANA)
		code += HIRAGANA_TO_KATAKANA;
	for (int i = 0; unusual[i]; i++)
		if (code == unusual[i])
			code = usual[i];
	form = decompose(code, 0);
	for (int part = 0; part < form.count; part++)
		for (int i = 0; full_width[i] && form.codes[part] < FIRST_HALF_WIDTH; i++)
			if (form.codes[part] == full_width[i])
				form.codes[part] = FIRST_HALF_WIDTH + i;
	return form;
}

static bool find_own(const struct font *font, int32_t code, struct glyph *glyph)
{
	struct bitmap dots;

	if (!font_file_glyph(&font->file, code, &dots))
		return false;
	*glyph = (struct glyph){ .code = code, .width = dots.width };
	return true;
}

static bool find_in_any_source(const struct font *font, int32_t code, struct glyph *glyph)
{
	struct bitmap dots;
	int source = font_search(font, code, &dots);

	if (source < 0)
		return false;
	*glyph = (struct glyph){ .code = code, .source = source, .width = dots.width };
	return true;
}

/*
 * Keeps the accent that makes the letter, if it can. Only letters qualify: without its stroke, "≠"
 * says the opposite.
 */
static bool find_without_accents(const struct font *font, int32_t code, struct glyph *glyph)
{
	enum { DOT_BELOW = 0x323 };
	const struct sequence apart = decompose(code, 0);
	const utf8proc_category_t category = utf8proc_category(code);

	if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LO || apart.count < 2 ||
	    !glyph_is_mark(apart.codes[1]))
		return false;
	if (apart.count > 2) {
		/* A dot below sorts first, but it is a tone mark, like those that sort last. */
		const int32_t own = apart.codes[apart.codes[1] == DOT_BELOW ? 2 : 1];
		const struct sequence pair =
			compose((struct sequence){ 2, { apart.codes[0], own } });

		if (pair.count == 1 && find_in_any_source(font, pair.codes[0], glyph))
			return true;
	}
	return find_in_any_source(font, apart.codes[0], glyph);
}

static bool find_with_fallbacks(const struct font *font, int32_t code, struct glyph *glyph)
{
	return find_in_any_source(font, code, glyph) || find_without_accents(font, code, glyph);
}

/* Gives the number of parts, or 0 unless all are found. */
static int find_all(const struct font *font, struct sequence sequence, struct glyph *parts,
		    bool (*find)(const struct font *font, int32_t code, struct glyph *glyph))
{
	for (int i = 0; i < sequence.count; i++)
		if (!find(font, sequence.codes[i], &parts[i]))
			return 0;
	return sequence.count;
}

static struct glyph box_for(const struct font *font, int32_t code)
{
	return (struct glyph){ .code = code, .width = font->box.width };
}

int glyph_find(const struct font *font, int32_t code, struct glyph parts[GLYPH_PARTS_MAX])
{
	struct sequence form;
	int count;

	code = font_visible_code(code);
	if (find_own(font, code, parts))
		return 1;
	form = compatibility_form(code);
	count = find_all(font, form, parts, find_own);
	if (!count)
		count = find_in_any_source(font, code, parts);
	if (!count && code >= u'、' && code <= u'ー')
		count = find_all(font, half_width_form(code), parts, find_own);
	if (!count && form.codes[0] != code)
		count = find_all(font, form, parts, find_with_fallbacks);
	if (!count)
		count = find_without_accents(font, code, parts);
	if (!count)
		parts[count++] = box_for(font, code);
	return count;
}

struct glyph glyph_find_fixed(const struct font *font, int32_t code)
{
	struct glyph parts[GLYPH_PARTS_MAX];

	if (find_own(font, font_visible_code(code), parts) ||
	    (glyph_find(font, code, parts) == 1 && parts[0].width == font->box.width))
		return parts[0];
	return box_for(font, code);
}

void glyph_add_mark(const struct font *font, struct glyph *glyph, int32_t mark)
{
	struct bitmap dots;
	int count = 0;

	while (count < GLYPH_MARKS_MAX && glyph->marks[count])
		count++;
	if (count < GLYPH_MARKS_MAX && mark <= UINT16_MAX &&
	    font_file_glyph(&font->sources[glyph->source]->file, mark, &dots) &&
	    dots.width <= glyph->width)
		glyph->marks[count] = mark;
}

/* A lower font's glyph stands on the line's baseline, as far as the line has room. */
static void assemble(struct bitmap *whole, const struct font *font, const struct glyph *glyph)
{
	const struct font *source = font->sources[glyph->source];
	const int top = min_int(max_int(font->baseline - source->baseline, 0),
				font->file.height - source->file.height);
	struct bitmap dots = font_glyph(source, glyph->code);

	memset(whole->bits, 0, bitmap_size(whole));
	bitmap_blit(whole, bitmap_area(whole), 0, top, &dots, BLEND_COPY);
	for (int i = 0; i < GLYPH_MARKS_MAX && glyph->marks[i]; i++) {
		dots = font_glyph(source, glyph->marks[i]);
		bitmap_blit(whole, bitmap_area(whole), (whole->width - dots.width) / 2, top, &dots,
			    BLEND_TRANSPARENT);
	}
}

void glyph_draw(struct bitmap *bitmap, struct area clip, int x, int y, const struct font *font,
		const struct glyph *glyph, unsigned int blend)
{
	const struct font *source = font->sources[glyph->source];
	uint8_t bits[FONT_MAX_SIDE * FONT_MAX_SIDE / 8];
	struct bitmap whole = { glyph->width, font->file.height, bits };

	if (source->file.height == font->file.height && !glyph->marks[0])
		whole = font_glyph(source, glyph->code);
	else
		assemble(&whole, font, glyph);
	bitmap_blit(bitmap, clip, x, y, &whole, blend);
}
