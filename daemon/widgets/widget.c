/* SPDX-License-Identifier: MIT */
#include "daemon/widgets/widget.h"

#include <math.h>
#include <stdio.h>

#include "daemon/widgets/number_format.h"

extern const struct widget_kind textbox_kind, marquee_kind, clock_kind, bar_kind, bars_kind,
	gauge_kind, graph_kind, tail_kind, alert_kind, icon_kind, image_kind;

/* clang-format off */
static const struct widget_kind *const kinds[OP_COUNT] = {
	[OP_TEXTBOX] = &textbox_kind,
	[OP_MARQUEE] = &marquee_kind,
	[OP_CLOCK] = &clock_kind,
	[OP_BAR] = &bar_kind,
	[OP_BARS] = &bars_kind,
	[OP_GAUGE] = &gauge_kind,
	[OP_GRAPH] = &graph_kind,
	[OP_TAIL] = &tail_kind,
	[OP_ICON] = &icon_kind,
	[OP_IMAGE] = &image_kind,
	[OP_ALERT] = &alert_kind,
};
/* clang-format on */

const struct widget_kind *widget_kind_for(enum op op)
{
	return kinds[op];
}

void widget_retain(struct widget *widget)
{
	payload_ref(widget->value);
	payload_ref(widget->format);
	payload_ref(widget->dots);
}

void widget_release(struct widget *widget)
{
	payload_unref(widget->value);
	payload_unref(widget->format);
	payload_unref(widget->dots);
	widget->value = widget->format = widget->dots = NULL;
}

int widget_store(struct widget *widget, const void *bytes, size_t size, struct problem *problem)
{
	struct payload *value;

	if (span_equals(widget_text(widget), (struct span){ bytes, size }))
		return 0;
	value = payload_new(bytes, size);
	if (!value)
		return problem_no_memory(problem);
	payload_unref(widget->value);
	widget->value = value;
	return 0;
}

int widget_store_short_text(struct widget *widget, struct span text, uint8_t spared,
			    struct problem *problem)
{
	uint8_t plain[LIMIT_WIDGET_TEXT];

	if (text.size > sizeof(plain))
		return FAIL(problem, ENOSPC,
			    "a marquee or a clock may have at most %d bytes of text",
			    LIMIT_WIDGET_TEXT);
	for (size_t i = 0; i < text.size; i++)
		plain[i] = text.data[i] == spared ? spared : max_int(text.data[i], ' ');
	return widget_store(widget, plain, text.size, problem);
}

uint64_t widget_fresh_until(const struct widget *widget)
{
	int64_t until = widget->updated + widget->stale_ms;

	if (!widget->stale_ms)
		return NEVER;
	return until > 0 ? (uint64_t)until : 0;
}

void widget_tick(struct widget *widget, uint64_t now)
{
	const uint64_t fresh_until = widget_fresh_until(widget);
	const uint64_t next = widget->kind->tick ? widget->kind->tick(widget, now) : NEVER;

	widget->stale = now >= fresh_until;
	widget->due = widget->stale ? NEVER : min_time(next, fresh_until);
	payload_unref(widget->dots);
	widget->dots = NULL;
}

void widget_confine(struct widget *widget, int width, int height)
{
	const struct area before = layout_visible(widget->layout, widget->box);
	struct area after;

	widget->layout.room_right = width - widget->box.x0;
	widget->layout.room_below = height - widget->box.y0;
	after = layout_visible(widget->layout, widget->box);
	if (after.x1 == before.x1 && after.y1 == before.y1)
		return;
	payload_unref(widget->dots);
	widget->dots = NULL;
}

void widget_pause(struct widget *widget, bool paused, uint64_t now)
{
	if (paused == (widget->paused != NEVER))
		return;
	if (!paused)
		widget->started += now - widget->paused;
	widget->paused = paused ? now : NEVER;
}

