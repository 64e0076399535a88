/* SPDX-License-Identifier: MIT */
/*
 * Text in the middle of a box, with an icon, and with a border if there is room for one. Text that
 * does not fit scrolls: sideways on a strip, and line by line elsewhere.
 */
#include "daemon/draw/fit.h"
#include "daemon/draw/icon.h"
#include "daemon/draw/icon_search.h"
#include "daemon/draw/shapes.h"
#include "daemon/widgets/widget.h"

enum {
	BORDER = 3,	     /* with its padding, in lines of the outline */
	DOTS_TO_A_LINE = 64, /* of the shorter side, for each line of the outline */
	REST_MS = 1000,	     /* at each end of a scroll */
	DOT_MS = 40,
	LINE_MS = 1500,
	MAX_SPEEDUP = 3, /* how much faster it may scroll, to show all before its time is up */
};

struct alert {
	const struct fonts *fonts;
	struct span icon; /* borrowed from the fonts, or empty */
	int ttl_ms;
	int offset; /* how far the text has scrolled */
	bool has_font, borderless, held;
};

WIDGET_STATE(struct alert)

struct parts {
	struct pen pen;
	struct area icon, text;
	int outline; /* its thickness */
	int excess;  /* how far the text has to scroll */
	bool sideways, right_to_left;
};

/* A restored alert matters more than an icon that has been uninstalled since. */
static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	const struct span icon =
		command->icon.size ? icon_find(context->fonts, command->icon) : span_of("");

	if (command->icon.size && !icon.size && !command->restored)
		return icon_refuse(context->fonts, command->icon, problem);
	widget->layout =
		(struct layout){ .align = ALIGN_CENTER, .valign = ALIGN_CENTER, .wrap = true };
	*state_of(widget) = (struct alert){ .fonts = context->fonts,
					    .icon = icon,
					    .ttl_ms = command->ttl_ms,
					    .has_font = command->font.size,
					    .borderless = command->borderless,
					    .held = command->hold };
	return 0;
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	return widget_store(widget, value.text.data, value.text.size, problem);
}

static int width_of(struct area area)
{
	return area.x1 - area.x0;
}

static int height_of(struct area area)
{
	return area.y1 - area.y0;
}

/*
 * Character panels, and those from 64x16 to 132x64 either way up. Programs rely on how these show
 * an alert: in the normal or the small font, and standing still unless it is held.
 */
static bool has_fixed_style(const struct widget *widget)
{
	const int longer = max_int(width_of(widget->box), height_of(widget->box));
	const int shorter = min_int(width_of(widget->box), height_of(widget->box));

	return widget->pen.cells ||
	       (longer >= 64 && longer <= 132 && shorter >= 16 && shorter <= 64);
}

/* The icon stands to the left in a wide box, and above in any other. */
static struct parts divide(const struct widget *widget, int outline)
{
	const int inset = BORDER * outline;
	const int width = width_of(widget->box) - 2 * inset;
	const int height = height_of(widget->box) - 2 * inset;
	const struct area inner =
		area_at(widget->box.x0 + inset, widget->box.y0 + inset, width, height);
	struct parts parts = { widget->pen, inner, inner, .outline = outline };

	if (!state_of(widget)->icon.size || !widget_text(widget).size)
		return parts;
	if (widget->pen.cells)
		parts.text.x0 = parts.icon.x1 = inner.x0 + CELL_WIDTH;
	else if (width >= 2 * height)
		parts.text.x0 = parts.icon.x1 = inner.x0 + min_int(height + 1, width * 3 / 10);
	else
		parts.text.y0 = parts.icon.y1 = inner.y0 + min_int(width, height * 2 / 5);
	return parts;
}

static int spare_height(struct area area, struct pen pen, struct span text)
{
	return height_of(area) - text_height(width_of(area), pen, true, text);
}

static struct pen choose_pen(const struct widget *widget, struct area whole, struct area framed)
{
	const struct alert *alert = state_of(widget);
	const struct span text = widget_text(widget);
	const int tallest = max_int(height_of(widget->box) / 5, 32);
	struct pen pen = widget->pen;

	if (alert->has_font || pen.cells)
		return pen;
	if (!has_fixed_style(widget))
		return fit_pen((struct fit){ alert->fonts, tallest }, pen,
			       height_of(framed) > 32 ? framed : whole, true, text);
	if (spare_height(whole, pen, text) < 0)
		pen.font = alert->fonts->small;
	return pen;
}

