/* SPDX-License-Identifier: MIT */
#include "daemon/draw/icon.h"

#include <ctype.h>
#include <stdlib.h>

#include "daemon/draw/shapes.h"
#include "daemon/draw/small_icons.h"
#include "protocol/common/icon_names.h"

static struct span name_at(const void *record)
{
	return (struct span){ record, strnlen(record, ICON_NAME_SIZE - 1) };
}

static size_t count_names(const struct icon_files *files)
{
	return min_size(files->names.size / ICON_NAME_SIZE, ICONS_MAX);
}

struct span icon_name(const struct fonts *fonts, size_t index)
{
	const struct icon_files *files = icon_files_open(fonts->icons);

	if (!count_names(files))
		return span_of(small_icon_name(index));
	return index < count_names(files) ? name_at(files->names.data + index * ICON_NAME_SIZE)
					  : span_of("");
}

static int compare(const void *name, const void *record)
{
	return span_compare(*(const struct span *)name, name_at(record));
}

/* Its code point in the icon fonts, or -1. */
static int32_t find_large(const struct icon_files *files, struct span name)
{
	const uint8_t *record = count_names(files)
					? bsearch(&name, files->names.data, count_names(files),
						  ICON_NAME_SIZE, compare)
					: NULL;

	return record ? ICON_FIRST_CODE + (int32_t)((record - files->names.data) / ICON_NAME_SIZE)
		      : -1;
}

/* A small icon needs no files. */
struct span icon_find(const struct fonts *fonts, struct span name)
{
	const char *small = small_icon_own_name(name);
	int32_t code;

	if (small)
		return span_of(small);
	code = find_large(icon_files_open(fonts->icons), name);
	return code < 0 ? span_of("") : icon_name(fonts, (size_t)(code - ICON_FIRST_CODE));
}

struct form {
	struct bitmap dots; /* of no size if there is none */
	int scale;
};

/* Of two that come out the same size, the one with finer dots wins. */
static struct form choose_large(const struct icon_files *files, struct span name, int room)
{
	const int32_t code = find_large(files, name);
	struct form best = { .scale = 1 };

	for (int i = ICON_SIZE_COUNT - 1; i >= 0; i--) {
		const struct font_file *font = &files->fonts[i];
		struct form form = { .scale = 1 };

		if (!font->height || font->height > room)
			continue;
		if (font->height >= FONT_MAX_SIDE / 2)
			form.scale = room / font->height;
		if (font->height * form.scale > best.dots.height * best.scale &&
		    font_file_glyph(font, code, &form.dots))
			best = form;
	}
	return best;
}

static struct form choose_small(const struct fonts *fonts, int32_t code, int width, int height,
				bool cells)
{
	const struct font *wide = cells || width < CELL_HEIGHT ? NULL : fonts->sizes[FONT_8X8];
	struct form form = { .scale =
				     cells ? 1 : max_int(min_int(width, height) / CELL_HEIGHT, 1) };

	if (!wide || wide->file.height != CELL_HEIGHT ||
	    !font_file_glyph(&wide->file, code, &form.dots))
		form.dots = font_glyph(fonts->cells, code);
	return form;
}

static struct form choose_form(const struct fonts *fonts, struct span name, int width, int height,
			       bool cells)
{
	const int32_t small = small_icon_find_like(name);
	const int room = min_int(width, height);
	struct form form = { 0 };

	if (!cells && room >= ICON_SIDE_MIN)
		form = choose_large(icon_files_open(fonts->icons), name, room);
	if (form.dots.height)
		return form;
	return choose_small(fonts, small ? small : toupper(name.data[0]), width, height, cells);
}

void icon_draw(struct bitmap *bitmap, struct area box, struct pen pen, const struct fonts *fonts,
	       struct span name)
{
	const int width = box.x1 - box.x0, height = box.y1 - box.y0;
	struct form form;
	int left, top;

	bitmap_fill(bitmap, box, pen.inverse);
	if (!name.size)
		return;
	form = choose_form(fonts, name, width, height, pen.cells);
	left = max_int(width - form.dots.width * form.scale, 0) / 2;
	top = max_int(height - form.dots.height * form.scale, 0) / 2;
	pen_snap(pen, &left, &top);
	draw_scaled(bitmap, box, box.x0 + left, box.y0 + top, &form.dots, form.scale, form.scale,
		    pen.inverse);
}
