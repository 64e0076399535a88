/* SPDX-License-Identifier: MIT */
/* A folder of icons in SVG, as square glyphs and a list of their names. */
#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "client/mkfont/readers.h"
#include "client/mkfont/svg.h"
#include "protocol/common/icon_names.h"

#define SUFFIX ".svg"

enum { SVG_MAX = 64 * 1024 };

static int compare_names(const void *a, const void *b)
{
	return strcmp(a, b);
}

static int list_names(DIR *folder, struct buffer *names, struct problem *problem)
{
	for (const struct dirent *entry; (entry = readdir(folder));) {
		const char *suffix = strrchr(entry->d_name, '.');
		char name[ICON_NAME_SIZE] = "";

		if (!suffix || strcmp(suffix, SUFFIX) != 0)
			continue;
		if (suffix - entry->d_name >= ICON_NAME_SIZE) {
			fprintf(stderr,
				"lcdmux-mkfont: warning: an icon's name may have %d bytes; one "
				"that has more is left out\n",
				ICON_NAME_SIZE - 1);
			continue;
		}
		memcpy(name, entry->d_name, suffix - entry->d_name);
		if (buffer_append(names, name, sizeof(name)))
			return FAIL(problem, ENOSPC, "there may be at most %d icons", ICONS_MAX);
	}
	if (!names->size)
		return FAIL(problem, EINVAL, "this folder has no " SUFFIX " files");
	qsort(names->data, names->size / ICON_NAME_SIZE, ICON_NAME_SIZE, compare_names);
	return 0;
}

static int load_text(const char *path, char text[SVG_MAX], struct problem *problem)
{
	FILE *file = fopen(path, "re");
	size_t size;

	if (!file)
		return FAIL(problem, EINVAL, "%s", strerror(errno));
	size = fread(text, 1, SVG_MAX, file);
	fclose(file);
	if (size == SVG_MAX)
		return FAIL(problem, ENOSPC, "an icon must be smaller than %d KiB", SVG_MAX >> 10);
	text[size] = '\0';
	return 0;
}

static int add_icon(struct job *job, struct svg_renderer *renderer, const char *folder,
		    struct problem *problem)
{
	const char *name = (const char *)job->names.data + (size_t)job->glyphs * ICON_NAME_SIZE;
	uint8_t bits[FONT_MAX_SIDE * FONT_MAX_SIDE / 8] = { 0 };
	struct bitmap glyph = { job->height, job->height, bits };
	char path[PATH_MAX], text[SVG_MAX];
	int error;

	snprintf(path, sizeof(path), "%s/%s" SUFFIX, folder, name);
	error = load_text(path, text, problem);
	if (!error)
		error = svg_render(renderer, text, &glyph, problem);
	if (error)
		return FAIL(problem, -error, "%s" SUFFIX ": %s", name, problem->text);
	if (font_file_add(&job->file, ICON_FIRST_CODE + job->glyphs++, &glyph) < 0)
		return problem_no_memory(problem);
	return 0;
}

int read_icons(struct job *job, const char *path, struct problem *problem)
{
	DIR *folder = opendir(path);
	struct svg_renderer *renderer;
	int error;

	if (!folder)
		return FAIL(problem, EINVAL, "%s", strerror(errno));
	job->names.limit = (size_t)ICONS_MAX * ICON_NAME_SIZE;
	error = list_names(folder, &job->names, problem);
	closedir(folder);
	if (error)
		return error;
	renderer = svg_renderer_new();
	if (!renderer)
		return problem_no_memory(problem);
	while (!error && (size_t)job->glyphs < job->names.size / ICON_NAME_SIZE)
		error = add_icon(job, renderer, path, problem);
	svg_renderer_free(renderer);
	return error;
}
