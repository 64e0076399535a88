/* SPDX-License-Identifier: MIT */
#include "daemon/draw/icon_files.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "daemon/system/file.h"

struct icon_files *icon_files_new(const char *font_folder)
{
	const size_t size = strlen(font_folder) + 1;
	struct icon_files *files = calloc(1, sizeof(*files) + size);

	if (files)
		memcpy(files->folder, font_folder, size);
	return files;
}

void icon_files_free(struct icon_files *files)
{
	if (!files)
		return;
	file_unmap(files->names);
	for (int i = 0; i < ICON_SIZE_COUNT; i++)
		file_unmap(files->fonts[i].bytes);
	free(files);
}

/* All are mapped at once, so that an upgrade cannot pair the old names with new glyphs. */
const struct icon_files *icon_files_open(struct icon_files *files)
{
	static const int sides[ICON_SIZE_COUNT] = { ICON_SIDE_MIN, 16, 24, 32, 48, 64 };
	struct problem ignored;
	char path[PATH_MAX];

	if (files->names.size)
		return files;
	snprintf(path, sizeof(path), "%s/icons/names", files->folder);
	if (file_map(path, FONT_FILE_MAX, &files->names, &ignored))
		return files;
	for (int i = 0; i < ICON_SIZE_COUNT; i++) {
		struct span bytes = { 0 };

		snprintf(path, sizeof(path), "%s/icons/%d" FONT_FILE_SUFFIX, files->folder,
			 sides[i]);
		if (file_map(path, FONT_FILE_MAX, &bytes, &ignored) ||
		    font_file_open(&files->fonts[i], bytes, &ignored))
			file_unmap(bytes);
		else /* Its header came in with many pages, and most sizes are never used. */
			madvise((void *)bytes.data, bytes.size, MADV_DONTNEED);
	}
	return files;
}
