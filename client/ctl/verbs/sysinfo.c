/* SPDX-License-Identifier: MIT */
/* The status screen. Each of its pages is a layer, so the daemon and the keys turn them. */
#include <stdlib.h>
#include <unistd.h>

#include "client/common/deadline.h"
#include "client/ctl/connect.h"
#include "client/ctl/link.h"
#include "client/ctl/output.h"
#include "client/ctl/placement.h"
#include "client/ctl/reply.h"
#include "client/ctl/signals.h"
#include "client/ctl/sysinfo/spacing.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"

enum { FIRST_READING_MS = 200, READING_MS = 2000, DEFAULT_DWELL_MS = 5000 };

enum { SCROLL_CHARACTERS_A_SECOND = 4, SCROLL_PAUSES_MS = 3000 };

struct screen {
	struct context *context;
	struct stats stats;
	struct area box;
	bool name_is_taken;  /* by another user's status screen */
	struct layout shown; /* empty while the daemon has none of it */
};

static const char *page_name(const struct screen *screen, int page, char name[LIMIT_NAME + 1])
{
	int length = snprintf(name, LIMIT_NAME + 1, "sysinfo");

	if (screen->name_is_taken)
		length += snprintf(name + length, LIMIT_NAME + 1 - length, ".%u",
				   (unsigned int)geteuid());
	if (page)
		snprintf(name + length, LIMIT_NAME + 1 - length, "-%d", page + 1);
	return name;
}

static bool rotates(const struct screen *screen)
{
	return number_or(&screen->context->arguments, OPT_DWELL, DEFAULT_DWELL_MS) > 0;
}

static int scroll_speed(const struct layout *layout)
{
	return SCROLL_CHARACTERS_A_SECOND * layout->font->width;
}

static void draw_part(struct lcdmux *lcd, const struct layout *layout, const struct part *part)
{
	const int x = part->box.x0, y = part->box.y0;
	const int width = part->box.x1 - x, height = part->box.y1 - y;

	lcdmux_name_next(lcd, part->name[0] ? part->name : NULL, 0);
	if (part->kind == PART_MARQUEE)
		lcdmux_marquee(lcd, x, y, width, scroll_speed(layout), part->value, 0);
	else if (part->kind == PART_BAR)
		lcdmux_bar(lcd, x, y, width, height, strtod(part->value, NULL), 0, 100, 0);
	else if (part->kind == PART_RULE)
		lcdmux_rect(lcd, x, y, x + width - 1, y + height - 1, LCDMUX_FILL);
	else if (part->kind == PART_ICON)
		lcdmux_icon(lcd, x, y, width, height, part->value, 0);
	else
		lcdmux_textbox(lcd, x, y, width, height, part->value,
			       part->kind == PART_RIGHT ? LCDMUX_RIGHT : 0);
}

static void draw_page(const struct screen *screen, const struct layout *layout, int page)
{
	struct context *context = screen->context;
	const struct arguments *arguments = &context->arguments;
	/* A page stays until the end of a long name or address has come into view. */
	const int scroll_ms =
		SCROLL_PAUSES_MS + layout_overflow(layout, page) * 1000 / scroll_speed(layout);
	const struct lcdmux_setting settings[] = {
		{ LCDMUX_LAYER_BOUND, !has(arguments, OPT_ONCE) },
		{ LCDMUX_LAYER_Z, number_or(arguments, OPT_Z, 0) },
		{ LCDMUX_LAYER_DWELL_MS,
		  number_or(arguments, OPT_DWELL, max_int(DEFAULT_DWELL_MS, scroll_ms)) },
	};
	char name[LIMIT_NAME + 1];

	context_add_layer(context, page_name(screen, page, name), screen->box, settings,
			  COUNT_OF(settings));
	lcdmux_clear(context->lcd, 0);
	lcdmux_use_font(context->lcd, layout->font->name);
	for (int i = 0; i < layout->count; i++)
		if (layout->parts[i].page == page)
			draw_part(context->lcd, layout, &layout->parts[i]);
}

/* The calls are in a batch, which remembers any failure. */
static int draw_pages(const struct screen *screen, const struct layout *layout)
{
	struct lcdmux *lcd = screen->context->lcd;
	char name[LIMIT_NAME + 1];

	lcdmux_batch_begin(lcd);
	for (int page = 0; page < layout->pages; page++)
		draw_page(screen, layout, page);
	for (int page = layout->pages; page < screen->shown.pages; page++)
		lcdmux_layer_remove(lcd, page_name(screen, page, name));
	if (rotates(screen) && !screen->shown.pages)
		lcdmux_page(lcd, page_name(screen, 0, name));
	return lcdmux_batch_commit(lcd);
}

/* Even a value that has not changed is sent, which shows whether its widget is still there. */
static int set_values(const struct screen *screen, const struct layout *layout)
{
	struct lcdmux *lcd = screen->context->lcd;
	char name[LIMIT_NAME + 1];

	lcdmux_batch_begin(lcd);
	for (int i = 0; i < layout->count; i++) {
		const struct part *part = &layout->parts[i];

		if (!part->name[0] || part->page >= layout->pages)
			continue;
		lcdmux_use_layer(lcd, page_name(screen, part->page, name));
		lcdmux_set(lcd, &(struct lcdmux_assignment){ part->name, part->value, 0 }, 1);
	}
	return lcdmux_batch_commit(lcd);
}

