/* SPDX-License-Identifier: MIT */
/* Text in a box. It may be as large as fits, and a number may go through a format. */
#include "daemon/draw/big_digits.h"
#include "daemon/draw/fit.h"
#include "daemon/widgets/number_format.h"
#include "daemon/widgets/widget.h"
#include "protocol/common/number.h"

/* On a character panel, a font from this height on stands for big digits. */
enum { LARGE_FONT = 24 };

struct textbox {
	const struct fonts *fonts;
	const struct font *font; /* as it was asked for, or NULL */
	bool fit;
};

WIDGET_STATE(struct textbox)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	struct textbox *textbox = state_of(widget);

	widget->layout.align = command->align;
	widget->layout.valign = command->valign;
	widget->layout.wrap = command->wrap;
	textbox->fonts = context->fonts;
	textbox->fit = command->fit;
	return command->font.size
		       ? fonts_find(context->fonts, command->font, &textbox->font, problem)
		       : 0;
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	return widget_store(widget, value.text.data, value.text.size, problem);
}

/* A format leaves alone what is neither a number nor a missing one. */
static struct span text_of(const struct widget *widget, struct number_text *formatted)
{
	const struct span text = widget_text(widget);
	enum number_kind kind;
	double number;

	if (!widget->format)
		return text;
	kind = number_read(text, &number);
	if (kind != NUMBER_PLAIN && kind != NUMBER_PERCENT && kind != NUMBER_MISSING)
		return text;
	return number_format(payload_span(widget->format), number, formatted);
}

static bool asks_for_big_digits(const struct widget *widget)
{
	const struct font *font = state_of(widget)->font;

	return widget->pen.cells && font && font->file.height >= LARGE_FONT;
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct textbox *textbox = state_of(widget);
	const struct fit fit = { textbox->fonts, textbox->font ? textbox->font->file.height : 0 };
	struct number_text formatted;
	const struct span text = text_of(widget, &formatted);

	if (textbox->fit)
		fit_text_box(bitmap, widget->box, fit, widget->pen, widget->layout, text);
	else if (!asks_for_big_digits(widget) ||
		 !big_digits_box(bitmap, widget->box, widget->pen, widget->layout, text))
		text_box(bitmap, widget->box, widget->pen, widget->layout, text);
}

static void save(const struct widget *widget, struct command *command)
{
	const struct textbox *textbox = state_of(widget);

	command->given |= BIT(FIELD_ALIGN) | BIT(FIELD_VALIGN) | BIT(FIELD_WRAP) | BIT(FIELD_FIT);
	command->align = widget->layout.align;
	command->valign = widget->layout.valign;
	command->wrap = widget->layout.wrap;
	command->fit = textbox->fit;
	if (textbox->fit || asks_for_big_digits(widget))
		command->font = span_of(textbox->font ? textbox->font->name : "");
}

const struct widget_kind textbox_kind = {
	.name = "textbox",
	.op = OP_TEXTBOX,
	.holds_text = true,
	.init = init,
	.set = set,
	.draw = draw,
	.save = save,
};
