/* SPDX-License-Identifier: MIT */
/* BDF, PCF, TrueType, OpenType and whatever else FreeType reads. */
#include <stdio.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H

#include "client/mkfont/charset.h"
#include "client/mkfont/readers.h"

enum {
	LEGIBLE_SIZE = 7, /* below it, to move a few letters is better than to shrink them all */
	MIN_SIZE = 4,
};

/* The glyph is valid until the next call. */
static bool render(FT_Face face, FT_UInt index, struct source_glyph *source)
{
	const FT_Bitmap *bitmap = &face->glyph->bitmap;

	if (FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    bitmap->pixel_mode != FT_PIXEL_MODE_MONO)
		return false;
	*source = (struct source_glyph){ .rows = bitmap->buffer,
					 .width = (int)bitmap->width,
					 .height = (int)bitmap->rows,
					 .pitch = bitmap->pitch,
					 .left = face->glyph->bitmap_left,
					 .top = face->glyph->bitmap_top,
					 .advance = (int)((face->glyph->advance.x + 32) / 64),
					 .monospaced =
						 FT_IS_FIXED_WIDTH(face) || !FT_IS_SCALABLE(face) };
	return true;
}

/* The ink of the everyday letters that are wanted: Latin-1, Greek and Cyrillic. */
static struct area measure_letters(const struct job *job, FT_Face face)
{
	static const int32_t ranges[][2] = { { 0x21, 0xff }, { 0x386, 0x3ce }, { 0x410, 0x44f } };
	struct area ink = { 0 };

	for (size_t i = 0; i < COUNT_OF(ranges); i++) {
		for (int32_t code = ranges[i][0]; code <= ranges[i][1]; code++) {
			FT_UInt index = job_wants(job, code) ? FT_Get_Char_Index(face, code) : 0;
			struct source_glyph source;

			if (index && render(face, index, &source))
				ink = area_union(ink, source_glyph_ink(&source));
		}
	}
	return ink;
}

static int usual_baseline(const struct job *job, FT_Face face)
{
	return job->height + (int)(face->size->metrics.descender / 64);
}

/* An outline font's size is that of its em, which accents overtop. So sizes are tried in turn. */
static int scale_outlines(struct job *job, FT_Face face)
{
	struct area ink;

	for (int size = job->size ? job->size : job->height;; size--) {
		if (FT_Set_Pixel_Sizes(face, 0, size))
			return -EINVAL;
		ink = measure_letters(job, face);
		if (job->size || size <= LEGIBLE_SIZE ||
		    (ink.y1 - ink.y0 <= job->height &&
		     (!job->baseline || -ink.y0 <= job->baseline)))
			break;
	}
	if (!job->baseline)
		job->baseline =
			max_int(min_int(usual_baseline(job, face), job->height - ink.y1), -ink.y0);
	return 0;
}

/* Takes the tallest of a bitmap font's sizes that fits, or else the lowest. */
static int choose_bitmaps(struct job *job, FT_Face face)
{
	const int room = job->size ? job->size : job->height;
	int best = 0;

	for (int i = 1; i < face->num_fixed_sizes; i++) {
		int height = face->available_sizes[i].height,
		    chosen = face->available_sizes[best].height;

		if (chosen > room ? height < chosen : height > chosen && height <= room)
			best = i;
	}
	if (FT_Select_Size(face, best))
		return -EINVAL;
	if (!job->baseline)
		job->baseline = usual_baseline(job, face);
	return 0;
}

static bool is_too_tall(const struct job *job, const struct source_glyph *source)
{
	struct area ink = source_glyph_ink(source);

	return ink.y1 - ink.y0 > job->height;
}

/* The odd outline that is higher than the whole line is drawn smaller than the rest. */
static int add_glyph(struct job *job, FT_Face face, FT_UInt index, int32_t code,
		     struct problem *problem)
{
	const bool may_shrink = FT_IS_SCALABLE(face) && !job->size && !is_tile(code);
	const int usual_size = face->size->metrics.y_ppem;
	struct source_glyph source;
	bool drawn = job_wants(job, code) && render(face, index, &source);
	int size = usual_size, error;

	while (drawn && may_shrink && size > MIN_SIZE && is_too_tall(job, &source))
		drawn = FT_Set_Pixel_Sizes(face, 0, --size) == 0 && render(face, index, &source);
	error = drawn ? job_add(job, code, &source, problem) : 0;
	if (size != usual_size)
		FT_Set_Pixel_Sizes(face, 0, usual_size);
	return error;
}

/* Without a charset, the font's numbers are Unicode's. */
static int add_glyphs(struct job *job, FT_Face face, const struct charset *charset,
		      struct problem *problem)
{
	FT_UInt index;
	int error = 0;

	if (FT_IS_SCALABLE(face) ? scale_outlines(job, face) : choose_bitmaps(job, face))
		return FAIL(problem, EINVAL, "it cannot be drawn %d dots high", job->height);
	for (FT_ULong number = FT_Get_First_Char(face, &index); index && !error;
	     number = FT_Get_Next_Char(face, number, &index))
		error = add_glyph(job, face, index,
				  charset ? charset_decode(charset, number) : (int32_t)number,
				  problem);
	return error;
}

static int add_face(struct job *job, FT_Face face, struct problem *problem)
{
	const char *registry = NULL, *encoding = NULL;
	bool named = FT_Get_BDF_Charset_ID(face, &encoding, &registry) == 0 && registry && encoding;
	/* Many an X11 font claims to be Latin-1 and is not, so --encoding overrules that. */
	bool overruled = job->encoding && named && strncasecmp(registry, "iso10646", 8) != 0;
	struct charset charset;
	char name[64];
	int error;

	if (!overruled && FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0)
		return add_glyphs(job, face, NULL, problem);
	if (!face->num_charmaps || FT_Set_Charmap(face, face->charmaps[0]))
		return FAIL(problem, EINVAL, "it does not say which glyph is which character");
	if (!named && !job->encoding)
		return FAIL(problem, EINVAL,
			    "it names no encoding; give one, such as --encoding ISO-8859-1");
	if (named)
		snprintf(name, sizeof(name), "%s-%s", registry, encoding);
	error = charset_open(&charset, job->encoding ? job->encoding : name, problem);
	if (error)
		return error;
	error = add_glyphs(job, face, &charset, problem);
	charset_close(&charset);
	return error;
}

int read_face(struct job *job, struct span file, struct problem *problem)
{
	FT_Library library;
	FT_Face face;
	int error;

	if (FT_Init_FreeType(&library))
		return problem_no_memory(problem);
	if (FT_New_Memory_Face(library, file.data, (FT_Long)file.size, 0, &face))
		error = FAIL(
			problem, EINVAL,
			"damaged, or not a font in BDF, PCF, PSF, TrueType or OpenType format");
	else
		error = add_face(job, face, problem);
	FT_Done_FreeType(library);
	return error;
}
