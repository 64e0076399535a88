/* SPDX-License-Identifier: MIT */
#include "backends/cells/recognize.h"

#include "backends/cells/unicode.h"
#include "protocol/command.h"

enum { HASH_BITS = 10 };

struct range {
	int32_t first, last;
};

static const struct range ascii = { 0x20, 0x7e };

/*
 * What is looked for besides ASCII and the ROM, the likelier first. Blocks, frames and Braille are
 * left out: bars and graphs have those shapes by chance.
 */
static const struct range repertoire[] = {
	{ 0xa1, 0x17f },    /* Latin */
	{ 0x400, 0x45f },   /* Cyrillic */
	{ 0x384, 0x3ce },   /* Greek */
	{ 0x490, 0x4ff },   /* more Cyrillic */
	{ 0x180, 0x259 },   /* more Latin */
	{ 0x1e00, 0x1eff }, /* and more, with Vietnamese */
	{ 0x5d0, 0x5ea },   /* Hebrew */
	{ 0x2010, 0x20bf }, /* punctuation and currencies */
	{ 0x2100, 0x22c3 }, /* arrows and mathematics */
	{ 0x25b2, 0x25cf }, /* triangles and circles */
	{ 0x2639, 0x266f }, /* faces, suits and notes */
	{ 0xff61, 0xff9f }, /* katakana */
};

/* These are left out for the same reason: they are bare lines and boxes, and rare in text. */
static const struct rom_run ambiguous_shapes[] = { { 0, U"\xad¯‐‑‒‾⁻₋∎∣" }, { 0 } };

struct recognizer {
	struct recognition *result;
	const struct font_file *font;
	int32_t alternatives[PANEL_MAX_CELLS]; /* same shape, but another script */
	bool present[1 << HASH_BITS];	       /* by hash of a pattern or of its inverse */
};

static unsigned int hash(cell_shape shape)
{
	return shape * UINT64_C(0x9e3779b97f4a7c15) >> (64 - HASH_BITS);
}

/* Near enough: Latin-1, Greek, Cyrillic and Hebrew each lie in a block of 128 of their own. */
static int script_of(int32_t letter)
{
	return letter / 128;
}

static void add_cell(struct recognizer *recognizer, cell_shape shape)
{
	struct recognition *result = recognizer->result;
	int index = 0;

	while (index < result->pattern_count && result->patterns[index].shape != shape)
		index++;
	if (index == result->pattern_count)
		result->patterns[result->pattern_count++] = (struct pattern){ .shape = shape };
	result->patterns[index].uses++;
	result->cells[result->cell_count++] = index;
	recognizer->present[hash(shape)] = recognizer->present[hash(shape_invert(shape))] = true;
}

/* The inverse of a space is a block, and no character. */
static void try_character(struct recognizer *recognizer, int32_t character, bool in_rom)
{
	cell_shape shape;

	if (!shape_of(recognizer->font, character, &shape) || !recognizer->present[hash(shape)])
		return;
	if (!in_rom && rom_find(ambiguous_shapes, character) != ROM_NONE)
		return;
	for (int i = 0; i < recognizer->result->pattern_count; i++) {
		struct pattern *pattern = &recognizer->result->patterns[i];
		bool inverse = shape && pattern->shape == shape_invert(shape);

		if (pattern->shape != shape && !inverse)
			continue;
		if (!pattern->character) {
			pattern->character = character;
			pattern->inverse = inverse;
		} else if (!recognizer->alternatives[i] && pattern->character > ascii.last &&
			   script_of(character) != script_of(pattern->character) &&
			   unicode_is_alphabetic(character)) {
			recognizer->alternatives[i] = character;
		}
	}
}

static void try_range(struct recognizer *recognizer, struct range range)
{
	for (int32_t character = range.first; character <= range.last; character++)
		try_character(recognizer, character, false);
}

static bool is_all_recognized(const struct recognition *result)
{
	for (int i = 0; i < result->pattern_count; i++)
		if (!result->patterns[i].character)
			return false;
	return true;
}

/* Counts the patterns that are unambiguous letters of the same script as this one. */
static int count_same_script(const struct recognizer *recognizer, int32_t letter)
{
	int count = 0;

	for (int i = 0; i < recognizer->result->pattern_count; i++) {
		int32_t other = recognizer->result->patterns[i].character;

		count += !recognizer->alternatives[i] && script_of(other) == script_of(letter) &&
			 unicode_is_alphabetic(other);
	}
	return count;
}

