/* SPDX-License-Identifier: MIT */
/*
 * The Linux console's fonts, PSF 1 and 2: a header, glyphs of one size, and perhaps a table. For
 * each glyph that lists its characters, then any sequences of characters, then an end mark.
 */
#include "client/mkfont/charset.h"
#include "client/mkfont/readers.h"
#include "protocol/common/utf8.h"

#define PSF1_MAGIC "\x36\x04"
#define PSF2_MAGIC "\x72\xb5\x4a\x86"

enum {
	PSF1_MODE_AT = 2,
	PSF1_HEIGHT_AT = 3,
	PSF1_HEADER_SIZE = 4,
	PSF1_512_GLYPHS = 0x01,
	PSF1_HAS_TABLE = 0x06,

	PSF2_HEADER_SIZE_AT = 8,
	PSF2_FLAGS_AT = 12,
	PSF2_COUNT_AT = 16,
	PSF2_GLYPH_SIZE_AT = 20,
	PSF2_HEIGHT_AT = 24,
	PSF2_WIDTH_AT = 28,
	PSF2_HEADER_SIZE = 32,
	PSF2_HAS_TABLE = 0x01,

	/* As version 1 has them. Version 2 has the low byte alone, which UTF-8 never uses. */
	TABLE_SEQUENCE = 0xfffe,
	TABLE_END = 0xffff,
};

struct psf {
	bool is_old, has_table;
	uint32_t start, count, glyph_size, width, height;
	struct span glyphs, table;
	int baseline;
};

bool is_psf(struct span file)
{
	return span_starts(file, PSF1_MAGIC) || span_starts(file, PSF2_MAGIC);
}

static int read_header(struct span file, struct psf *psf, struct problem *problem)
{
	if (file.size < PSF2_HEADER_SIZE)
		return FAIL(problem, EINVAL, "this console font is cut short");
	if (span_starts(file, PSF1_MAGIC))
		*psf = (struct psf){ .is_old = true,
				     .has_table = file.data[PSF1_MODE_AT] & PSF1_HAS_TABLE,
				     .start = PSF1_HEADER_SIZE,
				     .count = file.data[PSF1_MODE_AT] & PSF1_512_GLYPHS ? 512 : 256,
				     .glyph_size = file.data[PSF1_HEIGHT_AT],
				     .width = 8,
				     .height = file.data[PSF1_HEIGHT_AT] };
	else
		*psf = (struct psf){ .has_table = file.data[PSF2_FLAGS_AT] & PSF2_HAS_TABLE,
				     .start = load_le32(file.data + PSF2_HEADER_SIZE_AT),
				     .count = load_le32(file.data + PSF2_COUNT_AT),
				     .glyph_size = load_le32(file.data + PSF2_GLYPH_SIZE_AT),
				     .width = load_le32(file.data + PSF2_WIDTH_AT),
				     .height = load_le32(file.data + PSF2_HEIGHT_AT) };
	if (!psf->width || !psf->height || psf->width > UINT8_MAX || psf->height > UINT8_MAX ||
	    psf->glyph_size < bitmap_rows_size((int)psf->width, (int)psf->height))
		return FAIL(problem, EINVAL, "this console font's header is damaged");
	if (psf->start + (uint64_t)psf->count * psf->glyph_size > file.size)
		return FAIL(problem, EINVAL, "this console font is cut short");
	psf->glyphs = span_after(file, psf->start);
	psf->table = span_after(psf->glyphs, (size_t)psf->count * psf->glyph_size);
	return 0;
}

static struct source_glyph glyph_at(const struct psf *psf, uint32_t index)
{
	return (struct source_glyph){ .rows = psf->glyphs.data + (size_t)index * psf->glyph_size,
				      .width = (int)psf->width,
				      .height = (int)psf->height,
				      .pitch = (int)bitmap_rows_size((int)psf->width, 1),
				      .top = psf->baseline,
				      .advance = (int)psf->width,
				      .monospaced = true };
}

/* The file gives none, but console fonts keep ASCII in its place, and a capital stands on it. */
static int find_baseline(const struct psf *psf)
{
	struct source_glyph capital;
	struct area ink;

	if (psf->count <= 'H')
		return (int)psf->height;
	capital = glyph_at(psf, 'H');
	ink = source_glyph_ink(&capital);
	return area_is_empty(ink) ? (int)psf->height : ink.y1;
}

/* The table must hold a whole entry. */
static int32_t take_entry(const struct psf *psf, struct span *table)
{
	const uint8_t *entry = table->data;

	if (!psf->is_old && entry[0] < (uint8_t)TABLE_SEQUENCE)
		return utf8_take(table);
	*table = span_after(*table, psf->is_old ? 2 : 1);
	return entry[0] | (psf->is_old ? entry[1] : 0xff) << 8;
}

static int add_by_table(struct job *job, const struct psf *psf, struct problem *problem)
{
	struct span table = psf->table;
	bool in_sequences = false;
	int error = 0;

	for (uint32_t index = 0; index < psf->count && !error;) {
		struct source_glyph source = glyph_at(psf, index);
		int32_t entry;

		if (table.size < (psf->is_old ? 2 : 1))
			return FAIL(problem, EINVAL, "this console font's table is cut short");
		entry = take_entry(psf, &table);
		if (entry == TABLE_END)
			index++;
		if (entry == TABLE_END || entry == TABLE_SEQUENCE)
			in_sequences = entry == TABLE_SEQUENCE;
		else if (!in_sequences)
			error = job_add(job, entry, &source, problem);
	}
	return error;
}

/* Without a table, the console takes a font to be in the PC's code page. */
static int add_by_position(struct job *job, const struct psf *psf, struct problem *problem)
{
	struct charset charset;
	int error = charset_open(&charset, job->encoding ? job->encoding : "CP437", problem);

	if (error)
		return error;
	for (uint32_t index = 0; index < psf->count && index <= UINT8_MAX && !error; index++) {
		struct source_glyph source = glyph_at(psf, index);

		error = job_add(job, charset_decode(&charset, index), &source, problem);
	}
	charset_close(&charset);
	return error;
}

int read_psf(struct job *job, struct span file, struct problem *problem)
{
	struct psf psf;
	int error = read_header(file, &psf, problem);

	if (error)
		return error;
	psf.baseline = find_baseline(&psf);
	if (!job->baseline)
		job->baseline = max_int(job->height - ((int)psf.height - psf.baseline), 1);
	return psf.has_table ? add_by_table(job, &psf, problem)
			     : add_by_position(job, &psf, problem);
}
