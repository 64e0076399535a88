/* SPDX-License-Identifier: MIT */
/* The commands that print events as they come. */
#include <sys/ioctl.h>
#include <unistd.h>

#include "client/common/deadline.h"
#include "client/ctl/keyboard.h"
#include "client/ctl/link.h"
#include "client/ctl/output.h"
#include "client/ctl/reply.h"
#include "client/ctl/signals.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/words.h"
#include "protocol/rpc/field.h"

struct sizes {
	int width, height, columns, rows;
};

struct listener {
	struct context *context;
	struct link link;
	unsigned int events; /* or 0 for the defaults */
	int (*print)(struct listener *listener, const char *name, const struct lcdmux_value *value);
	int lines;		   /* of the frame on show */
	struct sizes sizes;	   /* of that frame, and of the terminal then */
	struct keyboard *keyboard; /* this and signal_fd are only for --keys */
	int signal_fd;
};

/* Not every client may read the keys. */
static int subscribe(void *state)
{
	const unsigned int for_all = LCDMUX_EVENT_BUTTON | LCDMUX_EVENT_VISIBILITY;
	const struct listener *listener = state;
	struct lcdmux *lcd = listener->context->lcd;
	int error;

	if (listener->events)
		return lcdmux_subscribe(lcd, listener->events);
	error = lcdmux_subscribe(lcd, for_all | LCDMUX_EVENT_KEY);
	return error == -EACCES || error == -EINVAL ? lcdmux_subscribe(lcd, for_all) : error;
}

/* Gives 1 once an event may have come, or 0 after q or a signal. */
static int wait_for_input(struct listener *listener, int milliseconds)
{
	struct keyboard *keyboard = listener->keyboard;
	struct pollfd watched[] = {
		{ .fd = keyboard && !keyboard->ended ? STDIN_FILENO : -1, .events = POLLIN },
		{ .fd = keyboard ? listener->signal_fd : -1, .events = POLLIN },
	};
	int error = link_poll(&listener->link, watched, COUNT_OF(watched), milliseconds);

	if (error || !keyboard)
		return error ? error : 1;
	if (watched[0].revents)
		error = link_check(&listener->link,
				   keyboard_forward(keyboard, listener->context->lcd));
	return error ? error : !watched[1].revents && !keyboard->quit;
}

static int next_event(struct listener *listener, int64_t deadline, const char **name,
		      const struct lcdmux_value **value)
{
	struct link *link = &listener->link;

	/* The keyboard has its turn between events too, however fast they come. */
	for (bool waited = false;; waited = true) {
		int left = deadline_remaining(deadline);
		int result = left ? wait_for_input(listener, waited ? left : 0) : 0;

		if (result <= 0)
			return result;
		result = link->down ? 0 : lcdmux_next_event(link->context->lcd, 0, name, value);
		if (result < 0)
			result = link_check(link, result);
		if (result)
			return result;
	}
}

/* Prints events until --count or --seconds is reached. */
static int listen_on(struct listener *listener)
{
	struct context *context = listener->context;
	const struct arguments *arguments = &context->arguments;
	int64_t deadline = deadline_in(number_or(arguments, OPT_SECONDS, -1));
	int error;

	listener->link = (struct link){
		.context = context, .setup = subscribe, .state = listener, .reads_events = true
	};
	error = subscribe(listener);
	for (int left = number_or(arguments, OPT_COUNT, 1); left && !error;
	     left -= has(arguments, OPT_COUNT)) {
		const struct lcdmux_value *value;
		const char *name;
		int got = next_event(listener, deadline, &name, &value);

		if (got <= 0)
			return got;
		if (has(arguments, OPT_JSON))
			error = output_json(name, value, &context->problem);
		else
			error = listener->print(listener, name, value);
	}
	return error;
}

/* After a change of size the last frame may be larger, or wrapped, so the screen is cleared. */
static void rewind_terminal(struct listener *listener, const struct bitmap *dots)
{
	struct winsize window = { 0 };
	struct sizes sizes;

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &window);
	sizes = (struct sizes){ dots->width, dots->height, window.ws_col, window.ws_row };
	if (listener->lines && memcmp(&sizes, &listener->sizes, sizeof(sizes)) != 0)
		fputs("\033[H\033[J", stdout);
	else if (listener->lines)
		printf("\033[%dF", listener->lines);
	listener->sizes = sizes;
}

/* On a terminal each frame is drawn over the last. A sleeping panel shows nothing. */
static int print_frame(struct listener *listener, const char *name,
		       const struct lcdmux_value *value)
{
	struct picture_buffer buffer;
	int error = picture_read(value, &buffer, &listener->context->problem);

	(void)name;
	if (error)
		return error;
	if (reply_flag(value, "asleep"))
		bitmap_fill(&buffer.dots, bitmap_area(&buffer.dots), false);
	if (isatty(STDOUT_FILENO))
		rewind_terminal(listener, &buffer.dots);
	else if (listener->lines)
		putchar('\n');
	listener->lines = output_picture(&buffer.dots, true);
	return output_flush(&listener->context->problem);
}

int run_watch(struct context *context)
{
	struct listener listener = { .context = context,
				     .events = LCDMUX_EVENT_FRAME,
				     .print = print_frame };
	struct keyboard keyboard;
	int error;

	if (!has(&context->arguments, OPT_KEYS))
		return listen_on(&listener);
	listener.signal_fd = signals_open(&context->problem);
	if (listener.signal_fd < 0)
		return listener.signal_fd;
	listener.keyboard = &keyboard;
	keyboard_open(&keyboard);
	error = listen_on(&listener);
	keyboard_close(&keyboard);
	close(listener.signal_fd);
	return error;
}

static int print_event(struct listener *listener, const char *name,
		       const struct lcdmux_value *value)
{
	struct problem line;

	problem_describe(&line, "%s", name);
	for (size_t i = 0; lcdmux_value_key(value, i); i++) {
		const struct lcdmux_value *item = lcdmux_value_at(value, i);
		char text[64];

		output_scalar(item, text, sizeof(text));
		if (!lcdmux_value_bytes(item) && strcmp(lcdmux_value_key(value, i), "text") != 0)
			problem_describe(&line, "%s %s=%s", line.text, lcdmux_value_key(value, i),
					 text);
	}
	puts(line.text);
	return output_flush(&listener->context->problem);
}

int run_events(struct context *context)
{
	struct listener listener = { .context = context, .print = print_event };

	for (int i = 0; i < context->arguments.count; i++) {
		int bit;

		if (words_choice(context->arguments.words[i], event_names, &bit, &context->problem))
			return -EUSAGE;
		listener.events |= 1U << bit;
	}
	return listen_on(&listener);
}
