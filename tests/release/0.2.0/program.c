/* SPDX-License-Identifier: MIT */
/* Uses the functions and constants that this release added, and prints each result and picture. */
#include <lcdmux.h>
#include <math.h>
#include <stdio.h>

#define STEP(call) report(lcd, #call, call)
#define SHOW(value) printf("%s: %lld\n", #value, (long long)(value))

static void report(struct lcdmux *lcd, const char *call, int result)
{
	const struct lcdmux_value *picture = NULL, *rows;

	printf("%s: %d ", call, result);
	lcdmux_screenshot(lcd, &picture);
	rows = lcdmux_value_get(picture, "rows");
	for (size_t i = 0; i < lcdmux_value_size(rows); i++)
		printf("%02x", lcdmux_value_bytes(rows)[i]);
	putchar('\n');
}

static void use_widgets(struct lcdmux *lcd)
{
	const double samples[] = { 1, 4, NAN, 9 };
	const struct lcdmux_assignment values[] = { { "load", NULL, 6.5 }, { "log", "more", 0 } };
	const struct lcdmux_value *widgets = NULL;

	STEP(lcdmux_bar(lcd, -4, 0, 60, 8, 30, NAN, NAN, LCDMUX_INVERSE));
	STEP(lcdmux_bar(lcd, 64, 0, 60, 8, 30, -5, 5, LCDMUX_PERCENT));
	STEP(lcdmux_marquee(lcd, 0, 10, 60, 10, "fits", LCDMUX_BOUNCE));
	SHOW(lcdmux_name_next(lcd, "load", 600000));
	STEP(lcdmux_graph(lcd, 0, 32, 40, 32, samples, 4, 0, NAN, 0));
	SHOW(lcdmux_name_next(lcd, "log", 0));
	STEP(lcdmux_tail(lcd, 64, 32, 60, 24, "a line that is too long", LCDMUX_CUT));
	STEP(lcdmux_set(lcd, values, 2));
	SHOW(lcdmux_widget_list(lcd, NULL, &widgets));
	SHOW(lcdmux_value_size(widgets));
	SHOW(lcdmux_widget_list(lcd, "log", &widgets));
	puts(lcdmux_value_string(lcdmux_value_get(lcdmux_value_at(widgets, 0), "value")));
	STEP(lcdmux_widget_remove(lcd, "log"));
	STEP(lcdmux_set(lcd, values, 2));
}

static void press(struct lcdmux *lcd, const char *key)
{
	const struct lcdmux_value *event = NULL;
	const char *kind = "none";

	SHOW(lcdmux_key(lcd, key));
	while (lcdmux_next_event(lcd, 20000, &kind, &event) > 0) {
		printf("%s %s\n", kind, lcdmux_value_string(lcdmux_value_get(event, "name")));
		if (!lcdmux_value_boolean(lcdmux_value_get(event, "pressed")))
			break;
	}
}

int main(void)
{
	struct lcdmux *lcd = lcdmux_new();

	if (!lcd || lcdmux_connect(lcd, NULL))
		return 1;
	use_widgets(lcd);
	SHOW(lcdmux_grab(lcd, true));
	press(lcd, "up");
	SHOW(lcdmux_grab(lcd, false));
	SHOW(lcdmux_subscribe(lcd, LCDMUX_EVENT_KEY));
	press(lcd, "enter");
	SHOW(lcdmux_own_contrast(lcd, 20));
	STEP(lcdmux_clear_all(lcd));
	STEP(lcdmux_text(lcd, 0, 0, "done", 0));
	lcdmux_free(lcd);
	return 0;
}
