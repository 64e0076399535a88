/* SPDX-License-Identifier: MIT */
/* A series of samples as columns or as a line, with the latest on the right. */
#include <math.h>

#include "daemon/draw/plot.h"
#include "daemon/widgets/scale.h"
#include "daemon/widgets/series.h"

struct graph {
	struct scale scale;
	int slots; /* how many samples share the width; 0 if that was not given */
	bool line, fit;
	bool whole; /* the last value was a whole series */
};

WIDGET_STATE(struct graph)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	const struct widget *previous = context->previous;
	struct graph *graph = state_of(widget);

	graph->slots = command->level;
	graph->line = command->line;
	graph->fit = command->fit;
	graph->whole = previous && previous->kind == widget->kind && state_of(previous)->whole;
	return scale_init(&graph->scale, command, NAN, NAN, problem);
}

/* Unless they were given, a whole series has a slot for each sample, and any other for each dot. */
static size_t count_slots(const struct widget *widget, bool whole, size_t samples)
{
	if (state_of(widget)->slots)
		return state_of(widget)->slots;
	return whole ? min_size(samples, LIMIT_SAMPLES) : (size_t)(widget->box.x1 - widget->box.x0);
}

static struct value last_of(struct value samples, size_t count)
{
	if (samples.count <= count)
		return samples;
	return (struct value){ .numbers = samples.numbers + samples.count - count, .count = count };
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	struct series series;
	struct value kept;
	int error;

	series.count = widget_numbers(widget).count;
	if (series.count)
		memcpy(series.list, widget->value->bytes, widget->value->size);
	if (series_add(&series, value, 0, 100, problem))
		return -EINVAL;
	kept = last_of((struct value){ .numbers = series.list, .count = series.count },
		       count_slots(widget, series.whole, series.count));
	error = widget_store(widget, kept.numbers, kept.count * sizeof(double), problem);
	if (!error)
		state_of(widget)->whole = series.whole;
	return error;
}

/*
 * An end that is not given reaches to the furthest sample, and unless the graph fits its samples,
 * to zero. Columns hang from a zero at the top only if it came there by that rule.
 */
static void choose_range(const struct graph *graph, struct plot *plot)
{
	const bool free_low = isnan(graph->scale.min), free_high = isnan(graph->scale.max);
	double low = graph->fit ? NAN : 0, high = low;

	for (int i = 0; i < plot->count; i++) {
		low = fmin(low, plot->samples[i]);
		high = fmax(high, plot->samples[i]);
	}
	plot->low = free_low ? low : graph->scale.min;
	plot->high = free_high ? high : graph->scale.max;
	plot->zero_line = plot->low < 0 && (plot->high > 0 || (free_high && !graph->fit));
	if (graph->fit && free_low && free_high && low == high) {
		plot->low -= fmax(fabs(low) / 2, 1);
		plot->high += fmax(fabs(high) / 2, 1);
	}
}

/* A character panel shows one sample in each cell, in place of one in each dot. */
static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct graph *graph = state_of(widget);
	struct value samples = widget_numbers(widget);
	size_t slots = count_slots(widget, graph->whole, samples.count);
	struct plot plot = { .style = graph->line ? PLOT_LINE : PLOT_COLUMNS };

	if (widget->pen.cells && !graph->slots && !graph->whole)
		slots = (size_t)max_int((int)slots / CELL_WIDTH, 1);
	samples = last_of(samples, slots);
	plot.samples = samples.numbers;
	plot.count = (int)samples.count;
	plot.slots = (int)slots;
	choose_range(graph, &plot);
	plot_series(bitmap, widget->box, widget->pen, plot);
}

static void save(const struct widget *widget, struct command *command)
{
	const struct graph *graph = state_of(widget);

	scale_save(&graph->scale, command);
	command->given |= BIT(FIELD_LINE) | BIT(FIELD_FIT) | (graph->slots ? BIT(FIELD_SLOTS) : 0);
	command->level = graph->slots;
	command->line = graph->line;
	command->fit = graph->fit;
	command->value.whole = graph->whole;
}

const struct widget_kind graph_kind = {
	.name = "graph",
	.op = OP_GRAPH,
	.takes_series = true,
	.accumulates = true,
	.init = init,
	.set = set,
	.draw = draw,
	.save = save,
};
