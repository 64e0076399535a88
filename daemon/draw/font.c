/* SPDX-License-Identifier: MIT */
#include "daemon/draw/font.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "daemon/draw/basic_font.h"
#include "daemon/draw/shapes.h"
#include "daemon/system/file.h"
#include "protocol/command.h"
#include "protocol/common/words.h"

static const struct font *find_exactly(const struct fonts *fonts, struct span name)
{
	for (int i = 0; i < fonts->count; i++)
		if (span_is(name, fonts->list[i].name))
			return &fonts->list[i];
	return NULL;
}

int fonts_find(const struct fonts *fonts, struct span name, const struct font **font,
	       struct problem *problem)
{
	*font = find_exactly(fonts, name);
	if (!*font && font_name_of_alias(name))
		*font = find_exactly(fonts, span_of(font_name_of_alias(name)));
	if (!*font) {
		char list[256] = "";

		for (int i = 0; i < fonts->count; i++)
			words_list(list, sizeof(list), fonts->list[i].name);
		return FAIL(problem, ENOENT, "there is no font '%.*s'; there are %s",
			    SPAN_QUOTE(name), list);
	}
	return 0;
}

const struct font *fonts_for_canvas(const struct fonts *fonts, int width, int height)
{
	enum { MIN_COLUMNS = 20, MIN_LINES = 6 };

	for (int size = FONT_16X32; size >= FONT_16X16; size--) {
		const struct font *font = fonts->sizes[size];

		if (font && MIN_COLUMNS * font->ascii_widths['0'] <= width &&
		    MIN_LINES * font->file.height <= height)
			return font;
	}
	return fonts->small;
}

/* The format does not hold the baseline, but a capital stands on it. */
static int find_baseline(const struct font_file *file)
{
	struct bitmap glyph;

	if (font_file_glyph(file, 'H', &glyph) || font_file_glyph(file, '0', &glyph))
		for (int y = glyph.height - 1; y >= 0; y--)
			for (int x = 0; x < glyph.width; x++)
				if (bitmap_get(&glyph, x, y))
					return y + 1;
	return file->height - file->height / 8;
}

static void close_font(struct font *font)
{
	file_unmap(font->file.bytes);
	free(font->box.bits);
}

/* A build that left out a font which the daemon needs has a stand-in for it, with no folder. */
static int map_font(struct font *font, const char *folder, struct problem *problem)
{
	char path[PATH_MAX + NAME_MAX + 1];

	if (!HAVE_FONT_6X8 && !folder && strcmp(font->name, "6x8") == 0)
		return basic_font_map(6, 8, &font->file.bytes, problem);
	if (!HAVE_FONT_16X16 && !folder && strcmp(font->name, "16x16") == 0)
		return basic_font_map(8, 16, &font->file.bytes, problem);
	if (!folder)
		return -ENOENT;
	snprintf(path, sizeof(path), "%s/%s" FONT_FILE_SUFFIX, folder, font->name);
	return file_map(path, FONT_FILE_MAX, &font->file.bytes, problem);
}

static int open_font(struct font *font, const char *folder, struct span name,
		     struct problem *problem)
{
	int error;

	if (!name_is_valid(name))
		return FAIL(problem, EINVAL, NAME_RULE);
	*font = (struct font){ .source_count = 1, .sources = { font } };
	memcpy(font->name, name.data, name.size);
	error = map_font(font, folder, problem);
	if (error)
		return error;
	error = font_file_open(&font->file, font->file.bytes, problem);
	if (!error && bitmap_allocate(&font->box, font->file.missing_width, font->file.height))
		error = problem_no_memory(problem);
	if (error) {
		close_font(font);
		return error;
	}
	draw_outline(
		&font->box,
		area_at(0, font->box.height / 8, font->box.width - 1, font->box.height * 3 / 4),
		true);
	font->baseline = find_baseline(&font->file);
	return 0;
}

static int add_font(struct fonts *fonts, const char *folder, struct span name, bool built_in,
		    struct problem *problem)
{
	int room = built_in ? FONTS_BUILT_IN_MAX : FONTS_OF_USER_MAX, alike = 0, error;

	for (int i = 0; i < fonts->count; i++)
		alike += fonts->list[i].built_in == built_in;
	if (alike == room)
		return FAIL(problem, ENOSPC,
			    "left out, as %d fonts are loaded from there; remove some, and restart",
			    room);
	error = open_font(&fonts->list[fonts->count], folder, name, problem);
	if (!error)
		fonts->list[fonts->count++].built_in = built_in;
	return error;
}

static int is_font_entry(const struct dirent *entry)
{
	const char *suffix = strrchr(entry->d_name, '.');

	return suffix && strcmp(suffix, FONT_FILE_SUFFIX) == 0;
}

static void add_folder(struct fonts *fonts, const char *folder, bool built_in, struct log *log)
{
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, is_font_entry, versionsort);

	for (int i = 0; i < count; i++) {
		struct span name = span_of(entries[i]->d_name);
		struct problem problem;

		name.size -= strlen(FONT_FILE_SUFFIX);
		if (!find_exactly(fonts, name) &&
		    add_font(fonts, folder, name, built_in, &problem) && log)
			log_line(log, LOG_WARNING, "%s/%s: %s", folder, entries[i]->d_name,
				 problem.text);
		free(entries[i]);
	}
	free(entries);
}