static int store_value(struct widget *widget, struct value value, struct problem *problem)
{
	char digits[32] = NO_VALUE;

	if (!widget->kind->set)
		return FAIL(problem, EINVAL, "this %s takes no value; draw another with its name",
			    widget->kind->name);
	if (value.count > 1 && !widget->kind->takes_series)
		return FAIL(problem, EINVAL, "a %s takes one value at a time", widget->kind->name);
	if (value.count && widget->kind->holds_text) {
		if (!isnan(value.numbers[0]))
			snprintf(digits, sizeof(digits), "%.15g", value.numbers[0]);
		value = (struct value){ .text = span_of(digits) };
	}
	return widget->kind->set(widget, value, problem);
}

int widget_set(struct widget *widget, struct value value, uint64_t now, struct problem *problem)
{
	const uintptr_t before = (uintptr_t)widget->value;
	int error = store_value(widget, value, problem);

	if (error)
		return error;
	if ((uintptr_t)widget->value != before) {
		widget->started = now;
		widget->paused = widget->paused == NEVER ? NEVER : now;
	}
	widget->updated = (int64_t)now;
	widget_tick(widget, now);
	return 0;
}

static bool moves_like(const struct widget *widget, const struct widget *other)
{
	const struct command ours = widget_command(widget), theirs = widget_command(other);

	return widget->kind == other->kind && widget->pen.font == other->pen.font &&
	       ours.width == theirs.width && ours.level == theirs.level &&
	       ours.bounce == theirs.bounce && span_equals(ours.text, theirs.text);
}

void widget_continue(struct widget *widget, const struct widget *previous, uint64_t now)
{
	if (!widget->kind->tick || !moves_like(widget, previous))
		return;
	widget->started = previous->started;
	widget->paused = previous->paused;
	widget_tick(widget, now);
}

static struct area choose_box(const struct command *command, const struct widget_context *context)
{
	int x = command->x, y = command->y;

	if (widget_kind_for(command->op)->holds_text)
		pen_snap(context->pen, &x, &y);
	return area_at(x, y, command->width ? command->width : max_int(context->layer_width - x, 1),
		       command->height ? command->height : context->pen.font->file.height);
}

static int take_format(struct widget *widget, struct span format, struct problem *problem)
{
	if (!format.size)
		return 0;
	if (number_format_check(format, problem))
		return -EINVAL;
	widget->format = payload_new(format.data, format.size);
	return widget->format ? 0 : problem_no_memory(problem);
}

int widget_init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	const struct widget_kind *kind = widget_kind_for(command->op);
	const struct widget *previous =
		context->previous && context->previous->kind == kind ? context->previous : NULL;
	const struct value value =
		kind->holds_text ? (struct value){ .text = command->text } : command->value;
	const bool has_value = !kind->accumulates || value.text.size || value.count || value.whole;
	int error;

	*widget = (struct widget){
		.box = choose_box(command, context),
		.name_hash = span_hash(command->widget),
		.kind = kind,
		.pen = context->pen,
		.value = previous ? payload_ref(previous->value) : NULL,
		.stale_ms = command->stale_ms,
		.updated = previous && !has_value ? previous->updated
						  : (int64_t)context->now - command->age_ms,
		.started = context->now,
		.paused = NEVER,
	};
	if (command->widget.size)
		memcpy(widget->name, command->widget.data, command->widget.size);
	error = take_format(widget, command->format, problem);
	if (!error)
		error = kind->init(widget, command, context, problem);
	if (!error && has_value && kind->set)
		error = store_value(widget, value, problem);
	if (error) {
		widget_release(widget);
		return error;
	}
	widget_confine(widget, context->layer_width, context->layer_height);
	widget_tick(widget, context->now);
	if (previous)
		widget_continue(widget, previous, context->now);
	return 0;
}

void widget_draw_dashes(const struct widget *widget, struct bitmap *bitmap)
{
	const struct area box = widget->box;
	const struct pen pen = widget->pen;
	const struct layout centred = { .align = ALIGN_CENTER, .valign = ALIGN_CENTER };

	if (box.y1 - box.y0 >= pen.font->file.height &&
	    box.x1 - box.x0 >= text_width(pen, span_of(NO_VALUE))) {
		text_box(bitmap, box, pen, widget->kind->holds_text ? widget->layout : centred,
			 span_of(NO_VALUE));
		return;
	}
	bitmap_fill(bitmap, box, pen.inverse);
	for (int x = box.x0; x < box.x1; x += CELL_WIDTH)
		bitmap_fill(bitmap,
			    area_at(x, (box.y0 + box.y1 - 1) / 2,
				    min_int(box.x1 - x, CELL_WIDTH / 2), 1),
			    !pen.inverse);
}