/* A reload may bring another panel, so its size is asked for each time. */
static int lay_out(struct screen *screen, struct layout *layout, struct area *box)
{
	struct context *context = screen->context;
	const struct lcdmux_value *panel;
	int width, height, least;
	int error = lcdmux_status(context->lcd, &panel);

	if (error)
		return error;
	panel = lcdmux_value_get(panel, "panel");
	width = reply_integer(panel, "width", 1, LIMIT_SIDE);
	height = reply_integer(panel, "height", 1, LIMIT_SIDE);
	placement_resolve(context, width, height);
	error = context_box_within(context, width, height, box);
	if (error)
		return error;
	least = reply_flag(panel, "cells") ? MIN_COLUMNS * CELL_WIDTH : MIN_GRAPHIC_WIDTH;
	if (box->x1 - box->x0 < least || box->y1 - box->y0 < CELL_HEIGHT)
		return FAIL(&context->problem, ENOSPC,
			    "sysinfo needs at least %dx%d dots, and has %dx%d", least, CELL_HEIGHT,
			    box->x1 - box->x0, box->y1 - box->y0);
	stats_read(&screen->stats);
	layout_make(layout, &screen->stats, box->x1 - box->x0, box->y1 - box->y0,
		    reply_flag(panel, "cells"));
	if (!reply_flag(panel, "cells"))
		spacing_spread(layout, box->x1 - box->x0, box->y1 - box->y0);
	if (has(&context->arguments, OPT_ONCE) || !rotates(screen))
		layout->pages = 1;
	return 0;
}

static int update(void *state)
{
	struct screen *screen = state;
	struct layout layout;
	struct area box;
	int error = lay_out(screen, &layout, &box);
	bool same_widgets;

	if (error)
		return error;
	same_widgets = layout_has_same_widgets(&layout, &screen->shown) &&
		       memcmp(&box, &screen->box, sizeof(box)) == 0;
	screen->box = box;
	error = same_widgets ? set_values(screen, &layout) : draw_pages(screen, &layout);
	/* A page was cleared or removed, or another user owns a layer of that name. */
	if (error == -ENOENT || (error == -EACCES && !screen->name_is_taken)) {
		screen->name_is_taken |= error == -EACCES;
		screen->shown = (struct layout){ 0 };
		error = draw_pages(screen, &layout);
	}
	screen->shown = layout;
	return error;
}

/* Its layers ended with the old connection. */
static int forget_pages(void *state)
{
	struct screen *screen = state;

	screen->shown = (struct layout){ 0 };
	return 0;
}

static int run_until_signal(struct screen *screen, int signal_fd)
{
	struct link link = {
		.context = screen->context, .setup = forget_pages, .send = update, .state = screen
	};
	struct pollfd signals = { .fd = signal_fd, .events = POLLIN };
	int error = link_check(&link, connect_now(screen->context));

	for (int64_t due = deadline_in(0); !error && !signals.revents;) {
		if (deadline_remaining(due)) {
			error = link_poll(&link, &signals, 1, deadline_remaining(due));
		} else {
			error = link_send(&link);
			due = deadline_in(READING_MS);
		}
	}
	return error;
}

static int print_readings(struct context *context, struct stats *stats)
{
	for (;;) {
		int error;

		stats_read(stats);
		error = stats_print_json(stats, &context->problem);
		if (error || has(&context->arguments, OPT_ONCE))
			return error;
		poll(NULL, 0, READING_MS);
	}
}

/* If a live status screen is running already, shows that and does not replace it. */
static int show_once(struct screen *screen)
{
	struct lcdmux *lcd = screen->context->lcd;
	const struct lcdmux_value *layers;
	int error = lcdmux_layer_list(lcd, &layers);

	for (size_t i = 0; !error && i < lcdmux_value_size(layers); i++) {
		const struct lcdmux_value *layer = lcdmux_value_at(layers, i);

		if (reply_is(layer, "name", "sysinfo") && reply_flag(layer, "bound"))
			return lcdmux_value_real(lcdmux_value_get(layer, "dwell")) > 0
				       ? lcdmux_page(lcd, "sysinfo")
				       : 0;
	}
	return error ? error : update(screen);
}

int run_sysinfo(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	struct screen screen = { .context = context,
				 .stats = { .interfaces = text_or(arguments, OPT_INTERFACE, NULL),
					    .disk = text_or(arguments, OPT_DISK, "/") } };
	struct problem warning;
	int signal_fd, error;

	/* A disk or an adapter may be plugged in later. */
	if (addresses_check(screen.stats.interfaces, &warning))
		context_warn(context, "--interface: %s", warning.text);
	if (stats_check_disk(screen.stats.disk, &warning))
		context_warn(context, "--disk: %s", warning.text);

	/* The processor's load is the difference between two readings. */
	stats_read(&screen.stats);
	poll(NULL, 0, FIRST_READING_MS);
	if (has(arguments, OPT_JSON))
		return print_readings(context, &screen.stats);
	if (has(&context->arguments, OPT_ONCE)) {
		error = connect_now(context);
		return error ? error : show_once(&screen);
	}
	signal_fd = signals_open(&context->problem);
	if (signal_fd < 0)
		return signal_fd;
	error = run_until_signal(&screen, signal_fd);
	close(signal_fd);
	return error;
}
