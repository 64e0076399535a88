/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/cell_layout.h"

#include "protocol/command.h"

/* Clients are written for displays of at least 16x2, so a size that is left open keeps to that. */
enum { USUAL_MIN_COLUMNS = 16, USUAL_MIN_ROWS = 2 };

static void use_font(struct cell_layout *layout, const struct font *font, bool small)
{
	layout->font = font;
	layout->advance = small ? CELL_WIDTH : max_int(font->ascii_widths['0'], 1);
	layout->width = layout->advance;
	layout->height = small ? CELL_HEIGHT : font->file.height;
}

/* The largest font that fits, enlarged by whole numbers: never wider, and at most twice as tall. */
static void fill_cell(struct cell_layout *layout, const struct fonts *fonts, int width, int height,
		      bool may_stretch)
{
	const struct font *font = fonts->small;

	for (int size = FONT_12X12; size < FONT_SIZE_COUNT; size++) {
		const struct font *other = fonts->sizes[size];

		if (other && other->ascii_widths['0'] <= width && other->file.height <= height)
			font = other;
	}
	use_font(layout, font, font == fonts->small);
	layout->scale_x = max_int(min_int(width / layout->width, height / layout->height), 1);
	layout->scale_y = min_int(max_int(height / layout->height, 1),
				  layout->scale_x * (may_stretch ? 2 : 1));
	layout->width *= layout->scale_x;
	layout->height *= layout->scale_y;
}

/* How many cells there are along one side: as many as were asked for, or else as fit. */
static int count_cells(int room, int asked, int cell)
{
	return max_int(asked ? asked : room / cell, 1);
}

struct cell_layout cell_layout_choose(const struct fonts *fonts, struct cell_request request)
{
	const int columns = min_int(request.columns, max_int(request.width / CELL_WIDTH, 0));
	const int rows = min_int(request.rows, max_int(request.height / CELL_HEIGHT, 0));
	const int width = request.width / (columns ? columns : USUAL_MIN_COLUMNS);
	const int height = request.height / (rows ? rows : USUAL_MIN_ROWS);
	struct cell_layout layout = { .scale_x = 1, .scale_y = 1 };

	if (request.character_panel) {
		use_font(&layout, fonts->cells, true);
	} else if (columns || rows) {
		fill_cell(&layout, fonts, max_int(width, CELL_WIDTH), height, rows);
		layout.width = columns ? width : layout.width;
		layout.height = rows ? height : layout.height;
	} else {
		const struct font *font = fonts_for_canvas(fonts, request.width, request.height);

		use_font(&layout, font, font == fonts->small);
	}
	layout.columns = count_cells(request.width, columns, layout.width);
	layout.rows = min_int(count_cells(request.height, rows, layout.height),
			      LAYOUT_MAX_CELLS / layout.columns);
	layout.enlarged = layout.width != CELL_WIDTH || layout.height != CELL_HEIGHT;
	return layout;
}
