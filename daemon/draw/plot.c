/* SPDX-License-Identifier: MIT */
#include "daemon/draw/plot.h"

#include <math.h>

#include "daemon/draw/shapes.h"

enum {
	BAR_INSET = 2,
	DOTS_PER_GAP = 6,   /* of a column's width, for each dot between it and the next */
	DOTS_PER_LINE = 80, /* of the box's height, for each further dot of a line's thickness */
};

struct plotter {
	struct bitmap *bitmap;
	struct area box;
	struct plot plot;
	bool ink, cells;
};

/* The halves keep the widest range finite. */
double plot_fraction(double number, double low, double high)
{
	return high > low ? fmin(fmax((number / 2 - low / 2) / (high / 2 - low / 2), 0), 1) : 0;
}

static int height_of(const struct plotter *plotter)
{
	return plotter->box.y1 - plotter->box.y0;
}

/* The top of a mark of that thickness. */
static int y_of(const struct plotter *plotter, double number, int thickness)
{
	const double fraction = plot_fraction(number, plotter->plot.low, plotter->plot.high);

	return plotter->box.y1 - thickness -
	       (int)lround(fraction * (height_of(plotter) - thickness));
}

static int round_to(double dots, int step)
{
	return (int)lround(dots / step) * step;
}

/*
 * Zero moves to the edge of a cell, or to the middle of a single row. Columns grow by two dots at a
 * time, so that those above and those below have six shapes between them.
 */
static struct area signed_cells(const struct plotter *plotter, double sample)
{
	const struct plot *plot = &plotter->plot;
	const int height = height_of(plotter),
		  step = height > CELL_HEIGHT ? CELL_HEIGHT : height / 2;
	const double zero = plot_fraction(0, plot->low, plot->high);
	const int below = min_int(max_int(round_to(zero * height, step), step),
				  height - (zero < 1 ? step : 0));
	const double span = zero < 1 ? fmin(below / zero, (height - below) / (1 - zero)) : height;
	const int tall = round_to((plot_fraction(sample, plot->low, plot->high) - zero) * span, 2);
	const int y = plotter->box.y1 - below;

	if (sample < 0)
		return (struct area){ .y0 = y, .y1 = y + max_int(-tall, 2) };
	return (struct area){ .y0 = max_int(y - max_int(tall, 1), plotter->box.y0),
			      .y1 = max_int(y, plotter->box.y0 + 1) };
}

/* The rows that a sample covers. On a character panel a line is a row of dashes. */
static struct area rows_of(const struct plotter *plotter, double sample)
{
	int y = y_of(plotter, sample, 1);

	if (plotter->plot.style == PLOT_LINE) {
		const int thickness = height_of(plotter) > CELL_HEIGHT ? 2 : 1;

		y -= (y - plotter->box.y0) % thickness;
		return (struct area){ .y0 = y, .y1 = y + thickness };
	}
	if (!plotter->plot.zero_line)
		return (struct area){ .y0 = y, .y1 = plotter->box.y1 };
	return plotter->cells ? signed_cells(plotter, sample)
			      : area_between(0, y, 0, y_of(plotter, 0, 1));
}

static int gap_for(const struct plotter *plotter, int pitch)
{
	if (plotter->plot.style == PLOT_BARS && pitch >= 2)
		return max_int(pitch / DOTS_PER_GAP, 1);
	return plotter->cells || pitch < 3 ? 0 : max_int(pitch / DOTS_PER_GAP, 1);
}

/* Works in units of a cell or a dot. Where slots share a unit, the furthest sample shows. */
static void draw_columns(const struct plotter *plotter)
{
	const struct plot *plot = &plotter->plot;
	const int unit = plotter->cells ? CELL_WIDTH : 1;
	const int units = (plotter->box.x1 - plotter->box.x0) / unit;
	const int gap = gap_for(plotter, units / plot->slots), spare = (units + gap) % plot->slots;
	/* Bars give up a little of the width to be all alike. The last one needs no gap. */
	const int margin =
		plot->style == PLOT_BARS && spare <= units / (plotter->cells ? 4 : 8) ? spare : 0;
	const int room = units + gap - margin;

	for (int i = 0, slot = plot->slots - plot->count; i < plot->count; i++, slot++) {
		const int start = slot * room / plot->slots, end = (slot + 1) * room / plot->slots;
		struct area column;

		if (isnan(plot->samples[i]) || (plot->style == PLOT_LINE && start == end))
			continue;
		column = rows_of(plotter, plot->samples[i]);
		column.x0 = plotter->box.x0 + (margin / 2 + start) * unit;
		column.x1 = column.x0 + max_int(end - start - gap, 1) * unit;
		bitmap_fill(plotter->bitmap, area_intersect(column, plotter->box), plotter->ink);
	}
}

