/* SPDX-License-Identifier: MIT */
/* Stand-ins for the fonts 6x8 and 16x16, for a build that has no files of them. */
#ifndef LCDMUX_DAEMON_DRAW_BASIC_FONT_H
#define LCDMUX_DAEMON_DRAW_BASIC_FONT_H

#include "protocol/common/font_file.h"

/* Makes a font file with cells of 6x8 or 8x16 dots. Free it with file_unmap(). */
int basic_font_map(int width, int height, struct span *bytes, struct problem *problem);

#endif
