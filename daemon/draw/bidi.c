/* SPDX-License-Identifier: MIT */
#include "daemon/draw/bidi.h"

#include <fribidi.h>

enum { FIRST_HEBREW = 0x590, EMBEDDINGS_MAX = 32, BRACKETS_MAX = 64 };

static bool has_right_to_left(const struct passage *passage)
{
	for (int i = 0; i < passage->count; i++)
		if (passage->codes[i] >= FIRST_HEBREW &&
		    FRIBIDI_IS_RTL(fribidi_get_bidi_type(passage->codes[i])))
			return true;
	return false;
}

/*
 * FriBidi 1.0.8 writes out of bounds when embeddings and isolates nest past Unicode's limit. So it
 * gets few of them, none closed that was not opened, and no control code that ends a paragraph.
 */
static void limit_embeddings(FriBidiCharType *types, int count)
{
	int embeddings = 0, open_isolates = 0;

	for (int i = 0; i < count; i++) {
		const FriBidiCharType type = types[i];
		bool closes = type == FRIBIDI_TYPE_PDI || type == FRIBIDI_TYPE_PDF;
		bool opens = (FRIBIDI_IS_EXPLICIT(type) || FRIBIDI_IS_ISOLATE(type)) && !closes;

		if ((opens && ++embeddings > EMBEDDINGS_MAX) ||
		    (type == FRIBIDI_TYPE_PDI && !open_isolates))
			types[i] = FRIBIDI_TYPE_BN;
		else if (FRIBIDI_IS_ISOLATE(type))
			open_isolates += opens ? 1 : -1;
		else if (type == FRIBIDI_TYPE_BS)
			types[i] = FRIBIDI_TYPE_ON;
	}
}

/* Pairing brackets is slow. Those past the first few count as any other punctuation does. */
static void limit_brackets(FriBidiBracketType *brackets, int count)
{
	for (int i = 0, seen = 0; i < count; i++)
		if (brackets[i] != FRIBIDI_NO_BRACKET && ++seen > BRACKETS_MAX)
			brackets[i] = FRIBIDI_NO_BRACKET;
}

static bool resolve(struct passage *passage)
{
	static const FriBidiParType paragraph_types[] = {
		[DIRECTION_UNKNOWN] = FRIBIDI_PAR_ON,
		[DIRECTION_LEFT_TO_RIGHT] = FRIBIDI_PAR_LTR,
		[DIRECTION_RIGHT_TO_LEFT] = FRIBIDI_PAR_RTL,
	};
	FriBidiParType paragraph = paragraph_types[passage->direction];
	FriBidiChar *codes = (FriBidiChar *)passage->codes;
	FriBidiCharType types[PASSAGE_MAX];
	FriBidiBracketType brackets[PASSAGE_MAX];
	FriBidiArabicProp joins[PASSAGE_MAX];
	const int count = passage->count;

	fribidi_get_bidi_types(codes, count, types);
	limit_embeddings(types, count);
	fribidi_get_bracket_types(codes, count, types, brackets);
	limit_brackets(brackets, count);
	if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &paragraph,
						 passage->levels))
		return false;
	fribidi_get_joining_types(codes, count, joins);
	fribidi_join_arabic(types, count, passage->levels, joins);
	fribidi_shape(FRIBIDI_FLAG_SHAPE_MIRRORING | FRIBIDI_FLAGS_ARABIC, passage->levels, count,
		      joins, codes);
	if (FRIBIDI_IS_RTL(paragraph))
		passage->direction = DIRECTION_RIGHT_TO_LEFT;
	return true;
}

bool bidi_resolve(struct passage *passage)
{
	bool needed = passage->direction == DIRECTION_RIGHT_TO_LEFT || has_right_to_left(passage);
	bool resolved = needed && resolve(passage);

	if (passage->direction == DIRECTION_UNKNOWN)
		passage->direction = DIRECTION_LEFT_TO_RIGHT;
	return resolved;
}
