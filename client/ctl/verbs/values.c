/* SPDX-License-Identifier: MIT */
/* The commands that draw numbers within a range. */
#include <math.h>
#include <stdlib.h>

#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"
#include "protocol/common/number.h"

enum { DEFAULT_MAX = 100, DEFAULT_BAR_THICKNESS = 8 };

struct meter {
	struct area box;
	double low, high;
	unsigned int flags;
};

static int start_meter(struct context *context, struct meter *meter)
{
	meter->low = real_or(&context->arguments, OPT_MIN, 0);
	meter->high = real_or(&context->arguments, OPT_MAX, DEFAULT_MAX);
	meter->flags = context_flags(context);
	if (meter->low >= meter->high)
		return FAIL(&context->problem, EUSAGE, "--max must be above --min");
	return context_box(context, &meter->box);
}

/* A named widget may have no value yet, and then this leaves it as it is. */
static int read_value(struct context *context, struct meter *meter, double *value)
{
	const struct arguments *arguments = &context->arguments;
	bool percent = false;

	if (arguments->count &&
	    number_parse(span_of(arguments->words[0]), value, &percent, &context->problem))
		return -EUSAGE;
	meter->flags |= percent ? LCDMUX_PERCENT : 0;
	return 0;
}

int run_bar(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	double value = real_or(arguments, OPT_MIN, 0);
	struct meter meter;
	struct area *box = &meter.box;
	int error = start_meter(context, &meter);

	if (!error)
		error = read_value(context, &meter, &value);
	if (error)
		return error;
	if (!has(arguments, OPT_SIZE) && has(arguments, OPT_VERTICAL))
		box->x1 = min_int(box->x1, box->x0 + (lcdmux_has_cells(context->lcd)
							      ? CELL_WIDTH
							      : DEFAULT_BAR_THICKNESS));
	else if (!has(arguments, OPT_SIZE))
		box->y1 = min_int(box->y1, box->y0 + DEFAULT_BAR_THICKNESS);
	return lcdmux_bar(context->lcd, box->x0, box->y0, box->x1 - box->x0, box->y1 - box->y0,
			  value, meter.low, meter.high, meter.flags);
}

int run_gauge(struct context *context)
{
	double value = NAN;
	struct meter meter;
	const struct area *box = &meter.box;
	char *format = NULL;
	int error = start_meter(context, &meter);

	if (!error)
		error = read_value(context, &meter, &value);
	if (!error)
		error = context_format(context, "", &format);
	if (!error)
		error = lcdmux_gauge(context->lcd, box->x0, box->y0, box->x1 - box->x0,
				     box->y1 - box->y0, value, meter.low, meter.high, format,
				     meter.flags);
	free(format);
	return error;
}

/* One word may hold several values, as "$(cat levels)" does. */
static int read_values(struct context *context, const struct meter *meter, double *values,
		       size_t *count)
{
	for (int i = 0; i < context->arguments.count; i++) {
		struct span rest = span_of(context->arguments.words[i]);

		do {
			double value;
			bool percent;

			if (*count == LIMIT_SAMPLES)
				return FAIL(&context->problem, ENOSPC,
					    "there may be at most %d bars", LIMIT_SAMPLES);
			if (number_parse(number_take_word(&rest), &value, &percent,
					 &context->problem))
				return -EUSAGE;
			values[(*count)++] =
				percent ? meter->low + (meter->high - meter->low) / 100 * value
					: value;
		} while (rest.size);
	}
	return 0;
}

int run_bars(struct context *context)
{
	double values[LIMIT_SAMPLES];
	struct meter meter;
	const struct area *box = &meter.box;
	size_t count = 0;
	int error = start_meter(context, &meter);

	if (!error)
		error = read_values(context, &meter, values, &count);
	return error ? error
		     : lcdmux_bars(context->lcd, box->x0, box->y0, box->x1 - box->x0,
				   box->y1 - box->y0, values, count, meter.low, meter.high,
				   meter.flags);
}