/* What only programs print for a missing value. "None", "Nan" or "N/A" may well be meant. */
static bool is_null(struct span text)
{
	static const char *const words[] = { "null", "NULL", "(null)", "<nil>",
					     "nan",  "-nan", "NaN",    "undefined" };

	for (size_t i = 0; i < COUNT_OF(words); i++)
		if (span_is(text, words[i]))
			return true;
	return false;
}

/* A format, a log and a series each show a missing value in their own way. */
static bool lacks_value(const struct widget *widget)
{
	const struct value value = widget_numbers(widget);

	if (widget->kind->holds_text)
		return widget->name[0] && !widget->format && !widget->kind->accumulates &&
		       is_null(widget_text(widget));
	return !widget->kind->takes_series && value.count && isnan(value.numbers[0]);
}

void widget_draw(const struct widget *widget, struct bitmap *bitmap)
{
	(widget->stale || lacks_value(widget) ? widget_draw_dashes : widget->kind->draw)(widget,
											 bitmap);
}

/* Text snaps to the layer's cells, so the box is drawn in its place and then cut out. */
static void draw_on_cells(const struct widget *widget, struct bitmap *dots)
{
	const struct area box = widget->box;
	struct bitmap placed;

	if (bitmap_allocate(&placed, max_int(box.x1, 1), max_int(box.y1, 1)))
		return;
	widget_draw(widget, &placed);
	bitmap_blit(dots, bitmap_area(dots), -box.x0, -box.y0, &placed, BLEND_COPY);
	free(placed.bits);
}

static void draw_at_origin(struct widget widget, struct bitmap *dots)
{
	widget.box = bitmap_area(dots);
	widget_draw(&widget, dots);
}

void widget_render(struct widget *widget)
{
	const struct area box = widget->box;
	struct bitmap dots = { box.x1 - box.x0, box.y1 - box.y0, NULL };

	if (widget->dots)
		return;
	widget->dots = payload_new(NULL, bitmap_size(&dots));
	if (!widget->dots)
		return;
	dots.bits = widget->dots->bytes;
	if (widget->pen.cells)
		draw_on_cells(widget, &dots);
	else
		draw_at_origin(*widget, &dots);
}

void widget_blit(struct widget *widget, struct bitmap *bitmap, struct area clip, int x, int y)
{
	const struct area box = area_move(widget->box, x, y);

	if (!area_overlaps(box, clip))
		return;
	widget_render(widget);
	if (widget->dots)
		bitmap_blit(
			bitmap, clip, box.x0, box.y0,
			&(struct bitmap){ box.x1 - box.x0, box.y1 - box.y0, widget->dots->bytes },
			BLEND_COPY);
}

struct command widget_command(const struct widget *widget)
{
	struct command command = {
		.op = widget->kind->op,
		.given = BIT(FIELD_FONT) | BIT(FIELD_INVERSE) | BIT(FIELD_WIDTH) |
			 (widget->format ? BIT(FIELD_FORMAT) : 0) |
			 (widget->name[0] ? BIT(FIELD_WIDGET) | BIT(FIELD_STALE) : 0),
		.x = widget->box.x0,
		.y = widget->box.y0,
		.width = widget->box.x1 - widget->box.x0,
		.height = widget->box.y1 - widget->box.y0,
		.inverse = widget->pen.inverse,
		.stale_ms = widget->stale_ms,
		.font = span_of(widget->pen.font->name),
		.widget = span_of(widget->name),
		.format = payload_span(widget->format),
	};

	if (widget->kind->holds_text)
		command.text = widget_text(widget);
	else
		command.value = widget_numbers(widget);
	if (widget->kind->save)
		widget->kind->save(widget, &command);
	return command;
}