static void add_stand_ins(struct fonts *fonts)
{
	static const char *const names[] = { "6x8", "16x16" };
	struct problem ignored;

	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (!find_exactly(fonts, span_of(names[i])))
			add_font(fonts, NULL, span_of(names[i]), true, &ignored);
}

/* Beside the program in the build tree, and near it in an installed tree that has been moved. */
static void find_own_folder(char folder[PATH_MAX])
{
	static const char *const nearby[] = { "fonts", "../share/lcdmux/fonts" };
	char program[PATH_MAX - 32] = "", *slash;

	if (readlink("/proc/self/exe", program, sizeof(program) - 1) < 0)
		program[0] = '\0';
	slash = strrchr(program, '/');
	for (size_t i = 0; slash && i < COUNT_OF(nearby); i++) {
		*slash = '\0';
		snprintf(folder, PATH_MAX, "%s/%s", program, nearby[i]);
		if (access(folder, X_OK) == 0)
			return;
	}
	snprintf(folder, PATH_MAX, "%s", FONT_FOLDER);
}

int font_search(const struct font *font, int32_t code, struct bitmap *glyph)
{
	for (int i = 0; i < font->source_count; i++)
		if (font_file_glyph(&font->sources[i]->file, code, glyph))
			return i;
	return -1;
}

/* The built-in fonts come first, so that no number of others can push them off the list. */
static void choose_sources(struct font *font, const struct fonts *fonts)
{
	font->source_count = 1;
	for (int built_in = 1; built_in >= 0; built_in--) {
		for (int height = font->file.height; height > 0; height--) {
			for (int i = 0; i < fonts->count; i++) {
				const struct font *other = &fonts->list[i];

				if (other != font && other->built_in == built_in &&
				    other->file.height == height &&
				    font->source_count < FONT_SOURCES_MAX)
					font->sources[font->source_count++] = other;
			}
		}
	}
}

static void measure_ascii(struct font *font)
{
	for (int code = 0; code < ASCII_COUNT; code++) {
		struct bitmap glyph;
		bool found = font_search(font, font_visible_code(code), &glyph) >= 0;

		font->ascii_widths[code] = found ? glyph.width : font->box.width;
	}
	font->ascii_widths['\r'] = 0;
}

/* Measuring brought pages of the file in, with their neighbours, and most fonts are never used. */
static void page_out(const struct font *font)
{
	madvise((void *)font->file.bytes.data, font->file.bytes.size, MADV_DONTNEED);
}

static int add_cell_font(struct fonts *fonts, const char *own_folder, const char *user_folder,
			 struct problem *problem)
{
	const struct span name = span_of("6x8");
	struct font *font = malloc(sizeof(*font));

	if (!font)
		return problem_no_memory(problem);
	/* A program that is not installed has its fonts only where it is told they are. */
	if (open_font(font, own_folder, name, problem) && open_font(font, NULL, name, problem) &&
	    open_font(font, user_folder, name, problem)) {
		free(font);
		return FAIL(problem, ENOENT, "the font 6x8: %s", problem->text);
	}
	measure_ascii(font);
	page_out(font);
	fonts->cells = font;
	return 0;
}

static void find_standard_fonts(struct fonts *fonts)
{
	static const char names[FONT_SIZE_COUNT][6] = { "8x8", "12x12", "16x16", "12x24", "16x32" };

	for (int size = 0; size < FONT_SIZE_COUNT; size++)
		fonts->sizes[size] = find_exactly(fonts, span_of(names[size]));
	fonts->small = find_exactly(fonts, span_of("6x8"));
	fonts->normal = fonts->sizes[FONT_16X16];
}

int fonts_load(struct fonts *fonts, const char *user_folder, struct log *log,
	       struct problem *problem)
{
	char folder[PATH_MAX];

	/* Unused entries are never touched, so they take no memory. */
	if (!fonts->list)
		fonts->list =
			malloc((FONTS_OF_USER_MAX + FONTS_BUILT_IN_MAX) * sizeof(struct font));
	find_own_folder(folder);
	if (!fonts->icons)
		fonts->icons = icon_files_new(folder);
	if (!fonts->list || !fonts->icons)
		return problem_no_memory(problem);
	add_folder(fonts, user_folder, false, log);
	add_folder(fonts, folder, true, log);
	add_stand_ins(fonts);
	for (int i = 0; i < fonts->count; i++) {
		choose_sources(&fonts->list[i], fonts);
		measure_ascii(&fonts->list[i]);
	}
	for (int i = 0; i < fonts->count; i++)
		page_out(&fonts->list[i]);
	find_standard_fonts(fonts);
	if (!fonts->small || !fonts->normal)
		return FAIL(problem, ENOENT,
			    "%s: the fonts 6x8 and 16x16 are missing; install lcdmux again",
			    folder);
	return fonts->cells ? 0 : add_cell_font(fonts, folder, user_folder, problem);
}

int fonts_check(const char *user_folder, struct problem *problem)
{
	struct fonts trial = { 0 };
	int error = fonts_load(&trial, user_folder, NULL, problem);

	fonts_release(&trial);
	return error;
}

void fonts_release(struct fonts *fonts)
{
	for (int i = 0; i < fonts->count; i++)
		close_font(&fonts->list[i]);
	if (fonts->cells)
		close_font(fonts->cells);
	free(fonts->list);
	free(fonts->cells);
	icon_files_free(fonts->icons);
	*fonts = (struct fonts){ 0 };
}
