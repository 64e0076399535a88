/* SPDX-License-Identifier: MIT */
#include "daemon/draw/cut_number.h"

#include <uchar.h>
#include <utf8proc.h>

#define SIGNS U"-−."
#define SEPARATORS U".,:'’-/_x٫٬"
#define GROUP_SPACES U" \u00a0\u2009\u202f"
#define MULTIPLIERS U"kKMGT"

enum { LONGEST_JOINT = 2 }; /* "e-" */

static int32_t code_at(const struct prepared *text, int index)
{
	if (index < 0 || index >= text->count)
		return 0;
	return text->ascii ? text->ascii[index] : prepared_glyph(text, index)->code;
}

static bool is_among(const struct prepared *text, int index, const char32_t *codes)
{
	while (*codes && (int32_t)*codes != code_at(text, index))
		codes++;
	return *codes;
}

bool glyph_is_digit(const struct prepared *text, int index)
{
	const int32_t code = code_at(text, index);

	return code < ASCII_COUNT ? code >= '0' && code <= '9'
				  : utf8proc_category(code) == UTF8PROC_CATEGORY_ND;
}

/* Whether the digits at those two places, with no other between them, are of one number. */
static bool are_joined(const struct prepared *text, int left, int right)
{
	const int between = right - left - 1;

	if (!glyph_is_digit(text, left) || !glyph_is_digit(text, right))
		return false;
	if (is_among(text, left + 1, U"eE"))
		return between == 1 || is_among(text, left + 2, U"+-");
	if (between == 1 && is_among(text, left + 1, GROUP_SPACES))
		return glyph_is_digit(text, right + 1) && glyph_is_digit(text, right + 2) &&
		       !glyph_is_digit(text, right + 3);
	return !between || (between == 1 && is_among(text, left + 1, SEPARATORS));
}

/* Whether a cut before that glyph goes through a number. */
static bool splits_number(const struct prepared *text, int cut)
{
	if ((glyph_is_digit(text, cut - 1) && is_among(text, cut, MULTIPLIERS)) ||
	    (is_among(text, cut - 1, SIGNS) && glyph_is_digit(text, cut)))
		return true;
	for (int left = cut - 1 - LONGEST_JOINT; left < cut; left++)
		for (int right = cut; right - left - 1 <= LONGEST_JOINT; right++)
			if (are_joined(text, left, right))
				return true;
	return false;
}

/* Steps from a cut over what joins two digits, and then over the digits. */
static int skip_digits(const struct prepared *text, int index, int step)
{
	for (int joint = 0; joint <= LONGEST_JOINT; joint++) {
		int next = index + joint * step;

		if (glyph_is_digit(text, next)) {
			while (glyph_is_digit(text, next))
				next += step;
			return next;
		}
		if (!is_among(text, next, SEPARATORS GROUP_SPACES U"eE+"))
			break;
	}
	return index;
}

struct glyph_range cut_number_trim(const struct prepared *text, struct glyph_range shown)
{
	if (shown.start > 0 && splits_number(text, shown.start))
		shown.start = skip_digits(text, shown.start, 1);
	if (shown.end < text->count && splits_number(text, shown.end))
		shown.end = skip_digits(text, shown.end - 1, -1) + 1;
	return shown;
}
