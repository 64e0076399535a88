/* SPDX-License-Identifier: MIT */
/* The commands for named widgets. */
#include <stdlib.h>

#include "client/ctl/feed.h"
#include "client/ctl/input.h"
#include "client/ctl/lines.h"
#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"

/* Splits the text in place. The value is data; only "name = value" loses its spaces. */
static int split(char *text, struct lcdmux_assignment *assignment, struct problem *problem)
{
	char *name = text + strspn(text, " "), *value = strchr(name, '='), *end = value;

	if (!value || value == name)
		return FAIL(problem, EUSAGE,
			    "'%.64s' is not NAME=VALUE; in a shell, quote a value that has spaces",
			    text);
	value += end[-1] == ' ' ? 1 + strspn(value + 1, " ") : 1;
	while (end[-1] == ' ')
		end--;
	*end = '\0';
	*assignment = (struct lcdmux_assignment){ .name = name, .text = value };
	return 0;
}

static int set_from_words(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	struct lcdmux_assignment *values = calloc(arguments->count, sizeof(*values));
	char **texts = NULL;
	int error = values ? input_convert_words(arguments->words, arguments->count,
						 context->encoding, &texts, &context->problem)
			   : problem_no_memory(&context->problem);

	for (int i = 0; i < arguments->count && !error; i++)
		error = split(texts[i], &values[i], &context->problem);
	if (!error)
		error = lcdmux_set(context->lcd, values, arguments->count);
	input_free_words(texts);
	free(values);
	return error;
}

static int take_line(void *state, const struct input_line *given)
{
	struct feed *feed = state;
	struct problem *problem = &feed->link.context->problem;
	struct input_line line = *given;
	const char first = line.text[strspn(line.text, " ")];
	struct lcdmux_assignment value;

	if (!first || first == '#')
		return 0;
	if (line.cut)
		problem_describe(problem, "a line may have at most %d bytes", LINES_MAX_SIZE);
	else if (split(line.text, &value, problem) == 0)
		return feed_add(feed, line.number, value.name, value.text);
	feed_skip(feed, line.number);
	return 0;
}

/* The lines of one read are one frame. */
static int send_lines(void *state, const struct input_line *unfinished)
{
	struct feed *feed = state;

	(void)unfinished;
	return feed->count ? link_send(&feed->link) : 0;
}

static int set_from_lines(struct context *context)
{
	struct feed feed;
	const struct line_sink sink = { UNIT_LINE, take_line, send_lines, &feed };

	feed_init(&feed, context, "standard input");
	return feed_end(&feed, lines_follow(&feed.link, sink));
}

int run_set(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const bool is_json = has(arguments, OPT_JSON);

	if (is_json && arguments->count > 1)
		return FAIL(&context->problem, EUSAGE,
			    "set --json takes one file, or - for standard input");
	if (!is_json && (arguments->count > 1 || strcmp(arguments->words[0], "-") != 0))
		return set_from_words(context);
	if (context->script)
		return FAIL(&context->problem, EUSAGE, "set %s cannot be part of a script",
			    is_json ? "--json" : "-");
	return is_json ? set_from_json(context, arguments->words[0]) : set_from_lines(context);
}

/* Prints a graph's latest sample, or a text's last line. */
static void print_value(const struct lcdmux_value *widget)
{
	const struct lcdmux_value *value = lcdmux_value_get(widget, "value");
	struct span rest = span_of(lcdmux_value_string(value)), last = rest;
	struct problem text;

	while (rest.size)
		last = span_take_line(&rest);
	if (lcdmux_value_type(value) == LCDMUX_TYPE_ARRAY)
		value = lcdmux_value_at(value, lcdmux_value_size(value) - 1);
	if (lcdmux_value_type(value) == LCDMUX_TYPE_STRING)
		problem_describe(&text, "%.*s", (int)last.size, (const char *)last.data);
	else
		output_scalar(value, text.text, sizeof(text.text));
	printf("  %s", text.text);
}

int run_widget_list(struct context *context)
{
	static const struct column columns[] = {
		{ "name", "NAME", -20 }, { "layer", "LAYER", -10 }, { "kind", "KIND", -7 },
		{ "x", "X", 4 },	 { "y", "Y", 4 },	    { "width", "W", 4 },
		{ "height", "H", 4 },	 { "overdue", "STALE", 5 }, { 0 },
	};
	const struct arguments *arguments = &context->arguments;
	const struct lcdmux_value *widgets;
	int error = lcdmux_widget_list(context->lcd, arguments->count ? arguments->words[0] : NULL,
				       &widgets);

	if (error)
		return error;
	if (has(arguments, OPT_JSON))
		return output_json(NULL, widgets, &context->problem);
	output_table(widgets, columns, "  VALUE", print_value);
	return 0;
}

int run_widget_remove(struct context *context)
{
	return lcdmux_widget_remove(context->lcd, context->arguments.words[0]);
}
