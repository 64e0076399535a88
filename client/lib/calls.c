/* SPDX-License-Identifier: MIT */
/* The library's calls, each as the command that it stands for. */
#include <math.h>

#include "client/lib/session.h"
#include "protocol/rpc/method.h"

#define COMMAND(...) (&(struct command){ __VA_ARGS__ })

static const struct {
	enum field field;
	int value;
} flag_meanings[] = {
	/* In the order of the bits of enum lcdmux_flag */
	{ FIELD_FILL, true },	     { FIELD_ERASE, true },
	{ FIELD_INVERSE, true },     { FIELD_TRANSPARENT, true },
	{ FIELD_WRAP, true },	     { FIELD_ALIGN, ALIGN_CENTER },
	{ FIELD_ALIGN, ALIGN_END },  { FIELD_VALIGN, ALIGN_CENTER },
	{ FIELD_VALIGN, ALIGN_END }, { FIELD_VALIGN, ALIGN_TAIL },
	{ FIELD_BOUNCE, true },	     { FIELD_PERCENT, true },
	{ FIELD_WRAP, false },	     { FIELD_FIT, true },
	{ FIELD_VERTICAL, true },    { FIELD_LINE, true },
};

static const enum field property_fields[] = {
	[LCDMUX_LAYER_X] = FIELD_X,
	[LCDMUX_LAYER_Y] = FIELD_Y,
	[LCDMUX_LAYER_WIDTH] = FIELD_WIDTH,
	[LCDMUX_LAYER_HEIGHT] = FIELD_HEIGHT,
	[LCDMUX_LAYER_Z] = FIELD_Z,
	[LCDMUX_LAYER_TRANSPARENT] = FIELD_TRANSPARENT,
	[LCDMUX_LAYER_HIDDEN] = FIELD_HIDDEN,
	[LCDMUX_LAYER_INVERSE] = FIELD_INVERSE,
	[LCDMUX_LAYER_BOUND] = FIELD_BOUND,
	[LCDMUX_LAYER_TTL_MS] = FIELD_TTL,
	[LCDMUX_LAYER_DWELL_MS] = FIELD_DWELL,
};

static void take_next_name(struct lcdmux *lcd, struct command *command)
{
	if (!lcd->naming || !(method_options(command->op) & BIT(FIELD_STALE)))
		return;
	command->widget = span_of(lcd->next_name);
	command->stale_ms = lcd->next_stale_ms;
	command->given |= BIT(FIELD_WIDGET) | (command->stale_ms ? BIT(FIELD_STALE) : 0);
	lcd->naming = false;
}

static int submit(struct lcdmux *lcd, unsigned int flags, struct command *command)
{
	take_next_name(lcd, command);
	for (; flags; flags &= flags - 1) {
		size_t bit = __builtin_ctz(flags);

		if (bit >= COUNT_OF(flag_meanings) ||
		    !(method_options(command->op) & BIT(flag_meanings[bit].field)))
			return session_refuse(lcd, FAIL(&lcd->problem, EINVAL,
							"%s does not take flag 0x%x",
							method_name(command->op), 1U << bit));
		field_set(flag_meanings[bit].field, command, flag_meanings[bit].value);
	}
	return session_submit(lcd, command, NULL);
}

static uint64_t unless_zero(enum field field, int value)
{
	return value ? BIT(field) : 0;
}

int lcdmux_clear(struct lcdmux *lcd, unsigned int flags)
{
	return submit(lcd, flags, COMMAND(.op = OP_CLEAR));
}

int lcdmux_clear_all(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_CLEAR_ALL));
}

int lcdmux_rect(struct lcdmux *lcd, int x0, int y0, int x1, int y1, unsigned int flags)
{
	return submit(lcd, flags, COMMAND(.op = OP_RECT, .x = x0, .y = y0, .x1 = x1, .y1 = y1));
}

int lcdmux_line(struct lcdmux *lcd, int x0, int y0, int x1, int y1, unsigned int flags)
{
	return submit(lcd, flags, COMMAND(.op = OP_LINE, .x = x0, .y = y0, .x1 = x1, .y1 = y1));
}

int lcdmux_circle(struct lcdmux *lcd, int x, int y, int radius, unsigned int flags)
{
	return submit(lcd, flags, COMMAND(.op = OP_CIRCLE, .x = x, .y = y, .radius = radius));
}

static int submit_points(struct lcdmux *lcd, const void *xy, size_t each, size_t count,
			 unsigned int flags)
{
	if (count > LIMIT_POINTS)
		return session_refuse(
			lcd, FAIL(&lcd->problem, ENOSPC, "points may be at most %d", LIMIT_POINTS));
	return submit(lcd, flags,
		      COMMAND(.op = OP_POINTS, .data = { xy, 2 * count * each },
			      .wide_points = each > 1));
}