static void try_beyond_ascii(struct recognizer *recognizer, const struct rom_run *rom)
{
	for (; rom->characters; rom++)
		for (const char32_t *character = rom->characters; *character; character++)
			try_character(recognizer, (int32_t)*character, true);
	for (size_t i = 0; i < COUNT_OF(repertoire); i++)
		try_range(recognizer, repertoire[i]);
	for (int i = 0; i < recognizer->result->pattern_count; i++) {
		int32_t *character = &recognizer->result->patterns[i].character,
			alternative = recognizer->alternatives[i];
		/* With nothing to go by, a letter that Greek and Cyrillic share is likelier
		 * Cyrillic. */
		bool wins_ties = script_of(alternative) == script_of(U'П') &&
				 script_of(*character) == script_of(U'Π');

		if (alternative && count_same_script(recognizer, alternative) + wins_ties >
					   count_same_script(recognizer, *character))
			*character = alternative;
	}
}

/*
 * A bar that lacks one row looks like an inverted line character. So patterns count as inverted
 * characters only if an inverted letter or digit is among them.
 */
static void drop_false_inverses(struct recognition *result)
{
	struct pattern *const end = result->patterns + result->pattern_count;

	for (const struct pattern *pattern = result->patterns; pattern < end; pattern++)
		if (pattern->inverse && unicode_is_alphanumeric(pattern->character))
			return;
	for (struct pattern *pattern = result->patterns; pattern < end; pattern++)
		if (pattern->inverse)
			*pattern =
				(struct pattern){ .shape = pattern->shape, .uses = pattern->uses };
}

void recognize_cells(struct recognition *result, const struct frame *frame,
		     const struct font_file *font, const struct rom_run *rom, const bool *flipped)
{
	const struct bitmap *picture = &frame->picture;
	const cell_shape flip = frame->look.inverted ? SHAPE_ALL_DOTS : 0;
	struct recognizer recognizer = { .result = result, .font = font };

	result->cell_count = result->pattern_count = 0;
	for (int row = 0; row < picture->height / CELL_HEIGHT; row++)
		for (int x = 0; x < picture->width; x += CELL_WIDTH)
			add_cell(&recognizer,
				 shape_read(picture, x, row) ^ flip ^
					 (flipped && flipped[result->cell_count] ? SHAPE_ALL_DOTS
										 : 0));
	try_range(&recognizer, ascii);
	if (!is_all_recognized(result))
		try_beyond_ascii(&recognizer, rom);
	drop_false_inverses(result);
}

/* The cells of one row, from `start` up to `end`, that are all solid or inverse characters. */
struct run {
	int start, end;
	bool has_character;
};

static struct run run_from(const struct recognition *result, int columns, int start)
{
	struct run run = { start, start, false };

	for (; run.end < (start / columns + 1) * columns; run.end++) {
		const struct pattern *pattern = &result->patterns[result->cells[run.end]];

		if (!pattern->inverse && pattern->shape != SHAPE_ALL_DOTS)
			break;
		run.has_character |= pattern->inverse;
	}
	return run;
}

/* Whether that row has marks over just the same columns, as the next line of one box would. */
static bool lines_up(const bool *inverse, int columns, struct run run, int offset)
{
	for (int cell = run.start; cell < run.end; cell++)
		if (!inverse[cell + offset])
			return false;
	return (run.start % columns == 0 || !inverse[run.start + offset - 1]) &&
	       (run.end % columns == 0 || !inverse[run.end + offset]);
}

/* Each pass carries the marks at least one row further. */
void recognize_inverse_text(const struct recognition *result, int columns,
			    bool inverse[PANEL_MAX_CELLS])
{
	const int count = result->cell_count;

	memset(inverse, 0, count * sizeof(*inverse));
	for (int pass = 0; pass < count / columns; pass++) {
		for (int start = 0; start < count;) {
			const struct run run = run_from(result, columns, start);

			if (run.has_character ||
			    (start >= columns && lines_up(inverse, columns, run, -columns)) ||
			    (start + columns < count && lines_up(inverse, columns, run, columns)))
				memset(inverse + start, true, (run.end - start) * sizeof(*inverse));
			start = max_int(run.end, start + 1);
		}
	}
}
