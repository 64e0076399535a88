/* SPDX-License-Identifier: MIT */
/* The time, in a format of strftime(3). */
#include <langinfo.h>
#include <time.h>
#include <wchar.h>

#include "daemon/widgets/widget.h"
#include "protocol/common/utf8.h"

enum { MOST_CHARACTERS = 160, LONGEST_CHARACTER = 4 };

struct clock {
	int64_t wall_ms; /* the time that it shows */
	bool widens;	 /* to fit its text */
};

WIDGET_STATE(struct clock)

struct formatted {
	size_t size;
	uint8_t text[MOST_CHARACTERS * LONGEST_CHARACTER];
};

static void append(struct formatted *result, uint32_t code)
{
	static const uint8_t leads[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	result->text[result->size++] = leads[more] | code >> 6 * more;
	while (more--)
		result->text[result->size++] = 0x80 | (code >> 6 * more & 0x3f);
}

/* Many languages have no words for %p and %P, which would leave a 12-hour time ambiguous. */
static void spell_half_of_day(wchar_t *format, bool afternoon)
{
	for (; (format = wcschr(format, L'%')) && format[1]; format += 2) {
		if (format[1] == L'p')
			wmemcpy(format, afternoon ? L"PM" : L"AM", 2);
		else if (format[1] == L'P')
			wmemcpy(format, afternoon ? L"pm" : L"am", 2);
	}
}

/*
 * Wide characters are Unicode whatever the locale's own encoding is. Gives no text for a format
 * that overflows.
 */
static struct span format_time(struct span format, const struct tm *time, struct formatted *result)
{
	wchar_t wide_format[LIMIT_WIDGET_TEXT + 1], wide[MOST_CHARACTERS + 1];
	size_t count = 0;

	while (format.size && count < LIMIT_WIDGET_TEXT)
		wide_format[count++] = utf8_take(&format);
	wide_format[count] = 0;
	if (!*nl_langinfo(AM_STR))
		spell_half_of_day(wide_format, time->tm_hour >= 12);
	count = wcsftime(wide, COUNT_OF(wide), wide_format, time);
	result->size = 0;
	for (size_t i = 0; i < count; i++)
		append(result, wide[i]);
	return (struct span){ result->text, result->size };
}

static struct tm local_time(int64_t wall_ms)
{
	const time_t seconds = (time_t)(wall_ms / 1000);
	struct tm local = { 0 };

	localtime_r(&seconds, &local);
	return local;
}

/* The box never shrinks, so the background of an inverse clock stays whole. */
static void grow_to_fit(struct widget *widget, struct span text)
{
	struct area *box = &widget->box;
	int width = 0, height = 0;

	for (; text.size; height += widget->pen.font->file.height) {
		struct span line = span_take_line(&text);

		if (state_of(widget)->widens)
			width = max_int(width, text_width(widget->pen, line));
	}
	box->x1 = max_int(box->x1, box->x0 + min_int(width, LIMIT_SIDE));
	box->y1 = max_int(box->y1, box->y0 + min_int(height, LIMIT_SIDE));
}

/* With no width given, a plain clock is as wide as its text. */
static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)context;
	(void)problem;
	widget->layout.align = command->align;
	state_of(widget)->widens = !command->width && command->align == ALIGN_START;
	if (state_of(widget)->widens)
		widget->box.x1 = widget->box.x0 + 1;
	return 0;
}

/* Makes room for late on a Wednesday in September, when most formats are at their widest. */
static int set(struct widget *widget, struct value value, struct problem *problem)
{
	struct tm wide_day = local_time(realtime_ms());
	struct formatted result;
	struct span text;
	int error;

	wide_day.tm_yday = 265;
	wide_day.tm_mon = 8;
	wide_day.tm_mday = 23;
	wide_day.tm_wday = 3;
	wide_day.tm_hour = 22;
	wide_day.tm_min = wide_day.tm_sec = 59;
	text = format_time(value.text, &wide_day, &result);
	if (!text.size && value.text.size <= LIMIT_WIDGET_TEXT)
		return FAIL(problem, EINVAL,
			    "a clock's format must give 1 to %d characters, as %%H:%%M does",
			    MOST_CHARACTERS);
	error = widget_store_short_text(widget, value.text, '\n', problem);
	if (!error)
		grow_to_fit(widget, text);
	return error;
}

static uint64_t tick(struct widget *widget, uint64_t now)
{
	const int64_t wall_ms = realtime_ms();
	struct tm local = local_time(wall_ms);
	struct formatted result, other;
	struct span shown = format_time(widget_text(widget), &local, &result);
	int seconds_to_wait = max_int(60 - local.tm_sec, 1);

	grow_to_fit(widget, shown);
	state_of(widget)->wall_ms = wall_ms;

	/* A clock that reads the same for another second of this minute sleeps until the next. */
	local.tm_sec ^= 1;
	if (!span_equals(format_time(widget_text(widget), &local, &other), shown))
		seconds_to_wait = 1;
	return now + (uint64_t)seconds_to_wait * 1000 - wall_ms % 1000 + 1;
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct tm local = local_time(state_of(widget)->wall_ms);
	struct formatted result;

	text_box(bitmap, widget->box, widget->pen, widget->layout,
		 format_time(widget_text(widget), &local, &result));
}

static void save(const struct widget *widget, struct command *command)
{
	command->given |= BIT(FIELD_ALIGN);
	command->align = widget->layout.align;
	command->height = 0;
	if (state_of(widget)->widens) {
		command->given &= ~BIT(FIELD_WIDTH);
		command->width = 0;
	}
}

const struct widget_kind clock_kind = {
	.name = "clock",
	.op = OP_CLOCK,
	.holds_text = true,
	.init = init,
	.set = set,
	.tick = tick,
	.draw = draw,
	.save = save,
};
