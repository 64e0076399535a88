/* SPDX-License-Identifier: MIT */
/* What a panel's glass shows for a frame. A character panel cannot show every picture. */
#ifndef LCDMUX_BACKENDS_PREVIEW_H
#define LCDMUX_BACKENDS_PREVIEW_H

#include "backends/frame.h"
#include "backends/panel.h"
#include "protocol/command.h"
#include "protocol/common/font_file.h"

struct preview {
	struct bitmap picture; /* borrows the frame's bits, or on a character panel those below */
	bool inverted;	       /* the glass shows the opposite of the picture */

	/* Of a character panel; 0 on others */
	int rows, approximated_cells;
	uint8_t bits[PANEL_MAX_ROWS * PANEL_MAX_COLUMNS * CELL_WIDTH];
	char text[PANEL_MAX_ROWS][4 * PANEL_MAX_COLUMNS + 1]; /* UTF-8; █ stands for graphics */
};

#endif
