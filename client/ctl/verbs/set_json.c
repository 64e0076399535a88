/* SPDX-License-Identifier: MIT */
/* set --json. Each widget looks its name up in each object, so other keys cost nothing. */
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "client/ctl/decoder.h"
#include "client/ctl/feed.h"
#include "client/ctl/input.h"
#include "client/ctl/json_stream.h"
#include "client/ctl/reply.h"
#include "client/ctl/stream.h"
#include "client/ctl/verbs/verbs.h"

/* How a kind of widget wants what has no one spelling. Brackets replace a graph's samples. */
static const struct spelling {
	const char *kind, *no, *yes, *missing;
	const char *open, *separator, *close; /* of an array */
	bool is_series;
} spellings[] = {
	{ "graph", "0", "1", "nan", "[", " ", "]", true },
	{ "bars", "0", "1", "nan", "", " ", "", true },
	{ "bar", "0%", "100%", "nan", "", "; ", "", false },
	{ "gauge", "0%", "100%", "nan", "", "; ", "", false },
	{ "icon", "", "check-lg", "", "", ", ", "", false },
	{ "tail", "false", "true", "--", "", "\n", "", false },
	{ NULL, "false", "true", "--", "", ", ", "", false },
};

struct json_feed {
	struct feed feed;
	struct decoder decoder;
	struct json_stream stream;
	bool any_bad, warned_of_keys;
	size_t count; /* of the widgets, as the daemon last listed them */
	struct target {
		char name[LIMIT_NAME + 1];
		const struct spelling *spelling;
	} targets[LIMIT_WIDGETS];
};

static void add_target(struct json_feed *json, const struct lcdmux_value *widget)
{
	struct target *target = &json->targets[json->count];

	for (size_t i = 0; i < json->count; i++)
		if (reply_is(widget, "name", json->targets[i].name))
			return;
	snprintf(target->name, sizeof(target->name), "%s", reply_text(widget, "name"));
	target->spelling = spellings;
	while (target->spelling->kind && !reply_is(widget, "kind", target->spelling->kind))
		target->spelling++;
	json->count++;
}

static int list_targets(struct json_feed *json)
{
	const struct lcdmux_value *widgets;
	int error = lcdmux_widget_list(json->feed.link.context->lcd, NULL, &widgets);

	if (error)
		return error;
	json->count = 0;
	for (size_t i = 0; i < min_size(lcdmux_value_size(widgets), LIMIT_WIDGETS); i++)
		add_target(json, lcdmux_value_at(widgets, i));
	return 0;
}

static json_t *member(json_t *parent, const char *name, size_t length)
{
	char key[LIMIT_NAME + 1];

	snprintf(key, sizeof(key), "%.*s", (int)length, name);
	if (json_is_array(parent) && length && strspn(key, "0123456789") == length)
		return json_array_get(parent, strtoul(key, NULL, 10));
	return json_object_get(parent, key);
}

/* A dot in the name may be a step inwards or part of a key. All within null is null. */
static json_t *look_up(json_t *parent, const char *name)
{
	json_t *found = json_is_null(parent) ? parent : member(parent, name, strlen(name));

	if (json_is_object(found))
		found = NULL;
	for (const char *dot = strchr(name, '.'); dot && !found; dot = strchr(dot + 1, '.')) {
		json_t *inner = member(parent, name, dot - name);

		found = inner ? look_up(inner, dot + 1) : NULL;
	}
	return found;
}

static void append(struct buffer *text, const char *string)
{
	buffer_append(text, string, strlen(string));
}

static void spell_scalar(const json_t *value, const struct spelling *spelling, struct buffer *text)
{
	char number[32];

	snprintf(number, sizeof(number), "%.*g", DBL_DIG, json_number_value(value));
	if (json_is_boolean(value))
		append(text, json_is_true(value) ? spelling->yes : spelling->no);
	else if (json_is_null(value))
		append(text, spelling->missing);
	else
		append(text, json_is_number(value) ? number : json_string_value(value));
}

static int spell(const json_t *value, const struct spelling *spelling, struct buffer *text,
		 struct problem *problem)
{
	if (json_is_array(value))
		append(text, spelling->open);
	else
		spell_scalar(value, spelling, text);
	for (size_t i = 0; i < json_array_size(value); i++) {
		const json_t *item = json_array_get(value, i);

		if (json_is_array(item) || json_is_object(item))
			return FAIL(problem, EINVAL,
				    "its array holds arrays or objects, and not plain values");
		append(text, i ? spelling->separator : "");
		spell_scalar(item, spelling, text);
	}
	append(text, json_is_array(value) ? spelling->close : "");
	buffer_append(text, "", 1);
	if (text->overflowed)
		return FAIL(problem, ENOSPC, "as text, a value may have at most %d bytes",
			    LIMIT_TEXT);
	return 0;
}

