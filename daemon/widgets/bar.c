/* SPDX-License-Identifier: MIT */
/* A progress bar. */
#include "daemon/draw/plot.h"
#include "daemon/widgets/scale.h"

struct bar {
	struct scale scale;
	bool vertical;
};

WIDGET_STATE(struct bar)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)context;
	state_of(widget)->vertical = command->vertical;
	return scale_init(&state_of(widget)->scale, command, 0, SCALE_DEFAULT_MAX, problem);
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	return scale_store(widget, &state_of(widget)->scale, value, problem);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct bar *bar = state_of(widget);

	plot_bar(bitmap, widget->box, widget->pen, scale_fraction(widget, &bar->scale),
		 bar->vertical);
}

static void save(const struct widget *widget, struct command *command)
{
	scale_save(&state_of(widget)->scale, command);
	command->given |= BIT(FIELD_VERTICAL);
	command->vertical = state_of(widget)->vertical;
}

const struct widget_kind bar_kind = {
	.name = "bar",
	.op = OP_BAR,
	.init = init,
	.set = set,
	.draw = draw,
	.save = save,
};
