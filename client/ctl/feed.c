/* SPDX-License-Identifier: MIT */
#include "client/ctl/feed.h"

#include <stdlib.h>

#include "client/ctl/connect.h"

static void drop(struct feed *feed, size_t first, size_t count)
{
	for (size_t i = first; i < first + count; i++)
		free(feed->waiting[i]);
	feed->count -= count;
	for (size_t i = first; i < feed->count; i++)
		feed->waiting[i] = feed->waiting[i + count];
}

static bool is_new_cause(struct feed *feed, const char *message)
{
	const uint32_t cause = span_hash(span_of(message));

	for (size_t i = 0; i < min_size(feed->warnings, FEED_MAX_CAUSES); i++)
		if (feed->causes[i] == cause)
			return false;
	feed->causes[feed->warnings++ % FEED_MAX_CAUSES] = cause;
	return true;
}

void feed_skip(struct feed *feed, unsigned long line)
{
	struct context *context = feed->link.context;

	if (is_new_cause(feed, context_error(context)))
		context_warn(context, "%s:%lu is skipped: %s", feed->source, line,
			     context_error(context));
	context->problem.text[0] = '\0';
	feed->any_refused = true;
}

static int send_frame(const struct feed *feed, size_t count)
{
	struct lcdmux *lcd = feed->link.context->lcd;

	lcdmux_batch_begin(lcd);
	for (size_t i = 0; i < count; i++) {
		const struct feed_value *value = feed->waiting[i];

		if (value->text)
			lcdmux_set(lcd, &(struct lcdmux_assignment){ value->name, value->text, 0 },
				   1);
		else
			lcdmux_set_series(lcd, value->name, value->samples, value->count);
	}
	return lcdmux_batch_commit(lcd);
}

/* A frame is tried again without the value that was refused, or in halves if it is too large. */
static int send_waiting(void *state)
{
	struct feed *feed = state;
	struct context *context = feed->link.context;
	size_t most = LIMIT_BATCH;

	while (feed->count) {
		const size_t count = min_size(feed->count, most);
		const int error = send_frame(feed, count);
		const char *message;
		int call;

		if (connect_is_lost(context, error))
			return error;
		if (!error) {
			feed->any_taken = true;
			drop(feed, 0, count);
			continue;
		}
		call = context_refused_call(context, (int)count, &message);
		if (count > 1 && (call < 0 || error == -ENOSPC)) {
			most = count / 2;
			continue;
		}
		call = max_int(call, 0);
		problem_describe(&context->problem, "%s", message);
		feed_skip(feed, feed->waiting[call]->line);
		drop(feed, call, 1);
	}
	return 0;
}

void feed_init(struct feed *feed, struct context *context, const char *source)
{
	*feed = (struct feed){ .link = { .context = context, .send = send_waiting, .state = feed },
			       .source = source };
}

static size_t oldest_superseded(const struct feed *feed)
{
	for (size_t i = 0; i < min_size(feed->count, LIMIT_WIDGETS); i++)
		for (size_t later = i + 1; later < feed->count; later++)
			if (strcmp(feed->waiting[i]->name, feed->waiting[later]->name) == 0)
				return i;
	return 0;
}

static int make_room(struct feed *feed)
{
	static const char warning[] =
		"too many values wait for the daemon, so only the latest of each widget are kept";
	int error = link_send(&feed->link);

	if (error || feed->count < FEED_MAX_WAITING)
		return error;
	if (is_new_cause(feed, warning))
		context_warn(feed->link.context, "%s", warning);
	drop(feed, oldest_superseded(feed), 1);
	return 0;
}

static int add(struct feed *feed, const struct feed_value *given, const double *samples)
{
	const size_t name_size = strlen(given->name) + 1, size = given->count * sizeof(*samples);
	const size_t text_size = given->text ? strlen(given->text) + 1 : 0;
	int error = feed->count == FEED_MAX_WAITING ? make_room(feed) : 0;
	struct feed_value *value;
	char *strings;

	if (error)
		return error;
	value = malloc(sizeof(*value) + size + name_size + text_size);
	if (!value)
		return problem_no_memory(&feed->link.context->problem);
	*value = *given;
	if (samples)
		memcpy(value->samples, samples, size);
	strings = (char *)value->samples + size;
	value->name = memcpy(strings, given->name, name_size);
	if (given->text)
		value->text = memcpy(strings + name_size, given->text, text_size);
	feed->waiting[feed->count++] = value;
	return 0;
}

int feed_add(struct feed *feed, unsigned long line, const char *name, const char *text)
{
	return add(feed, &(struct feed_value){ .line = line, .name = name, .text = text }, NULL);
}

int feed_add_series(struct feed *feed, unsigned long line, const char *name, const double *samples,
		    size_t count)
{
	return add(feed, &(struct feed_value){ .line = line, .name = name, .count = count },
		   samples);
}

int feed_end(struct feed *feed, int error)
{
	drop(feed, 0, feed->count);
	if (!error && feed->any_refused && !feed->any_taken)
		return FAIL(&feed->link.context->problem, EINVAL, "nothing in %s could be set",
			    feed->source);
	return error;
}