int lcdmux_points(struct lcdmux *lcd, const uint8_t *xy, size_t count, unsigned int flags)
{
	return submit_points(lcd, xy, sizeof(*xy), count, flags);
}

int lcdmux_points_wide(struct lcdmux *lcd, const uint16_t *xy, size_t count, unsigned int flags)
{
	return submit_points(lcd, xy, sizeof(*xy), count, flags);
}

static int submit_rows(struct lcdmux *lcd, enum op op, int x, int y, int width, int height,
		       const uint8_t *rows, unsigned int flags)
{
	if (width < 1 || height < 1 || width > LIMIT_SIDE || height > LIMIT_SIDE)
		return session_refuse(lcd, FAIL(&lcd->problem, EINVAL,
						"a bitmap's sides are from 1 to %d", LIMIT_SIDE));
	return submit(lcd, flags,
		      COMMAND(.op = op, .x = x, .y = y, .width = width, .height = height,
			      .data = { rows, bitmap_rows_size(width, height) }));
}

int lcdmux_bitmap(struct lcdmux *lcd, int x, int y, int width, int height, const uint8_t *rows,
		  unsigned int flags)
{
	return submit_rows(lcd, OP_BITMAP, x, y, width, height, rows, flags);
}

int lcdmux_image(struct lcdmux *lcd, int x, int y, int width, int height, const uint8_t *rows,
		 unsigned int flags)
{
	return submit_rows(lcd, OP_IMAGE, x, y, width, height, rows, flags);
}

int lcdmux_icon(struct lcdmux *lcd, int x, int y, int width, int height, const char *icon,
		unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_ICON, .x = x, .y = y, .width = width, .height = height,
			      .text = span_of(icon)));
}

int lcdmux_text(struct lcdmux *lcd, int x, int y, const char *text, unsigned int flags)
{
	return submit(lcd, flags, COMMAND(.op = OP_TEXT, .x = x, .y = y, .text = span_of(text)));
}

static uint64_t format_given(const char *format)
{
	return format && format[0] ? BIT(FIELD_FORMAT) : 0;
}

int lcdmux_textbox_formatted(struct lcdmux *lcd, int x, int y, int width, int height,
			     const char *text, const char *format, unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_TEXTBOX, .x = x, .y = y, .width = width, .height = height,
			      .given = format_given(format), .text = span_of(text),
			      .format = span_of(format)));
}

int lcdmux_textbox(struct lcdmux *lcd, int x, int y, int width, int height, const char *text,
		   unsigned int flags)
{
	return lcdmux_textbox_formatted(lcd, x, y, width, height, text, NULL, flags);
}

int lcdmux_marquee(struct lcdmux *lcd, int x, int y, int width, int speed, const char *text,
		   unsigned int flags)
{
	return submit(
		lcd, flags,
		COMMAND(.op = OP_MARQUEE, .x = x, .y = y, .width = width, .level = speed,
			.given = unless_zero(FIELD_WIDTH, width) | unless_zero(FIELD_SPEED, speed),
			.text = span_of(text)));
}

int lcdmux_clock(struct lcdmux *lcd, int x, int y, int width, const char *format,
		 unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_CLOCK, .x = x, .y = y, .width = width,
			      .given = unless_zero(FIELD_WIDTH, width), .text = span_of(format)));
}

static uint64_t range_given(double min, double max)
{
	return (isnan(min) ? 0 : BIT(FIELD_MIN)) | (isnan(max) ? 0 : BIT(FIELD_MAX));
}

int lcdmux_bar(struct lcdmux *lcd, int x, int y, int width, int height, double value, double min,
	       double max, unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_BAR, .x = x, .y = y, .width = width, .height = height,
			      .given = range_given(min, max), .min = min, .max = max,
			      .value = { .numbers = &value, .count = 1 }));
}

int lcdmux_bars(struct lcdmux *lcd, int x, int y, int width, int height, const double *values,
		size_t count, double min, double max, unsigned int flags)
{
	if (count > LIMIT_SAMPLES)
		return session_refuse(lcd, FAIL(&lcd->problem, ENOSPC,
						"there may be at most %d bars", LIMIT_SAMPLES));
	return submit(lcd, flags,
		      COMMAND(.op = OP_BARS, .x = x, .y = y, .width = width, .height = height,
			      .given = range_given(min, max), .min = min, .max = max,
			      .value = { .numbers = values, .count = count, .whole = true }));
}

