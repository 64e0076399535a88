/* SPDX-License-Identifier: MIT */
/* A dial with its number inside. Where no dial can be drawn, it is the number and a bar. */
#include <math.h>

#include "daemon/draw/dial.h"
#include "daemon/draw/fit.h"
#include "daemon/draw/plot.h"
#include "daemon/widgets/number_format.h"
#include "daemon/widgets/scale.h"

enum { SMALLEST_DIAL = 12, SHORTEST_BAR = 2 * CELL_WIDTH };

struct gauge {
	struct scale scale;
	const struct fonts *fonts;
};

WIDGET_STATE(struct gauge)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	state_of(widget)->fonts = context->fonts;
	return scale_init(&state_of(widget)->scale, command, 0, SCALE_DEFAULT_MAX, problem);
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	return scale_store(widget, &state_of(widget)->scale, value, problem);
}

/* By default it has the decimals that it takes to tell a fiftieth of the range. */
static struct span label_of(const struct widget *widget, double number, struct number_text *text)
{
	static const char *const formats[] = { "%.0f", "%.1f", "%.2f", "%.3g" };
	const struct scale *scale = &state_of(widget)->scale;
	const double range = scale->max - scale->min;

	if (widget->format)
		return number_format(payload_span(widget->format), number, text);
	return number_format(span_of(formats[(range < 50) + (range < 5) + (range < 0.5)]), number,
			     text);
}

/* The room for the label follows from this, so that it stays the same as the value changes. */
static struct span longest_label(const struct widget *widget, struct span label,
				 struct number_text ends[2])
{
	const struct span low = label_of(widget, state_of(widget)->scale.min, &ends[0]);
	const struct span high = label_of(widget, state_of(widget)->scale.max, &ends[1]);
	const struct span longer = low.size > high.size ? low : high;

	return label.size > longer.size ? label : longer;
}

/* A dial that is too small for its number has a needle. */
static void draw_dial(const struct widget *widget, struct bitmap *bitmap, double fraction,
		      struct span label, struct span longest)
{
	const struct dial dial = dial_within(widget->box);
	const struct fit fit = { .fonts = state_of(widget)->fonts };
	struct pen pen = fit_pen(fit, widget->pen, dial.face, false, longest);

	/* Beside labels in 6x8, the wider font of that height looks out of place. */
	if (pen_height(pen) == fit.fonts->small->file.height)
		pen.font = fit.fonts->small;
	if (text_width(pen, longest) <= dial.face.x1 - dial.face.x0 &&
	    area_contains(widget->box, dial.face))
		text_box(bitmap, dial.face, pen,
			 (struct layout){ .align = ALIGN_CENTER, .valign = ALIGN_CENTER }, label);
	else
		dial_draw_needle(bitmap, &dial, fraction, !pen.inverse);
	dial_draw_arc(bitmap, &dial, fraction, !pen.inverse);
}

/* The number stands above the bar, or after it in a single line, or is left out for want of room.
 */
static void draw_meter(const struct widget *widget, struct bitmap *bitmap, double fraction,
		       struct span label, struct span longest)
{
	const struct pen pen = widget->pen;
	const int line = pen_height(pen), width = text_width(pen, longest) + CELL_WIDTH;
	struct area bar = widget->box, text = bar;

	if (pen.cells && bar.y1 - bar.y0 >= 2 * line) {
		text.y1 = bar.y0 = bar.y1 - line;
		text_box(bitmap, text, pen,
			 (struct layout){ .align = ALIGN_CENTER, .valign = ALIGN_END }, label);
	} else if (bar.y1 - bar.y0 >= line && bar.x1 - bar.x0 >= width + SHORTEST_BAR) {
		text.x0 = bar.x1 -= width;
		text_box(bitmap, text, pen,
			 (struct layout){ .align = ALIGN_END, .valign = ALIGN_CENTER }, label);
	}
	plot_bar(bitmap, bar, pen, fraction, false);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct scale *scale = &state_of(widget)->scale;
	const struct area box = widget->box;
	const double number = scale_number(widget, scale);
	const bool round =
		!widget->pen.cells && min_int(box.x1 - box.x0, box.y1 - box.y0) >= SMALLEST_DIAL;
	struct number_text text, ends[2];
	const struct span label = label_of(widget, number, &text);

	bitmap_fill(bitmap, box, widget->pen.inverse);
	(round ? draw_dial : draw_meter)(widget, bitmap, scale_fraction(widget, scale), label,
					 longest_label(widget, label, ends));
}

static void save(const struct widget *widget, struct command *command)
{
	scale_save(&state_of(widget)->scale, command);
}

const struct widget_kind gauge_kind = {
	.name = "gauge",
	.op = OP_GAUGE,
	.init = init,
	.set = set,
	.draw = draw,
	.save = save,
};
