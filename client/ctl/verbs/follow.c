/* SPDX-License-Identifier: MIT */
/* The commands that draw standard input as it comes. With --name they only make their widget. */
#include <math.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "client/ctl/lines.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/number.h"
#include "protocol/common/scrollback.h"

enum { TAIL_LINE_MAX = 1024 };

/* A layer that is made here is just the box, so that the rest of the picture stays in view. */
static int bind_layer(struct context *context, const char *verb, struct area *box)
{
	const struct lcdmux_setting bound = { LCDMUX_LAYER_BOUND, true };
	struct lcdmux *lcd = context->lcd;
	char name[LIMIT_NAME + 1];
	int size[2], result;

	if (strcmp(lcdmux_layer(lcd), "base") == 0)
		snprintf(name, sizeof(name), "%s-%d", verb, (int)getpid());
	else
		snprintf(name, sizeof(name), "%s", lcdmux_layer(lcd));
	result = pending_layers_find(&context->pending, lcd, name, size);
	if (result < 0)
		return result;
	if (result) {
		result = context_box_within(context, size[0], size[1], box);
		return result ? result : lcdmux_layer_set(lcd, name, &bound, 1);
	}
	result = context_box_within(context, lcdmux_width(lcd), lcdmux_height(lcd), box);
	if (!result)
		result = context_add_layer(context, name, *box, &bound, 1);
	*box = area_at(0, 0, box->x1 - box->x0, box->y1 - box->y0);
	return result;
}

static bool has_piped_input(void)
{
	struct stat status;
	int waiting = 0;

	return fstat(STDIN_FILENO, &status) == 0 && S_ISFIFO(status.st_mode) &&
	       ioctl(STDIN_FILENO, FIONREAD, &waiting) == 0 && waiting;
}

/* The first member of a tail and of a graph. The link's send() draws all that they hold. */
struct follower {
	struct link link;
	const char *verb;
	struct area box;
};

/* A bound layer ends with its connection, so each needs this. */
static int find_box(void *state)
{
	struct follower *follower = state;
	struct context *context = follower->link.context;

	return has(&context->arguments, OPT_BOUND)
		       ? bind_layer(context, follower->verb, &follower->box)
		       : context_box(context, &follower->box);
}

static int follow(struct follower *follower, int (*draw)(void *state), struct line_sink sink)
{
	struct context *context = follower->link.context;
	const struct arguments *arguments = &context->arguments;
	int error;

	if (context->script && !has(arguments, OPT_NAME))
		return FAIL(&context->problem, EUSAGE,
			    "%s cannot be part of a script, unless it has a --name",
			    follower->verb);
	follower->link = (struct link){
		.context = context, .setup = find_box, .send = draw, .state = follower
	};
	error = find_box(follower);
	if (error)
		return error;
	if (has(arguments, OPT_NAME) && !context->script && has_piped_input())
		context_warn(context,
			     "with --name, %s does not read standard input; pipe lines of "
			     "NAME=VALUE into 'lcdctl set -'",
			     follower->verb);
	return has(arguments, OPT_NAME) ? draw(follower) : lines_follow(&follower->link, sink);
}

/* The daemon does the wrapping, so it gets the last lines: as many as it takes in one text. */
struct tail {
	struct follower follower;
	struct input_line unfinished;
	size_t size;
	char text[LIMIT_TEXT];
};

static int tail_line(void *state, const struct input_line *line)
{
	struct tail *tail = state;
	struct scrollback log = { (uint8_t *)tail->text, tail->size, sizeof(tail->text) - 1,
				  SCROLLBACK_ANY_LINES };

	scrollback_append(&log, (struct span){ (const uint8_t *)line->text,
					       min_size(line->size, TAIL_LINE_MAX) });
	tail->size = log.size;
	tail->text[tail->size] = '\0';
	return 0;
}

static int tail_flush(void *state, const struct input_line *unfinished)
{
	struct tail *tail = state;

	tail->unfinished = *unfinished;
	return link_send(&tail->follower.link);
}

