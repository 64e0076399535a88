/* SPDX-License-Identifier: MIT */
/* The files of the large icons, which take no memory until one is wanted. */
#ifndef LCDMUX_DAEMON_DRAW_ICON_FILES_H
#define LCDMUX_DAEMON_DRAW_ICON_FILES_H

#include "protocol/common/font_file.h"

/* Any smaller, and their lines run together. */
enum { ICON_SIDE_MIN = 12, ICON_SIZE_COUNT = 6 };

/* What is missing or damaged is all zeros. */
struct icon_files {
	struct span names;			 /* as icon_names.h has them */
	struct font_file fonts[ICON_SIZE_COUNT]; /* from the smallest up */
	char folder[];
};

/* For the icons that lie with the fonts of that folder; or NULL. It opens nothing. */
struct icon_files *icon_files_new(const char *font_folder);
void icon_files_free(struct icon_files *files);

/* Maps them, unless that is done, and gives its argument. */
const struct icon_files *icon_files_open(struct icon_files *files);

#endif
