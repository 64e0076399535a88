/* SPDX-License-Identifier: MIT */
#include "daemon/widgets/scale.h"

#include <math.h>

#include "daemon/draw/plot.h"
#include "protocol/common/number.h"

int scale_init(struct scale *scale, const struct command *command, double min, double max,
	       struct problem *problem)
{
	scale->min = command_has(command, FIELD_MIN) ? command->min : min;
	scale->max = command_has(command, FIELD_MAX) ? command->max : max;
	if (scale->min >= scale->max)
		return FAIL(problem, EINVAL, "max must be above min");
	return 0;
}

void scale_save(const struct scale *scale, struct command *command)
{
	command->min = scale->min;
	command->max = scale->max;
	command->value.percent = scale->percent;
	command->given |= (isnan(command->min) ? 0 : BIT(FIELD_MIN)) |
			  (isnan(command->max) ? 0 : BIT(FIELD_MAX)) | BIT(FIELD_PERCENT);
}

int scale_store(struct widget *widget, struct scale *scale, struct value value,
		struct problem *problem)
{
	double number = value.count ? value.numbers[0] : 0;
	bool percent = value.percent;
	int error = value.count ? 0 : number_parse(value.text, &number, &percent, problem);

	if (!isfinite(number))
		number = NAN;
	if (!error)
		error = widget_store(widget, &number, sizeof(number), problem);
	if (!error)
		scale->percent = percent;
	return error;
}

static double stored_number(const struct widget *widget)
{
	const struct value value = widget_numbers(widget);

	return value.count ? value.numbers[0] : NAN;
}

double scale_number(const struct widget *widget, const struct scale *scale)
{
	const double number = stored_number(widget);

	return scale->percent ? scale->min + (scale->max - scale->min) * number / 100 : number;
}

double scale_fraction(const struct widget *widget, const struct scale *scale)
{
	const double number = stored_number(widget);

	return scale->percent ? plot_fraction(number, 0, 100)
			      : plot_fraction(number, scale->min, scale->max);
}
