/* SPDX-License-Identifier: MIT */
#include "backends/cells/unicode.h"

#include <utf8proc.h>

/* clang-format off */
/* In each, Latin comes first, then Greek, then Cyrillic. */
static const char32_t homoglyphs[][6] = {
	U"AΑА", U"BΒВ", U"CС", U"EΕЕ", U"HΗН", U"IΙІӀ", U"JЈ", U"KΚК", U"MΜМ", U"NΝ", U"OΟО",
	U"PΡР", U"SЅ", U"TΤТ", U"XΧХ", U"YΥҮ", U"ZΖ",
	U"aа", U"cс", U"eе", U"hһ", U"iі", U"jј", U"oοо", U"pр", U"sѕ", U"xх", U"yу",
	U"ËЁ", U"ëё", U"ÏΪЇ", U"ïї", U"óό", U"ŸΫ", U"ÐĐ", U"şș", U"ŞȘ", U"ţț", U"ŢȚ", U"µμ",
	U"ΓГ", U"Δ∆", U"ΘӨ", U"ΠП∏", U"Σ∑", U"ΦФ", U"Ω\u2126", U"κк",
	U"-–−", U"'‘’′", U"\"“”″", U"`ˋ", U"·･∙",
};

/* What Unicode does not take apart. Each is a character, then its plain form. */
static const char32_t plain_forms[][3] = {
	U"ŁL", U"łl", U"ĐD", U"ÐD", U"đd", U"ðd", U"ØO", U"øo", U"ĦH", U"ħh", U"ŦT", U"ŧt", U"ıi",
	U"ĿL", U"ŀl", U"ßs", U"ςσ", U"ҐГ", U"ґг", U"ҒГ", U"ғг", U"ҚК", U"қк", U"ҲХ", U"ҳх", U"УY",
	U"\\|", U"~-", U"—-", U"„\"", U"‚,", U"«<", U"»>", U"‹<", U"›>", U"….", U"•*", U"×x", U"¦|",
	U"¡!", U"←<", U"→>", U"↑^", U"↓v", U"◀<", U"▶>", U"▲^", U"▼v", U"●*", U"♥*",
};
/* clang-format on */

bool unicode_is_alphabetic(int32_t character)
{
	utf8proc_category_t category = utf8proc_category(character);

	return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool unicode_is_alphanumeric(int32_t character)
{
	utf8proc_category_t category = utf8proc_category(character);

	return unicode_is_alphabetic(character) ||
	       (category >= UTF8PROC_CATEGORY_ND && category <= UTF8PROC_CATEGORY_NO);
}

bool unicode_is_pictographic(int32_t character)
{
	return utf8proc_category(character) == UTF8PROC_CATEGORY_SO;
}

const char32_t *unicode_homoglyphs(int32_t character)
{
	for (size_t i = 0; i < COUNT_OF(homoglyphs); i++)
		for (const char32_t *member = homoglyphs[i]; *member; member++)
			if ((int32_t)*member == character)
				return homoglyphs[i];
	return NULL;
}

/* Ligatures, fractions and signs come apart too, but ½ is not 1, and ≠ is not =. */
int32_t unicode_plain_form(int32_t character)
{
	utf8proc_int32_t parts[4];
	utf8proc_ssize_t count;

	for (size_t i = 0; i < COUNT_OF(plain_forms); i++)
		if ((int32_t)plain_forms[i][0] == character)
			return (int32_t)plain_forms[i][1];
	if (!unicode_is_alphanumeric(character))
		return 0;
	count = utf8proc_decompose_char(character, parts, COUNT_OF(parts),
					UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK,
					NULL);
	return count == 1 && parts[0] != character ? parts[0] : 0;
}

int32_t unicode_other_case(int32_t character)
{
	int32_t other = utf8proc_toupper(character);

	if (other == character)
		other = utf8proc_tolower(character);
	return other == character ? 0 : other;
}
