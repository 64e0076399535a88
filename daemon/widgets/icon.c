/* SPDX-License-Identifier: MIT */
/* An icon, whose value is its name. */
#include "daemon/draw/icon.h"

#include "daemon/draw/icon_search.h"
#include "daemon/widgets/widget.h"
#include "protocol/common/number.h"

struct icon {
	const struct fonts *fonts;
	bool restored; /* so its first name is accepted even if that icon has been uninstalled */
};

WIDGET_STATE(struct icon)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)problem;
	widget->layout = (struct layout){ .align = ALIGN_CENTER, .valign = ALIGN_CENTER };
	*state_of(widget) = (struct icon){ context->fonts, command->restored };
	return 0;
}

/* An empty name leaves the box blank, and a missing value shows dashes. */
static int set(struct widget *widget, struct value value, struct problem *problem)
{
	struct icon *icon = state_of(widget);
	struct span name = span_trim(value.text);
	double ignored;

	if (name.size && !icon_find(icon->fonts, name).size) {
		if (number_read(name, &ignored) == NUMBER_MISSING)
			name = span_of(NO_VALUE);
		else if (!icon->restored)
			return icon_refuse(icon->fonts, name, problem);
	}
	icon->restored = false;
	return widget_store(widget, name.data, name.size, problem);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	if (span_is(widget_text(widget), NO_VALUE))
		widget_draw_dashes(widget, bitmap);
	else
		icon_draw(bitmap, widget->box, widget->pen, state_of(widget)->fonts,
			  widget_text(widget));
}

const struct widget_kind icon_kind = {
	.name = "icon",
	.op = OP_ICON,
	.holds_text = true,
	.init = init,
	.set = set,
	.draw = draw,
};