/* Gives how many of an array's last items fit, or 0 if one is neither a number nor null. */
static size_t read_series(const json_t *array, double samples[LIMIT_SAMPLES])
{
	const size_t size = json_array_size(array), count = min_size(size, LIMIT_SAMPLES);

	for (size_t i = 0; i < count; i++) {
		const json_t *item = json_array_get(array, size - count + i);

		if (!json_is_number(item) && !json_is_null(item))
			return 0;
		samples[i] = json_is_null(item) ? NAN : json_number_value(item);
	}
	return count;
}

static int assign(struct feed *feed, const struct target *target, const json_t *value,
		  unsigned long line)
{
	struct problem *problem = &feed->link.context->problem;
	struct buffer text = { .limit = LIMIT_TEXT + 1 };
	double samples[LIMIT_SAMPLES];
	const size_t count = target->spelling->is_series ? read_series(value, samples) : 0;
	int error = 0;

	if (count)
		return feed_add_series(feed, line, target->name, samples, count);
	if (spell(value, target->spelling, &text, problem) == 0) {
		error = feed_add(feed, line, target->name, (const char *)text.data);
	} else {
		problem_describe(problem, "%s: %s", target->name, problem->text);
		feed_skip(feed, line);
	}
	buffer_release(&text);
	return error;
}

static int take_object(void *state, json_t *object, unsigned long line)
{
	struct json_feed *json = state;
	struct feed *feed = &json->feed;
	bool matched = false;
	int error = 0;

	for (size_t i = 0; i < json->count && !error; i++) {
		const json_t *value = look_up(object, json->targets[i].name);

		matched |= value != NULL;
		error = value ? assign(feed, &json->targets[i], value, line) : 0;
	}
	if (!matched && json_object_size(object) && !json->warned_of_keys) {
		json->warned_of_keys = true;
		context_warn(feed->link.context,
			     "%s:%lu: no key matches a widget, not even '%.64s'; the key b within "
			     "a sets the widget a.b, and 'lcdctl widget list' gives their names",
			     feed->source, line, json_object_iter_key(json_object_iter(object)));
	}
	return error || !matched ? error : link_send(&feed->link);
}

static void report_bad_json(void *state, const char *message, unsigned long line)
{
	struct json_feed *json = state;

	context_warn(json->feed.link.context, "%s:%lu: bad JSON is skipped: %s", json->feed.source,
		     line, message);
	json->any_bad = json->feed.any_refused = true;
}

/* A layout may change while its feed runs, so the widgets are listed for each read. */
static int take_bytes(void *state, struct span *bytes, bool ended)
{
	struct json_feed *json = state;
	struct link *link = &json->feed.link;
	struct buffer utf8 = { .limit = (bytes->size + 1) * DECODER_GROWTH };
	int error = decoder_take(&json->decoder, bytes, ended, &utf8, &link->context->problem);

	decoder_warn(&json->decoder, link->context, json->feed.source, buffer_span(&utf8));
	if (!error && utf8.size && !link->down)
		error = link_check(link, list_targets(json));
	if (!error)
		error = json_stream_feed(&json->stream, buffer_span(&utf8));
	if (!error)
		error = (ended ? json_stream_end : json_stream_pause)(&json->stream);
	buffer_release(&utf8);
	return error;
}

int set_from_json(struct context *context, const char *path)
{
	struct json_feed json = { .decoder.encoding = context->encoding,
				  .stream = { .sink = { take_object, report_bad_json, &json },
					      .text.limit = JSON_MAX_SIZE } };
	struct stat file;
	int error;

	feed_init(&json.feed, context, input_name(path));
	error = list_targets(&json);
	if (!error)
		error = stream_follow(&json.feed.link, path,
				      (struct stream_sink){ take_bytes, &json });
	decoder_close(&json.decoder);
	buffer_release(&json.stream.text);
	/* A stream outlives bad JSON, but a file can be mended. */
	if (!error && json.any_bad && strcmp(path, "-") != 0 && stat(path, &file) == 0 &&
	    S_ISREG(file.st_mode))
		error = FAIL(&context->problem, EINVAL, "%s holds bad JSON", path);
	return feed_end(&json.feed, error);
}