int lcdmux_gauge(struct lcdmux *lcd, int x, int y, int width, int height, double value, double min,
		 double max, const char *format, unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_GAUGE, .x = x, .y = y, .width = width, .height = height,
			      .given = range_given(min, max) | format_given(format), .min = min,
			      .max = max, .format = span_of(format),
			      .value = { .numbers = &value, .count = 1 }));
}

int lcdmux_graph_spread(struct lcdmux *lcd, int x, int y, int width, int height,
			const double *samples, size_t count, int slots, double min, double max,
			unsigned int flags)
{
	size_t unseen = count - min_size(count, LIMIT_SAMPLES);

	return submit(lcd, flags,
		      COMMAND(.op = OP_GRAPH, .x = x, .y = y, .width = width, .height = height,
			      .given = range_given(min, max) | unless_zero(FIELD_SLOTS, slots),
			      .level = slots, .min = min, .max = max,
			      .value = { .numbers = unseen ? samples + unseen : samples,
					 .count = count - unseen }));
}

int lcdmux_graph(struct lcdmux *lcd, int x, int y, int width, int height, const double *samples,
		 size_t count, double min, double max, unsigned int flags)
{
	return lcdmux_graph_spread(lcd, x, y, width, height, samples, count, 0, min, max, flags);
}

int lcdmux_tail(struct lcdmux *lcd, int x, int y, int width, int height, const char *lines,
		unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_TAIL, .x = x, .y = y, .width = width, .height = height,
			      .text = span_of(lines)));
}

int lcdmux_set(struct lcdmux *lcd, const struct lcdmux_assignment *values, size_t count)
{
	struct named_value list[LIMIT_VALUES];

	if (count > LIMIT_VALUES)
		return session_refuse(lcd,
				      FAIL(&lcd->problem, ENOSPC,
					   "one set may have at most %d values", LIMIT_VALUES));
	for (size_t i = 0; i < count; i++)
		list[i] = (struct named_value){ span_of(values[i].name),
						{ .text = span_of(values[i].text),
						  .numbers = &values[i].number,
						  .count = !values[i].text } };
	return submit(lcd, 0, COMMAND(.op = OP_SET, .values = { list, count }));
}

int lcdmux_set_series(struct lcdmux *lcd, const char *name, const double *samples, size_t count)
{
	struct named_value series = { span_of(name),
				      { .numbers = samples, .count = count, .whole = true } };

	return submit(lcd, 0, COMMAND(.op = OP_SET, .values = { &series, 1 }));
}

int lcdmux_widget_remove(struct lcdmux *lcd, const char *name)
{
	return submit(lcd, 0, COMMAND(.op = OP_WIDGET_REMOVE, .widget = span_of(name)));
}

int lcdmux_alert(struct lcdmux *lcd, const char *text, int milliseconds, unsigned int flags)
{
	return lcdmux_icon_alert(lcd, NULL, text, milliseconds, flags);
}

int lcdmux_icon_alert(struct lcdmux *lcd, const char *icon, const char *text, int milliseconds,
		      unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_ALERT, .ttl_ms = milliseconds,
			      .given = BIT(FIELD_SECONDS) | (icon ? BIT(FIELD_ICON) : 0),
			      .icon = span_of(icon), .text = span_of(text)));
}

int lcdmux_hold_alert(struct lcdmux *lcd, const char *icon, const char *text, int milliseconds,
		      unsigned int flags)
{
	return submit(lcd, flags,
		      COMMAND(.op = OP_ALERT, .hold = true, .ttl_ms = milliseconds,
			      .given = BIT(FIELD_HOLD) | unless_zero(FIELD_SECONDS, milliseconds) |
				       (icon ? BIT(FIELD_ICON) : 0),
			      .icon = span_of(icon), .text = span_of(text)));
}

int lcdmux_dismiss_alert(struct lcdmux *lcd, const char *text)
{
	return submit(lcd, 0,
		      COMMAND(.op = OP_ALERT, .hold = true,
			      .given = BIT(FIELD_HOLD) | BIT(FIELD_SECONDS),
			      .text = span_of(text)));
}

int lcdmux_invert(struct lcdmux *lcd, bool inverted)
{
	return submit(lcd, 0, COMMAND(.op = OP_INVERT, .on = inverted));
}

int lcdmux_reset(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_RESET));
}

int lcdmux_ping(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_PING));
}

int lcdmux_sleep(struct lcdmux *lcd, bool asleep)
{
	return submit(lcd, 0, COMMAND(.op = OP_SLEEP, .given = BIT(FIELD_ON), .on = asleep));
}

int lcdmux_toggle_sleep(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_SLEEP));
}

