/* SPDX-License-Identifier: MIT */
#include "daemon/draw/shapes.h"

#include <stdlib.h>

/* A run up to this long is drawn faster dot by dot. */
enum { SHORT_RUN = 4 };

void draw_outline(struct bitmap *bitmap, struct area area, bool dark)
{
	bitmap_fill(bitmap, (struct area){ area.x0, area.y0, area.x1, area.y0 + 1 }, dark);
	bitmap_fill(bitmap, (struct area){ area.x0, area.y1 - 1, area.x1, area.y1 }, dark);
	bitmap_fill(bitmap, (struct area){ area.x0, area.y0, area.x0 + 1, area.y1 }, dark);
	bitmap_fill(bitmap, (struct area){ area.x1 - 1, area.y0, area.x1, area.y1 }, dark);
}

/* A straight run of dots, by its place along one axis and across it. */
static void draw_run(struct bitmap *bitmap, bool upright, int first, int last, int across,
		     struct brush brush)
{
	struct area run = upright ? area_between(across, first, across, last)
				  : area_between(first, across, last, across);

	run.x1 += brush.width - 1;
	run.y1 += brush.height - 1;
	if ((run.x1 - run.x0) * (run.y1 - run.y0) > SHORT_RUN) {
		bitmap_fill(bitmap, run, brush.dark);
		return;
	}
	for (int y = run.y0; y < run.y1; y++)
		for (int x = run.x0; x < run.x1; x++)
			bitmap_set(bitmap, x, y, brush.dark);
}

/* Bresenham's line, one run for each step across, always drawn from its lower end. */
void draw_thick_line(struct bitmap *bitmap, int x0, int y0, int x1, int y1, struct brush brush)
{
	bool upright = abs(y1 - y0) > abs(x1 - x0);
	const int along[2] = { upright ? y0 : x0, upright ? y1 : x1 };
	const int across[2] = { upright ? x0 : y0, upright ? x1 : y1 };
	int start = along[0] > along[1], end = !start;
	int length = along[end] - along[start], rise = abs(across[end] - across[start]);
	int direction = across[end] < across[start] ? -1 : 1, first = 0;

	for (int step = 0; step <= rise; step++) {
		/* The last dot at which the true line is nearer to this step than to the next. */
		int last = step == rise ? length : ((2 * step + 1) * length - 1) / (2 * rise);

		draw_run(bitmap, upright, along[start] + first, along[start] + last,
			 across[start] + direction * step, brush);
		first = last + 1;
	}
}

void draw_line(struct bitmap *bitmap, int x0, int y0, int x1, int y1, bool dark)
{
	draw_thick_line(bitmap, x0, y0, x1, y1, (struct brush){ 1, 1, dark });
}

/* The midpoint circle: one eighth is walked, and each of its runs is mirrored eight ways. */
void draw_circle(struct bitmap *bitmap, int x, int y, int radius, bool dark)
{
	const struct brush brush = { 1, 1, dark };
	int far = radius, first = 0, error = 1 - radius;

	for (int near = 0; near <= far; near++) {
		bool steps_in = error >= 0;

		for (int side = 0; side < 4 && (steps_in || near == far); side++) {
			int along = side & 1 ? 1 : -1, across = side & 2 ? far : -far;

			draw_run(bitmap, false, x + along * first, x + along * near, y + across,
				 brush);
			draw_run(bitmap, true, y + along * first, y + along * near, x + across,
				 brush);
		}
		error += 2 * near + 3;
		if (steps_in) {
			error -= 2 * --far;
			first = near + 1;
		}
	}
}

void draw_scaled(struct bitmap *bitmap, struct area clip, int x, int y, const struct bitmap *source,
		 int scale_x, int scale_y, bool inverse)
{
	if (scale_x == 1 && scale_y == 1) {
		bitmap_blit(bitmap, clip, x, y, source, inverse ? BLEND_INVERT : BLEND_COPY);
		return;
	}
	clip = area_intersect(clip,
			      area_at(x, y, source->width * scale_x, source->height * scale_y));
	bitmap_fill(bitmap, clip, inverse);
	for (int down = 0; down < source->height; down++) {
		for (int across = 0; across < source->width; across++) {
			const struct area dot =
				area_at(x + across * scale_x, y + down * scale_y, scale_x, scale_y);

			if (bitmap_get(source, across, down))
				bitmap_fill(bitmap, area_intersect(clip, dot), !inverse);
		}
	}
}
