/* SPDX-License-Identifier: MIT */
/* The commands that are one drawing call each. */
#include <stdlib.h>

#include "client/ctl/cells.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"
#include "protocol/common/words.h"

int run_text(struct context *context)
{
	const int *at = context->numbers;

	return lcdmux_text(context->lcd, at[0], at[1], context->text, context_flags(context));
}

int run_textbox(struct context *context)
{
	struct area box;
	char *format = NULL;
	int error = context_box(context, &box);

	if (!error)
		error = context_format(context, "", &format);
	if (!error)
		error = lcdmux_textbox_formatted(context->lcd, box.x0, box.y0, box.x1 - box.x0,
						 box.y1 - box.y0, context->text, format,
						 context_flags(context));
	free(format);
	return error;
}

int run_clear(struct context *context)
{
	if (!has(&context->arguments, OPT_ALL))
		return lcdmux_clear(context->lcd, context_flags(context));
	pending_layers_remove_all(&context->pending);
	return lcdmux_clear_all(context->lcd);
}

int run_fill(struct context *context)
{
	return lcdmux_clear(context->lcd, LCDMUX_FILL);
}

int run_rect(struct context *context)
{
	int *at = context->numbers;

	/* The cells at both corners are included whole. */
	if (context_in_cells(context)) {
		at[at[0] > at[2] ? 0 : 2] += CELL_WIDTH - 1;
		at[at[1] > at[3] ? 1 : 3] += CELL_HEIGHT - 1;
	}
	return lcdmux_rect(context->lcd, at[0], at[1], at[2], at[3], context_flags(context));
}

int run_line(struct context *context)
{
	const int *at = context->numbers;

	return lcdmux_line(context->lcd, at[0], at[1], at[2], at[3], context_flags(context));
}

int run_circle(struct context *context)
{
	const int *at = context->numbers;

	return lcdmux_circle(context->lcd, at[0], at[1], at[2], context_flags(context));
}

int run_point(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	uint16_t xy[MAX_WORDS];

	if (arguments->count % 2)
		return FAIL(&context->problem, EUSAGE, "each X needs its Y");
	for (int i = 0; i < arguments->count; i++) {
		int unit = context_in_cells(context) ? cells_side(i) : 1, coordinate;

		if (words_integer(arguments->words[i], 0, LIMIT_SIDE / unit, &coordinate,
				  &context->problem))
			return -EUSAGE;
		xy[i] = coordinate * unit;
	}
	return lcdmux_points_wide(context->lcd, xy, arguments->count / 2, context_flags(context));
}

/* A marquee or a clock is as high as its font, so the height in --size only chooses the default. */
static int size_line(struct context *context, int *width)
{
	const struct arguments *arguments = &context->arguments;
	const int *size = arguments->values[OPT_SIZE].pair;

	*width = number_or(arguments, OPT_WIDTH, 0);
	if (!has(arguments, OPT_SIZE))
		return 0;
	if (has(arguments, OPT_WIDTH))
		return FAIL(&context->problem, EUSAGE, "give --size or --width, but not both");
	*width = size[0];
	return !has(arguments, OPT_FONT) && size[1] < 2 * CELL_HEIGHT
		       ? lcdmux_use_font(context->lcd, "6x8")
		       : 0;
}

int run_marquee(struct context *context)
{
	int width;
	const int error = size_line(context, &width);

	return error ? error
		     : lcdmux_marquee(context->lcd, context->numbers[0], context->numbers[1], width,
				      number_or(&context->arguments, OPT_SPEED, 0), context->text,
				      context_flags(context));
}

int run_clock(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	int width, error;

	if (arguments->count == 1)
		return FAIL(&context->problem, EUSAGE, "X needs its Y");
	error = size_line(context, &width);
	if (!error)
		error = context_format(context, "%H:%M:%S", &context->text);
	return error ? error
		     : lcdmux_clock(context->lcd, context->numbers[0], context->numbers[1], width,
				    context->text, context_flags(context));
}

int run_alert(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const bool held = has(arguments, OPT_HOLD);
	const int milliseconds = number_or(arguments, OPT_SECONDS, held ? 0 : DEFAULT_ALERT_MS);

	if (held && !milliseconds && has(arguments, OPT_SECONDS))
		return lcdmux_dismiss_alert(context->lcd, context->text);
	return (held ? lcdmux_hold_alert
		     : lcdmux_icon_alert)(context->lcd, text_or(arguments, OPT_ICON, NULL),
					  context->text, milliseconds, context_flags(context));
}
