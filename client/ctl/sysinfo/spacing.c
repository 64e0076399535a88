/* SPDX-License-Identifier: MIT */
#include "client/ctl/sysinfo/spacing.h"

/* A two-colour OLED has a gap below this many rows, which no line of text may cross. */
enum { YELLOW_ROWS = 16 };

static int count_rows(const struct layout *layout, int page)
{
	const int line = layout->font->height;
	int rows = 1;

	for (int i = 0; i < layout->count; i++)
		if (layout->parts[i].page == page)
			rows = max_int(rows, (layout->parts[i].box.y1 + line - 1) / line);
	return rows;
}

static void spread_page(struct layout *layout, int page, int left, int height)
{
	const int line = layout->font->height, rows = count_rows(layout, page);
	const int wanted = line < YELLOW_ROWS ? YELLOW_ROWS : line * 3 / 2;
	const bool has_heading = page == 0 && rows > 1 && wanted + (rows - 1) * line <= height;
	const int heading = has_heading ? wanted : 0, body_rows = rows - has_heading;
	const int pitch = min_int((height - heading) / body_rows, line * 7 / 4);
	const int top = heading + (height - heading - (body_rows - 1) * pitch - line + 1) / 2;
	const int rule = heading - max_int(line / 8, 2);

	for (int i = 0; i < layout->count; i++) {
		struct part *part = &layout->parts[i];
		const int row = part->box.y0 / line;
		const int y =
			row < has_heading ? (rule - line) / 2 : top + (row - has_heading) * pitch;

		if (part->page == page)
			part->box = area_move(part->box, left, y - row * line);
	}
	if (has_heading)
		layout->parts[layout->count++] =
			(struct part){ .kind = PART_RULE,
				       .box = area_at(left, rule, layout->width,
						      max_int(line / 12, 1)) };
}

void spacing_spread(struct layout *layout, int width, int height)
{
	for (int page = 0; page < layout->pages; page++)
		spread_page(layout, page, (width - layout->width) / 2, height);
}
