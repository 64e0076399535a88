/* SPDX-License-Identifier: MIT */
/* A row of vertical bars, one for each number of its value. */
#include "daemon/draw/plot.h"
#include "daemon/widgets/scale.h"
#include "daemon/widgets/series.h"

WIDGET_STATE(struct scale)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)context;
	return scale_init(state_of(widget), command, 0, SCALE_DEFAULT_MAX, problem);
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	const struct scale *scale = state_of(widget);
	struct series series;

	series.count = 0;
	if (series_add(&series, value, scale->min, scale->max, problem))
		return -EINVAL;
	if (series.count > LIMIT_SAMPLES)
		return FAIL(problem, ENOSPC, "there may be at most %d bars", LIMIT_SAMPLES);
	return widget_store(widget, series.list, series.count * sizeof(double), problem);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct scale *scale = state_of(widget);
	const struct value value = widget_numbers(widget);

	plot_series(bitmap, widget->box, widget->pen,
		    (struct plot){ .style = PLOT_BARS,
				   .samples = value.numbers,
				   .count = (int)value.count,
				   .slots = (int)value.count,
				   .low = scale->min,
				   .high = scale->max,
				   .zero_line = scale->min < 0 && scale->max > 0 });
}

/* An empty value that is no whole series would come back as one missing number. */
static void save(const struct widget *widget, struct command *command)
{
	scale_save(state_of(widget), command);
	command->value.whole = true;
}

const struct widget_kind bars_kind = {
	.name = "bars",
	.op = OP_BARS,
	.takes_series = true,
	.init = init,
	.set = set,
	.draw = draw,
	.save = save,
};
