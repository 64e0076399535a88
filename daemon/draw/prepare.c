/* SPDX-License-Identifier: MIT */
#include "daemon/draw/prepare.h"

#include <utf8proc.h>

#include "protocol/common/utf8.h"

enum {
	NEXT_LINE = 0x85,
	NO_BREAK_SPACE = 0xa0,
	ARABIC_LETTER_MARK = 0x61c,
	FIGURE_SPACE = 0x2007,
	ZERO_WIDTH_SPACE = 0x200b,
	LINE_SEPARATOR = 0x2028,
	PARAGRAPH_SEPARATOR = 0x2029,
	NARROW_NO_BREAK_SPACE = 0x202f,

	DECOMPOSITION_MAX = 4, /* no character has a longer canonical one */
	ACCENTS_MAX = 8,       /* on one letter; this bounds their sorting */
	WORD_MAX = 64,	       /* a passage ends at a space if there is one this near its limit */
	LEVEL_MAX = 6,	       /* each costs a pass over the line, and real text reaches 3 or 4 */
};

static bool is_within(int32_t code, int32_t first, int32_t last)
{
	return code >= first && code <= last;
}

static bool is_newline(int32_t code)
{
	return code == '\n' || code == NEXT_LINE || code == LINE_SEPARATOR ||
	       code == PARAGRAPH_SEPARATOR;
}

/* These are not drawn, but have a say in breaking, joining or direction. */
static bool is_format_control(int32_t code)
{
	return code == ARABIC_LETTER_MARK || is_within(code, ZERO_WIDTH_SPACE, 0x200f) ||
	       is_within(code, 0x202a, 0x202e) || is_within(code, 0x2066, 0x2069);
}

/* From the CJK radicals on, scripts have no spaces, but for the forms of Hebrew and Arabic. */
static bool is_unspaced(int32_t code)
{
	return code >= 0x2e80 && !is_within(code, 0xfb00, 0xfdff) &&
	       !is_within(code, 0xfe70, 0xfeff) && !is_within(code, 0xff9e, 0xff9f);
}

static enum glyph_role role_of(int32_t code, const utf8proc_property_t *property)
{
	if (property->category != UTF8PROC_CATEGORY_ZS)
		return is_unspaced(code) ? GLYPH_UNSPACED : GLYPH_PLAIN;
	if (code == NO_BREAK_SPACE || code == FIGURE_SPACE || code == NARROW_NO_BREAK_SPACE)
		return GLYPH_PLAIN;
	return GLYPH_SPACE;
}

/* Keeps the accents of a letter in Unicode's canonical order. */
static void insert_code(struct passage *passage, int32_t code)
{
	const int class = utf8proc_get_property(code)->combining_class;
	int place = passage->count;

	for (int i = passage->count - 1; class && i >= 0; i--) {
		int other = utf8proc_get_property(passage->codes[i])->combining_class;

		if (!other)
			break;
		if (passage->count - i == ACCENTS_MAX)
			return;
		if (other > class)
			place = i;
	}
	for (int i = passage->count++; i > place; i--)
		passage->codes[i] = passage->codes[i - 1];
	passage->codes[place] = code;
}

static void add_decomposed(struct passage *passage, int32_t code)
{
	int32_t parts[DECOMPOSITION_MAX];
	int count;

	if (code == '\r' || (utf8proc_get_property(code)->ignorable && !is_format_control(code)))
		return;
	count = (int)utf8proc_decompose_char(code, parts, DECOMPOSITION_MAX, UTF8PROC_DECOMPOSE,
					     NULL);
	for (int i = 0; i < min_int(count, DECOMPOSITION_MAX); i++)
		insert_code(passage, parts[i]);
}

/* Fills the passage from the text, in normal form C. Gives whether it took a newline too. */
static bool take_passage(struct passage *passage, struct span *text)
{
	bool newline = false;

	passage->count = 0;
	while (text->size && passage->count <= PASSAGE_MAX - DECOMPOSITION_MAX) {
		int32_t code = utf8_take(text);

		newline = is_newline(code);
		if (newline)
			break;
		add_decomposed(passage, code);
		if (code == ' ' && passage->count > PASSAGE_MAX - WORD_MAX)
			break;
	}
	passage->count = (int)utf8proc_normalize_utf32(passage->codes, passage->count,
						       UTF8PROC_COMPOSE | UTF8PROC_STABLE);
	return newline;
}

