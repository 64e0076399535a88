/* SPDX-License-Identifier: MIT */
/* The font that is being made, and how a glyph is fitted into its line. */
#ifndef LCDMUX_CLIENT_MKFONT_JOB_H
#define LCDMUX_CLIENT_MKFONT_JOB_H

#include "protocol/common/font_file.h"

/* Which glyphs to take from one font, and how far to move them. */
struct selection {
	unsigned long first, last;
	int left;
};

/* An option that was not given is zero. */
struct job {
	int height, baseline, width, size;
	const char *output, *encoding, *icons, *names_output;
	struct selection selection; /* of the font that is being read */
	struct buffer file;
	struct buffer names; /* of the icons, as icon_names.h has them */
	int glyphs;
	int cut_glyphs, tallest; /* those that were higher than the line, and the highest */
};

/* A glyph as its font has it. Rows run from the top, with the leftmost dot in bit 7. */
struct source_glyph {
	const uint8_t *rows;
	int width, height, pitch;
	int left, top; /* of its corner: to the right of the pen, and above the baseline */
	int advance;
	bool monospaced;
};

/* What holds all of its dots, with the pen at 0,0 on the baseline. Above that, y is negative. */
struct area source_glyph_ink(const struct source_glyph *source);

/* Lines and blocks that join their neighbours. They overhang on purpose, and must not be moved. */
bool is_tile(int32_t code);

bool job_wants(const struct job *job, int32_t code);

/* Passes over a glyph that is not wanted, is too wide, or is there already. */
int job_add(struct job *job, int32_t code, const struct source_glyph *source,
	    struct problem *problem);

#endif