int lcdmux_backlight(struct lcdmux *lcd, int level)
{
	return submit(lcd, 0, COMMAND(.op = OP_BACKLIGHT, .level = level));
}

int lcdmux_contrast(struct lcdmux *lcd, int level)
{
	return submit(lcd, 0, COMMAND(.op = OP_CONTRAST, .level = level));
}

int lcdmux_own_contrast(struct lcdmux *lcd, int value)
{
	return submit(lcd, 0, COMMAND(.op = OP_OWN_CONTRAST, .level = value));
}

int lcdmux_baud(struct lcdmux *lcd, int rate)
{
	return submit(lcd, 0, COMMAND(.op = OP_BAUD, .level = rate));
}

static int submit_layer(struct lcdmux *lcd, enum op op, const char *name,
			const struct lcdmux_setting *settings, size_t count)
{
	struct command command = { .op = op, .text = span_of(name) };

	for (size_t i = 0; i < count; i++) {
		if ((size_t)settings[i].property >= COUNT_OF(property_fields))
			return session_refuse(lcd, FAIL(&lcd->problem, EINVAL,
							"there is no layer property %d",
							(int)settings[i].property));
		field_set(property_fields[settings[i].property], &command, settings[i].value);
	}
	return submit(lcd, 0, &command);
}

int lcdmux_layer_add(struct lcdmux *lcd, const char *name, const struct lcdmux_setting *settings,
		     size_t count)
{
	return submit_layer(lcd, OP_LAYER_ADD, name, settings, count);
}

int lcdmux_layer_set(struct lcdmux *lcd, const char *name, const struct lcdmux_setting *settings,
		     size_t count)
{
	return submit_layer(lcd, OP_LAYER_SET, name, settings, count);
}

int lcdmux_layer_remove(struct lcdmux *lcd, const char *name)
{
	return submit_layer(lcd, OP_LAYER_REMOVE, name, NULL, 0);
}

int lcdmux_page(struct lcdmux *lcd, const char *name)
{
	return submit(
		lcd, 0,
		COMMAND(.op = OP_PAGE, .given = name ? BIT(FIELD_NAME) : 0, .text = span_of(name)));
}

int lcdmux_pause(struct lcdmux *lcd, bool paused, int milliseconds)
{
	return submit(lcd, 0,
		      COMMAND(.op = OP_PAUSE, .on = paused, .ttl_ms = milliseconds,
			      .given = unless_zero(FIELD_SECONDS, milliseconds)));
}

int lcdmux_sync(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_SYNC));
}

int lcdmux_reinit(struct lcdmux *lcd)
{
	return submit(lcd, 0, COMMAND(.op = OP_REINIT));
}

int lcdmux_subscribe(struct lcdmux *lcd, unsigned int events)
{
	return submit(lcd, 0, COMMAND(.op = OP_SUBSCRIBE, .events = (int)events));
}

int lcdmux_key(struct lcdmux *lcd, const char *name)
{
	return submit(lcd, 0, COMMAND(.op = OP_KEY, .text = span_of(name)));
}

int lcdmux_grab(struct lcdmux *lcd, bool on)
{
	return submit(lcd, 0, COMMAND(.op = OP_GRAB, .on = on));
}

int lcdmux_status(struct lcdmux *lcd, const struct lcdmux_value **status)
{
	return session_submit(lcd, COMMAND(.op = OP_STATUS), status);
}

int lcdmux_layer_list(struct lcdmux *lcd, const struct lcdmux_value **layers)
{
	return session_submit(lcd, COMMAND(.op = OP_LAYER_LIST), layers);
}

int lcdmux_widget_list(struct lcdmux *lcd, const char *name, const struct lcdmux_value **widgets)
{
	return session_submit(lcd,
			      COMMAND(.op = OP_WIDGET_LIST, .given = name ? BIT(FIELD_WIDGET) : 0,
				      .widget = span_of(name)),
			      widgets);
}

int lcdmux_icon_list(struct lcdmux *lcd, const char *word, const struct lcdmux_value **names)
{
	return session_submit(lcd,
			      COMMAND(.op = OP_ICON_LIST, .given = word ? BIT(FIELD_TEXT) : 0,
				      .text = span_of(word)),
			      names);
}

int lcdmux_screenshot(struct lcdmux *lcd, const struct lcdmux_value **picture)
{
	return session_submit(lcd, COMMAND(.op = OP_SCREENSHOT), picture);
}

int lcdmux_raw(struct lcdmux *lcd, const uint8_t *frames, size_t size,
	       const struct lcdmux_value **replies)
{
	return session_submit(lcd, COMMAND(.op = OP_RAW, .data = { frames, size }), replies);
}
