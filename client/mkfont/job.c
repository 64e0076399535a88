/* SPDX-License-Identifier: MIT */
#include "client/mkfont/job.h"

static bool has_dot(const struct source_glyph *source, int x, int y)
{
	return source->rows[y * source->pitch + x / 8] >> (7 - x % 8) & 1;
}

struct area source_glyph_ink(const struct source_glyph *source)
{
	struct area ink = { 0 };

	for (int y = 0; y < source->height; y++)
		for (int x = 0; x < source->width; x++)
			if (has_dot(source, x, y))
				ink = area_union(ink,
						 area_at(source->left + x, y - source->top, 1, 1));
	return ink;
}

bool is_tile(int32_t code)
{
	return (code >= 0x2500 && code <= 0x259f) || (code >= 0x239b && code <= 0x23b3) ||
	       code == 0x2320 || code == 0x2321;
}

bool job_wants(const struct job *job, int32_t code)
{
	bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);

	return !control && (unsigned long)code >= job->selection.first &&
	       (unsigned long)code <= job->selection.last;
}

/* The least move that brings start..end within 0..room. If it is too long, its start is kept. */
static int shift_to_fit(int start, int end, int room)
{
	return max_int(min_int(room - end, 0), -start);
}

/* A glyph that overhangs its advance is given more room, where widths may differ. */
static int choose_width(const struct job *job, const struct source_glyph *source, struct area ink,
			bool tile)
{
	int width = source->advance > 0 ? source->advance : source->width;

	if (width <= 0 || width > (job->width ? job->width : FONT_MAX_SIDE))
		return 0;
	if (job->width)
		return job->width;
	if (source->monospaced || tile)
		return width;
	return min_int(max_int(width, ink.x1 - ink.x0), FONT_MAX_SIDE);
}

int job_add(struct job *job, int32_t code, const struct source_glyph *source,
	    struct problem *problem)
{
	uint8_t bits[FONT_MAX_SIDE * FONT_MAX_SIDE / 8] = { 0 };
	struct bitmap glyph = { 0, job->height, bits };
	const bool tile = is_tile(code);
	int right = max_int(-source->left, 0), down = job->baseline, added;
	struct area ink;

	if (!job_wants(job, code))
		return 0;
	ink = source_glyph_ink(source);
	glyph.width = choose_width(job, source, ink, tile);
	if (!glyph.width)
		return 0;
	if (!tile) {
		right += shift_to_fit(ink.x0 + right, ink.x1 + right, glyph.width);
		down += shift_to_fit(ink.y0 + down, ink.y1 + down, glyph.height);
	}
	for (int y = 0; y < source->height; y++)
		for (int x = 0; x < source->width; x++)
			bitmap_set(&glyph, right - job->selection.left + source->left + x,
				   down - source->top + y, has_dot(source, x, y));
	added = font_file_add(&job->file, code, &glyph);
	if (added < 0)
		return FAIL(problem, ENOSPC, "the result would exceed %d bytes; give a range",
			    FONT_FILE_MAX);
	job->glyphs += added;
	if (added && !tile && ink.y1 - ink.y0 > job->height) {
		job->cut_glyphs++;
		job->tallest = max_int(job->tallest, ink.y1 - ink.y0);
	}
	return 0;
}