static void draw_curve(const struct plotter *plotter)
{
	const struct plot *plot = &plotter->plot;
	const int thickness = 1 + height_of(plotter) / DOTS_PER_LINE;
	const int width = plotter->box.x1 - plotter->box.x0;
	const int side = min_int(thickness, width), steps = max_int(plot->slots - 1, 1);
	int from_x = 0, from_y = 0;

	for (int i = 0, slot = plot->slots - plot->count; i < plot->count; i++, slot++) {
		const int x = plotter->box.x0 + slot * (width - side) / steps;
		int y;

		if (isnan(plot->samples[i]))
			continue;
		y = y_of(plotter, plot->samples[i], thickness);
		if (!i || isnan(plot->samples[i - 1])) {
			from_x = plot->slots > 1 ? x : plotter->box.x1 - side;
			from_y = y;
		}
		draw_thick_line(plotter->bitmap, from_x, from_y, x, y,
				(struct brush){ side, thickness, plotter->ink });
		from_x = x;
		from_y = y;
	}
}

/* Beside a curve it is dotted, so that the two can be told apart. */
static void draw_zero_line(const struct plotter *plotter)
{
	const int y = y_of(plotter, 0, 1), step = plotter->plot.style == PLOT_LINE ? 2 : 1;

	for (int x = plotter->box.x0; x < plotter->box.x1; x += step)
		bitmap_set(plotter->bitmap, x, y, plotter->ink);
}

static int round_up(int dots, int step)
{
	return (max_int(dots, 0) + step - 1) / step * step;
}

/* The whole cells in a box. It is empty if there are none, and on a graphic panel. */
static struct area cells_within(struct area box, struct pen pen)
{
	if (!pen.cells || box.x0 < 0 || box.y0 < 0)
		return (struct area){ 0 };
	return (struct area){ round_up(box.x0, CELL_WIDTH), round_up(box.y0, CELL_HEIGHT),
			      box.x1 - box.x1 % CELL_WIDTH, box.y1 - box.y1 % CELL_HEIGHT };
}

void plot_series(struct bitmap *bitmap, struct area box, struct pen pen, struct plot plot)
{
	const struct area cells = cells_within(box, pen);
	const bool in_cells = !area_is_empty(cells);
	const struct plotter plotter = { bitmap, in_cells ? cells : box, plot, !pen.inverse,
					 in_cells };

	bitmap_fill(bitmap, box, pen.inverse);
	if (!plot.count)
		return;
	if (plot.zero_line && !in_cells)
		draw_zero_line(&plotter);
	(plot.style == PLOT_LINE && !in_cells ? draw_curve : draw_columns)(&plotter);
}

/*
 * A frame with a light line inside it, where the bar is large enough for that. On a character panel
 * a vertical one has no frame, and so shares its shapes with all other columns.
 */
void plot_bar(struct bitmap *bitmap, struct area box, struct pen pen, double fraction,
	      bool vertical)
{
	const int height = box.y1 - box.y0;
	const int inset = min_int(box.x1 - box.x0, height) > 2 * BAR_INSET ? BAR_INSET : 0;
	/* The last column of a character panel is a gap. */
	const int width = box.x1 - box.x0 - pen.cells;
	struct area filled =
		area_at(box.x0 + inset, box.y0 + inset, width - 2 * inset, height - 2 * inset);

	if (vertical && pen.cells) {
		plot_series(bitmap, box, pen,
			    (struct plot){ PLOT_COLUMNS, &fraction, 1, 1, 0, 1, false });
		return;
	}
	if (vertical)
		filled.y0 = filled.y1 - (int)lround(fraction * (height - 2 * inset));
	else
		filled.x1 = filled.x0 + (int)lround(fraction * (width - 2 * inset));
	bitmap_fill(bitmap, box, pen.inverse);
	if (inset)
		draw_outline(bitmap, area_at(box.x0, box.y0, width, height), !pen.inverse);
	bitmap_fill(bitmap, filled, !pen.inverse);
}
