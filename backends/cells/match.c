/* SPDX-License-Identifier: MIT */
/*
 * Each pattern starts with its best match in the ROM, and a loss that measures how poor that is.
 * The custom glyphs are then allocated greedily: each goes to the pattern that most lowers the
 * total loss, counting its own cells and those for which it is a good substitute.
 */
#include "backends/cells/match.h"

#include "backends/cells/recognize.h"
#include "backends/cells/unicode.h"
#include "protocol/command.h"

enum {
	LOSS_INVERSION = 2,
	LOSS_ACCENT = 10,
	LOSS_CASE = 20,
	LOSS_SHAPE = 6, /* and for each dot that is wrong: */
	LOSS_DOT = 3,
	LOSS_MEANING = 200, /* a question mark for a character */
	LOSS_NEVER = 255,
};

/* A character as it is, then its plain form, then each of them in the other case. */
enum { FORM_COUNT = 4 };
static const int form_losses[FORM_COUNT] = { 0, LOSS_ACCENT, LOSS_CASE, LOSS_ACCENT + LOSS_CASE };

/* What the ROM may show for any graphic. Letters would read as text. */
static const struct rom_run plain_symbols[] = { { 0, U" █_-=|." }, { 0 } };

/* A letter is still that letter under a line, or with so many stray dots. */
enum { MAX_STRAY_DOTS = 5, MIN_LETTER_DOTS = 7 };

struct choice {
	const struct pattern *pattern;
	bool graphic;
	int32_t forms[FORM_COUNT]; /* each as the first of its homoglyphs; 0 for none */
	struct cell_content content;
	int loss;
};

struct matcher {
	const struct font_file *font;
	const struct rom_run *rom;
	int count;
	struct choice choices[PANEL_MAX_CELLS];
	int symbol_count;
	struct cell_content
		symbols[128]; /* the ROM's ASCII and its block; filled when first needed */
};

static void consider(struct choice *choice, struct cell_content content, int loss)
{
	if (loss < choice->loss) {
		choice->content = content;
		choice->loss = loss;
	}
}

static bool find_in_rom(const struct matcher *matcher, int32_t character,
			struct cell_content *content)
{
	*content = (struct cell_content){ .character = character,
					  .code = rom_find(matcher->rom, character) };
	return content->code != ROM_NONE && shape_of(matcher->font, character, &content->shape);
}

static void consider_character(const struct matcher *matcher, struct choice *choice,
			       int32_t character, int loss)
{
	struct cell_content content;
	bool found = find_in_rom(matcher, character, &content);

	for (const char32_t *homoglyph = found ? NULL : unicode_homoglyphs(character);
	     homoglyph && *homoglyph && !found; homoglyph++)
		found = find_in_rom(matcher, (int32_t)*homoglyph, &content);
	content.character = character;
	if (found)
		consider(choice, content, loss);
}

static void consider_forms(const struct matcher *matcher, struct choice *choice)
{
	const int32_t character = choice->pattern->character;
	const int inversion = choice->pattern->inverse ? LOSS_INVERSION : 0;
	int32_t forms[FORM_COUNT] = { character };

	consider_character(matcher, choice, character, inversion);
	if (!choice->loss)
		return;
	forms[1] = unicode_plain_form(character);
	forms[2] = unicode_other_case(character);
	forms[3] = unicode_other_case(forms[1]);
	for (int i = 0; i < FORM_COUNT; i++) {
		const char32_t *homoglyphs = unicode_homoglyphs(forms[i]);

		choice->forms[i] = homoglyphs ? (int32_t)homoglyphs[0] : forms[i];
		if (i && forms[i] && inversion + form_losses[i] < choice->loss)
			consider_character(matcher, choice, forms[i], inversion + form_losses[i]);
	}
}

static void list_symbols(struct matcher *matcher)
{
	for (int32_t character = ' '; character <= '~'; character++)
		matcher->symbol_count +=
			find_in_rom(matcher, character, &matcher->symbols[matcher->symbol_count]);
	matcher->symbol_count +=
		find_in_rom(matcher, U'█', &matcher->symbols[matcher->symbol_count]);
}

static void consider_symbols(struct matcher *matcher, struct choice *choice)
{
	const cell_shape shape = choice->pattern->shape;

	if (!matcher->symbol_count)
		list_symbols(matcher);
	for (int i = 0; i < matcher->symbol_count; i++) {
		const struct cell_content *symbol = &matcher->symbols[i];
		int distance = shape_distance(shape, symbol->shape);
		int loss = LOSS_SHAPE + LOSS_DOT * distance;

		if (loss >= choice->loss)
			continue;
		if (rom_find(plain_symbols, symbol->character) != ROM_NONE ||
		    (!(symbol->shape & ~shape) && distance <= MAX_STRAY_DOTS &&
		     shape_distance(symbol->shape, 0) >= MIN_LETTER_DOTS))
			consider(choice, *symbol, loss);
	}
}

