/* SPDX-License-Identifier: MIT */
/* The fonts in use, mapped from their files. */
#ifndef LCDMUX_DAEMON_DRAW_FONT_H
#define LCDMUX_DAEMON_DRAW_FONT_H

#include "daemon/draw/icon_files.h"
#include "daemon/system/log.h"
#include "protocol/common/font_file.h"
#include "protocol/limits.h"

enum {
	FONTS_OF_USER_MAX = 100,
	FONTS_BUILT_IN_MAX = 28,
	FONT_SOURCES_MAX = 12, /* bounds the search for a missing glyph */
	ASCII_COUNT = 128,
};

struct font {
	char name[LIMIT_NAME + 1];
	struct font_file file;
	struct bitmap box; /* shown for a missing glyph */
	bool built_in;
	int baseline; /* the rows above it */

	/* Where its glyphs are looked for: in itself, then in the fonts that fit its line. */
	int source_count;
	const struct font *sources[FONT_SOURCES_MAX];

	uint8_t ascii_widths[ASCII_COUNT]; /* as drawn, from whichever source */
};

/* The sizes above 6x8 that text may be given when no font is named, by rising height. */
enum font_size { FONT_8X8, FONT_12X12, FONT_16X16, FONT_12X24, FONT_16X32, FONT_SIZE_COUNT };

/* Starts zeroed. A font, once loaded, stays where it is until fonts_release(). */
struct fonts {
	int count;
	struct font *list;
	const struct font *small, *normal; /* 6x8 and 16x16, which the 9251 commands use */

	/* For character panels: the built-in 6x8, whatever the user has, with no other source. */
	struct font *cells;

	const struct font *sizes[FONT_SIZE_COUNT]; /* NULL where one is not installed */
	struct icon_files *icons;
};

/*
 * Adds the user's fonts, then those that come with lcdmux, as far as their names are new. Each
 * kind has room of its own. A file that is bad, or one too many, is logged and passed over. Fails
 * if the small or the normal font is missing.
 */
int fonts_load(struct fonts *fonts, const char *user_folder, struct log *log,
	       struct problem *problem);

/* Fails if a first fonts_load() would. */
int fonts_check(const char *user_folder, struct problem *problem);

void fonts_release(struct fonts *fonts);

int fonts_find(const struct fonts *fonts, struct span name, const struct font **font,
	       struct problem *problem);

/*
 * The font for a screen of many lines on a canvas of this size, such as a menu or a log: the
 * largest of 16x32, 12x24 and 16x16 that leaves 20 Latin letters by 6 lines, or else the small one.
 * It is not for character panels.
 */
const struct font *fonts_for_canvas(const struct fonts *fonts, int width, int height);

/* Gives the index of the first source that has the glyph, or -1. */
int font_search(const struct font *font, int32_t code, struct bitmap *glyph);

/* The font's own glyph, or its box. */
static inline struct bitmap font_glyph(const struct font *font, int32_t code)
{
	struct bitmap glyph;

	return font_file_glyph(&font->file, code, &glyph) ? glyph : font->box;
}

/* A tab is drawn as a space, and so is a newline where there is only one line. */
static inline int32_t font_visible_code(int32_t code)
{
	return code == '\t' || code == '\n' ? ' ' : code;
}

#endif