static void append(struct prepared *prepared, const struct glyph *glyph)
{
	if (buffer_append(&prepared->glyphs, glyph, sizeof(*glyph)) == 0)
		prepared->count++;
}

static void add_newline(struct prepared *prepared)
{
	struct glyph parts[GLYPH_PARTS_MAX];

	glyph_find(prepared->font, '\n', parts);
	parts[0].role = GLYPH_NEWLINE;
	append(prepared, parts);
}

static void add_glyphs(struct prepared *prepared, int32_t code, int level, bool right_to_left)
{
	const utf8proc_property_t *property = utf8proc_get_property(code);
	struct glyph *last = prepared->count ? prepared_glyph(prepared, prepared->count - 1) : NULL;
	struct glyph parts[GLYPH_PARTS_MAX];
	int count = 1;

	if (last && last->role != GLYPH_NEWLINE && glyph_is_mark(code)) {
		glyph_add_mark(prepared->font, last, code);
		return;
	}
	if (code == ZERO_WIDTH_SPACE) {
		parts[0] = (struct glyph){ .role = GLYPH_SPACE };
	} else if (property->ignorable) {
		return;
	} else {
		count = glyph_find(prepared->font, code, parts);
		parts[0].role = role_of(code, property);
	}
	for (int i = 0; i < count; i++) {
		/* In "°C" for "℃" the parts keep their order, whichever way the line runs. */
		bool own_order = count > 1 && level % 2 &&
				 property->bidi_class != UTF8PROC_BIDI_CLASS_R &&
				 property->bidi_class != UTF8PROC_BIDI_CLASS_AL;

		parts[i].level = min_int(level, LEVEL_MAX - level % 2) + own_order;
		parts[i].right_to_left = right_to_left;
		append(prepared, &parts[i]);
	}
}

static void add_paragraphs(struct prepared *prepared, struct span text)
{
	struct passage passage;

	passage.direction = DIRECTION_UNKNOWN;
	while (text.size) {
		bool newline = take_passage(&passage, &text), has_levels = bidi_resolve(&passage);

		prepared->bidirectional |= has_levels;
		for (int i = 0; i < passage.count; i++)
			add_glyphs(prepared, passage.codes[i], has_levels ? passage.levels[i] : 0,
				   passage.direction == DIRECTION_RIGHT_TO_LEFT);
		if (newline) {
			add_newline(prepared);
			passage.direction = DIRECTION_UNKNOWN;
		}
	}
}

/* Gives true if the text is ASCII, and so is ready. */
static bool begin(struct prepared *prepared, const struct font *font, struct span text)
{
	*prepared = (struct prepared){ .font = font,
				       .glyphs.limit = PREPARED_GLYPHS_MAX * sizeof(struct glyph) };
	if (!utf8_is_ascii(text))
		return false;
	prepared->ascii = text.data;
	prepared->count = (int)text.size;
	return true;
}

void prepare(struct prepared *prepared, const struct font *font, struct span text)
{
	if (!begin(prepared, font, text))
		add_paragraphs(prepared, text);
}

void prepare_fixed(struct prepared *prepared, const struct font *font, struct span text)
{
	if (begin(prepared, font, text))
		return;
	while (text.size) {
		int32_t code = utf8_take(&text);
		struct glyph glyph = glyph_find_fixed(font, code);

		if (code == '\n')
			glyph.role = GLYPH_NEWLINE;
		if (code != '\r')
			append(prepared, &glyph);
	}
}

static void reverse(struct glyph *first, struct glyph *last)
{
	for (; first < last; first++, last--) {
		struct glyph swapped = *first;

		*first = *last;
		*last = swapped;
	}
}

/* Rule L2 of the bidirectional algorithm: from the deepest level up, reverse all that is as deep.
 */
void prepared_reorder(struct prepared *prepared, int start, int end)
{
	struct glyph *glyphs = prepared_glyph(prepared, 0);
	int deepest = 0;

	for (int i = start; i < end; i++)
		deepest = max_int(deepest, glyphs[i].level);
	for (int level = deepest; level > 0; level--) {
		for (int first = start, next; first < end; first = next + 1) {
			for (next = first; next < end && glyphs[next].level >= level;)
				next++;
			if (next > first)
				reverse(&glyphs[first], &glyphs[next - 1]);
		}
	}
}