static bool may_scroll(const struct widget *widget)
{
	return !state_of(widget)->borderless &&
	       (state_of(widget)->held || !has_fixed_style(widget));
}

static struct parts arrange(const struct widget *widget)
{
	const struct span text = widget_text(widget);
	const int width = width_of(widget->box), height = height_of(widget->box);
	struct parts whole = divide(widget, 0);
	struct parts framed = divide(widget, max_int(min_int(width, height) / DOTS_TO_A_LINE, 1));
	const struct pen pen = whole.pen = framed.pen = choose_pen(widget, whole.text, framed.text);

	if (!state_of(widget)->borderless && !pen.cells && width > 8 * BORDER &&
	    spare_height(framed.text, pen, text) >= 0)
		return framed;
	whole.excess = may_scroll(widget) ? -spare_height(whole.text, pen, text) : 0;
	whole.sideways = whole.excess > 0 && (height_of(whole.text) < 2 * pen_height(pen) ||
					      width_of(whole.text) < 5 * pen_height(pen));
	if (whole.sideways)
		whole.excess = text_measure(pen, text, &whole.right_to_left) - width_of(whole.text);
	return whole;
}

/* It rests, runs to the end, rests, and starts again. */
static uint64_t tick(struct widget *widget, uint64_t now)
{
	struct alert *alert = state_of(widget);
	const struct parts parts = may_scroll(widget) ? arrange(widget) : (struct parts){ 0 };
	const uint64_t shown_ms = min_time(widget->paused, now) - widget->started;
	int step, steps, step_ms, lap_ms, at_ms, done;

	if (parts.excess <= 0)
		return NEVER;
	step = !parts.sideways ? pen_height(parts.pen) : parts.pen.cells ? CELL_WIDTH : 1;
	steps = (parts.excess + step - 1) / step;
	step_ms = parts.sideways ? step * DOT_MS : LINE_MS;
	if (alert->ttl_ms)
		step_ms = max_int(min_int(step_ms, (alert->ttl_ms - 2 * REST_MS) / steps),
				  step_ms / MAX_SPEEDUP);
	lap_ms = 2 * REST_MS + (steps + 1) * step_ms;
	at_ms = (int)(shown_ms % lap_ms);
	done = min_int(max_int(at_ms - REST_MS, 0) / step_ms, steps);
	alert->offset = done * step;
	return now + (done < steps ? REST_MS + (done + 1) * step_ms : lap_ms) - at_ms;
}

static void draw_text(const struct widget *widget, const struct parts *parts, struct bitmap *bitmap)
{
	const int offset = state_of(widget)->offset;
	struct area box = parts->text;
	int x = box.x0 - (parts->right_to_left ? parts->excess - offset : offset);
	int y = box.y0 + max_int(height_of(box) - pen_height(parts->pen), 0) / 2;

	if (parts->sideways) {
		pen_snap(parts->pen, &x, &y);
		text_line(bitmap, box, x, y, parts->pen, widget_text(widget));
		return;
	}
	box.y1 += max_int(parts->excess, 0);
	text_box(bitmap, area_move(box, 0, -offset), parts->pen, widget->layout,
		 widget_text(widget));
}

/* The icon comes last, since lines scroll away beneath it. */
static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct alert *alert = state_of(widget);
	const struct parts parts = arrange(widget);
	const struct area box = widget->box;

	bitmap_fill(bitmap, box, parts.pen.inverse);
	for (int i = 0; i < parts.outline; i++)
		draw_outline(bitmap,
			     area_at(box.x0 + i, box.y0 + i, width_of(box) - 2 * i,
				     height_of(box) - 2 * i),
			     !parts.pen.inverse);
	draw_text(widget, &parts, bitmap);
	if (alert->icon.size)
		icon_draw(bitmap, parts.icon, widget->pen, alert->fonts, alert->icon);
}

static void save(const struct widget *widget, struct command *command)
{
	const struct alert *alert = state_of(widget);

	command->given |=
		BIT(FIELD_HOLD) | BIT(FIELD_ICON) | (alert->ttl_ms ? BIT(FIELD_SECONDS) : 0);
	command->hold = alert->held;
	command->icon = alert->icon;
	command->ttl_ms = alert->ttl_ms;
	command->borderless = alert->borderless;
	if (!alert->has_font)
		command->font = span_of("");
}

const struct widget_kind alert_kind = {
	.name = "alert",
	.op = OP_ALERT,
	.holds_text = true,
	.init = init,
	.set = set,
	.tick = tick,
	.draw = draw,
	.save = save,
};
