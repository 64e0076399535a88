/* SPDX-License-Identifier: MIT */
/*
 * A push button on a GPIO line. One that is found held does nothing until its next press. One with
 * a long key acts only once it is known whether the press is short or long, and so never repeats.
 */
#include "daemon/input/lines.h"

enum { POLL_MS = 10 };

struct button {
	struct line_source lines;
	bool reported_down;
	bool undecided; /* it is down, and may yet become a long press */
};

static int button_open(struct source *source, struct problem *problem)
{
	const struct watch_request request = { .count = 1,
					       .idle_levels = source->config.active_low,
					       .debounce_ms = source->config.debounce_ms,
					       .poll_ms = POLL_MS };

	return lines_open(CONTAINER_OF(source, struct line_source, source), request, problem);
}

static void report(struct button *button, bool down)
{
	const struct input_config *config = &button->lines.source.config;
	struct router *router = button->lines.source.router;

	button->reported_down = down;
	router->observer.button(router->observer.context, config->name, down);
	if (config->key != NO_KEY && config->long_key == NO_KEY)
		router_key(router, config->key, down);
}

/*
 * An event button with no key does not wake a panel that a client put to sleep. Neither it nor a
 * wake button dismisses an alert, since either may be a sensor.
 */
static void press(struct button *button)
{
	const struct input_config *config = &button->lines.source.config;
	struct router *router = button->lines.source.router;

	if (config->key != NO_KEY || config->long_key != NO_KEY || config->action == BUTTON_PAGE) {
		if (router_intercept(router))
			return;
	} else if (config->action == BUTTON_WAKE) {
		router_wake(router);
	} else {
		router_note_activity(router);
	}
	if (config->action == BUTTON_EVENT)
		report(button, true);
	button->undecided = config->long_key != NO_KEY;
	if (button->undecided)
		source_start_timer(&button->lines.source, LONG_PRESS_MS);
	else if (config->action == BUTTON_PAGE)
		router_turn_page(router, true);
}

static void release(struct button *button)
{
	const struct input_config *config = &button->lines.source.config;
	struct router *router = button->lines.source.router;

	if (button->reported_down)
		report(button, false);
	if (button->undecided && config->key != NO_KEY)
		router_tap(router, config->key);
	else if (button->undecided && config->action == BUTTON_PAGE)
		router_turn_page(router, true);
	button->undecided = false;
}

static void button_expired(struct source *source)
{
	struct button *button = CONTAINER_OF(source, struct button, lines.source);

	if (button->undecided)
		router_tap(source->router, source->config.long_key);
	button->undecided = false;
}

static void change(struct line_source *lines, uint8_t level)
{
	struct button *button = CONTAINER_OF(lines, struct button, lines);

	if (level != lines->source.config.active_low)
		press(button);
	else
		release(button);
}

static bool button_read(struct source *source)
{
	return lines_read(CONTAINER_OF(source, struct line_source, source), change);
}

static void button_close(struct source *source)
{
	struct button *button = CONTAINER_OF(source, struct button, lines.source);

	if (button->reported_down)
		report(button, false);
	watch_stop(button->lines.watch);
}

const struct source_driver button_driver = {
	.section = "button",
	.size = sizeof(struct button),
	.open = button_open,
	.read = button_read,
	.expired = button_expired,
	.close = button_close,
};