static void start_from_rom(struct matcher *matcher, struct choice *choice,
			   const struct pattern *pattern)
{
	*choice = (struct choice){
		.pattern = pattern,
		.graphic = !pattern->character || unicode_is_pictographic(pattern->character),
		.content = { .code = ROM_BLANK },
		.loss = LOSS_NEVER,
	};
	if (pattern->character)
		consider_forms(matcher, choice);
	if (choice->loss < LOSS_NEVER)
		return;
	if (choice->graphic)
		consider_symbols(matcher, choice);
	else
		consider_character(matcher, choice, '?', LOSS_MEANING);
}

/* The loss for one pattern's cells if they show the custom glyph of another. */
static int loss_by_glyph(const struct choice *choice, const struct choice *glyph)
{
	const struct pattern *pattern = choice->pattern, *shown = glyph->pattern;

	if (pattern == shown)
		return 0;
	if (!pattern->character && glyph->graphic)
		return LOSS_SHAPE + LOSS_DOT * shape_distance(pattern->shape, shown->shape);
	if (!shown->character || (shown->inverse && !pattern->inverse))
		return LOSS_NEVER;
	for (int i = 0; i < FORM_COUNT; i++)
		if (choice->forms[i] == glyph->forms[0])
			return form_losses[i] +
			       LOSS_INVERSION * (pattern->inverse != shown->inverse);
	return LOSS_NEVER;
}

static void allocate_glyphs(struct matcher *matcher, int slots)
{
	uint8_t losses[PANEL_MAX_CELLS][PANEL_MAX_CELLS]; /* by glyph, then by choice */
	struct choice *inexact[PANEL_MAX_CELLS];
	int count = 0;

	for (int i = 0; i < matcher->count; i++)
		if (matcher->choices[i].loss)
			inexact[count++] = &matcher->choices[i];
	for (int glyph = 0; glyph < count; glyph++)
		for (int i = 0; i < count; i++)
			losses[glyph][i] = loss_by_glyph(inexact[i], inexact[glyph]);
	for (; slots; slots--) {
		int best = 0, greatest = 0;

		for (int glyph = 0; glyph < count; glyph++) {
			int gain = 0;

			for (int i = 0; i < count; i++)
				gain += max_int(inexact[i]->loss - losses[glyph][i], 0) *
					inexact[i]->pattern->uses;
			if (gain > greatest) {
				greatest = gain;
				best = glyph;
			}
		}
		for (int i = 0; i < count && greatest; i++)
			consider(inexact[i],
				 (struct cell_content){ inexact[best]->pattern->shape,
							inexact[best]->pattern->character,
							ROM_NONE },
				 losses[best][i]);
	}
}

static void choose(struct matcher *matcher, const struct recognition *result, int slots)
{
	for (matcher->count = 0; matcher->count < result->pattern_count; matcher->count++)
		start_from_rom(matcher, &matcher->choices[matcher->count],
			       &result->patterns[matcher->count]);
	allocate_glyphs(matcher, slots);
}

static bool loses_inversion(const struct matcher *matcher)
{
	for (int i = 0; i < matcher->count; i++)
		if (matcher->choices[i].pattern->inverse && matcher->choices[i].loss)
			return true;
	return false;
}

/* Inverse text shows whole or not at all, since a mix of inverse and plain is hard to read. */
void match_cells(struct match *match, const struct frame *frame, const struct font_file *font,
		 const struct rom_run *rom, int slots)
{
	struct matcher matcher = { .font = font, .rom = rom };
	bool flipped[PANEL_MAX_CELLS] = { 0 };
	struct recognition result;

	recognize_cells(&result, frame, font, rom, NULL);
	choose(&matcher, &result, slots);
	if (loses_inversion(&matcher)) {
		if (frame->look.inverted)
			memset(flipped, true, sizeof(flipped));
		else
			recognize_inverse_text(&result, frame->picture.width / CELL_WIDTH, flipped);
		recognize_cells(&result, frame, font, rom, flipped);
		choose(&matcher, &result, slots);
	}
	match->count = result.cell_count;
	match->approximated = 0;
	for (int cell = 0; cell < match->count; cell++) {
		const struct choice *choice = &matcher.choices[result.cells[cell]];

		match->contents[cell] = choice->content;
		match->approximated += choice->loss || flipped[cell];
	}
}