/* A progress meter may never end its line, so an unfinished one shows too. */
static int tail_draw(void *state)
{
	struct tail tail = *(struct tail *)state;
	const struct context *context = tail.follower.link.context;
	const struct area box = tail.follower.box;

	if (tail.unfinished.size)
		tail_line(&tail, &tail.unfinished);
	return lcdmux_tail(context->lcd, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0,
			   tail.text, context_flags(context));
}

int run_tail(struct context *context)
{
	struct tail tail = { .follower = { .link.context = context, .verb = "tail" } };

	return follow(&tail.follower, tail_draw,
		      (struct line_sink){ UNIT_ROW, tail_line, tail_flush, &tail });
}

struct graph {
	struct follower follower;
	bool warned[NUMBER_KINDS];
	unsigned long line; /* of the last word */
	bool has_figures;   /* some line has started with a number */
	bool in_heading;
	size_t gaps; /* lines that were a missing value, before any figure */
	size_t count;
	double samples[LIMIT_SIDE];
};

/*
 * Lines such as "load 5" are data. But where other lines start with numbers, they are headings, and
 * the numbers in them are no samples.
 */
static bool is_in_heading(struct graph *graph, unsigned long line, enum number_kind kind)
{
	if (line == graph->line)
		return graph->in_heading;
	graph->line = line;
	graph->in_heading = kind == NUMBER_OTHER && graph->has_figures;
	if (!graph->has_figures && kind <= NUMBER_WITH_UNIT) {
		graph->has_figures = true;
		graph->count = graph->gaps;
		for (size_t i = 0; i < graph->count; i++)
			graph->samples[i] = NAN;
	} else if (!graph->has_figures && kind != NUMBER_OTHER) {
		graph->gaps = min_size(graph->gaps + 1, COUNT_OF(graph->samples));
	}
	return graph->in_heading;
}

static void graph_add(struct graph *graph, unsigned long line, struct span word)
{
	static const char *const outcomes[NUMBER_KINDS] = {
		[NUMBER_WITH_UNIT] = "is read without its unit",
		[NUMBER_MISSING] = "is not a number, and leaves a gap",
		[NUMBER_UNCLEAR] = "leaves a gap; write numbers without commas, as in 1200.5",
		[NUMBER_OTHER] = "is not a number, and is skipped",
	};
	double value;
	enum number_kind kind = number_read(word, &value);

	if (outcomes[kind] && !graph->warned[kind]) {
		graph->warned[kind] = true;
		context_warn(graph->follower.link.context,
			     "standard input:%lu: '%.*s' %s; others like it get no warning", line,
			     SPAN_QUOTE(word), outcomes[kind]);
	}
	if (is_in_heading(graph, line, kind) || kind == NUMBER_OTHER)
		return;
	if (graph->count == COUNT_OF(graph->samples))
		memmove(graph->samples, graph->samples + 1, --graph->count * sizeof(double));
	graph->samples[graph->count++] = value;
}

/* No-break spaces may part it further. */
static int graph_word(void *state, const struct input_line *word)
{
	for (struct span rest = span_of(word->text); rest.size;) {
		const struct span part = number_take_word(&rest);

		if (part.size)
			graph_add(state, word->number, part);
	}
	return 0;
}

static int graph_flush(void *state, const struct input_line *unfinished)
{
	struct graph *graph = state;

	(void)unfinished;
	return link_send(&graph->follower.link);
}

static int graph_draw(void *state)
{
	const struct graph *graph = state;
	const struct context *context = graph->follower.link.context;
	const struct arguments *arguments = &context->arguments;
	const struct area box = graph->follower.box;

	return lcdmux_graph_spread(context->lcd, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0,
				   graph->samples, graph->count,
				   number_or(arguments, OPT_SAMPLES, 0),
				   real_or(arguments, OPT_MIN, NAN),
				   real_or(arguments, OPT_MAX, NAN), context_flags(context));
}

int run_graph(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	struct graph graph = { .follower = { .link.context = context, .verb = "graph" } };

	if (real_or(arguments, OPT_MIN, -INFINITY) >= real_or(arguments, OPT_MAX, INFINITY))
		return FAIL(&context->problem, EUSAGE, "--max must be above --min");
	return follow(&graph.follower, graph_draw,
		      (struct line_sink){ UNIT_WORD, graph_word, graph_flush, &graph });
}
