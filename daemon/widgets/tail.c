/* SPDX-License-Identifier: MIT */
/* A log, to which each value adds lines. */
#include "daemon/widgets/widget.h"
#include "protocol/common/scrollback.h"

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)context;
	(void)problem;
	widget->layout.valign = ALIGN_TAIL;
	widget->layout.wrap = command->wrap || !command_has(command, FIELD_WRAP);
	return 0;
}

/*
 * Keeps more lines than fit, so that a log which has overflowed stays at the foot of its box. Lines
 * snap to cells one way above the layer's top and another below it, so there they must reach it.
 */
static int add_lines(struct widget *widget, struct value value, struct problem *problem)
{
	const int top = widget->pen.cells ? 0 : widget->box.y0;
	const int rows = (widget->box.y1 - top) / widget->pen.font->file.height;
	const struct span old = widget_text(widget);
	uint8_t text[LIMIT_TEXT];
	struct scrollback log = { text, old.size, sizeof(text), rows + 1 };

	memcpy(text, old.data, old.size);
	scrollback_append(&log, value.text);
	return widget_store(widget, log.text, log.size, problem);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	text_box(bitmap, widget->box, widget->pen, widget->layout, widget_text(widget));
}

static void save(const struct widget *widget, struct command *command)
{
	command->given |= BIT(FIELD_WRAP);
	command->wrap = widget->layout.wrap;
}

const struct widget_kind tail_kind = {
	.name = "tail",
	.op = OP_TAIL,
	.holds_text = true,
	.accumulates = true,
	.init = init,
	.set = add_lines,
	.draw = draw,
	.save = save,
};
