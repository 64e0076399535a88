/* SPDX-License-Identifier: MIT */
/* Scripts: a command on each line, all applied as one frame or not at all. */
#include <stdlib.h>
#include <strings.h>

#include "client/ctl/dispatch.h"
#include "client/ctl/input.h"
#include "client/ctl/script.h"
#include "client/ctl/verbs/verbs.h"

enum { SCRIPT_MAX = 1024 * 1024 };

struct script {
	const char *name;
	int line;
	int lines_of_calls[LIMIT_BATCH];
	char *words[MOST_WORDS];
};

/* A line may start with "lcdctl", as when it was copied from a shell. */
static int run_line_of_script(struct context *context, struct script *script, char *line)
{
	int count = script_split(line, script->words, MOST_WORDS, &context->problem);
	int skipped = count > 0 && strcasecmp(script->words[0], "lcdctl") == 0, error;
	const struct verb *verb;

	if (count <= 0)
		return count;
	error = arguments_parse(&context->arguments, count - skipped, script->words + skipped,
				&context->problem);
	if (!error)
		error = dispatch_find(context, &verb);
	if (!error)
		error = dispatch_prepare(context, verb);
	return error ? error : verb->run(context);
}

static int collect(struct context *context, struct script *script, char *text)
{
	int calls = 0;

	for (char *line = strsep(&text, "\n"); line; line = strsep(&text, "\n")) {
		script->line++;
		if (run_line_of_script(context, script, line))
			return FAIL(&context->problem, EINVAL, "%s:%d: %s", script->name,
				    script->line, context_error(context));
		while (calls < lcdmux_batch_count(context->lcd))
			script->lines_of_calls[calls++] = script->line;
	}
	return 0;
}

static int commit(struct context *context, const struct script *script)
{
	int calls = lcdmux_batch_count(context->lcd), error = lcdmux_batch_commit(context->lcd);
	const char *message = lcdmux_error(context->lcd);
	char *rest;
	long call;

	if (!error || !span_starts(span_of(message), "call "))
		return error;
	call = strtol(message + strlen("call "), &rest, 10);
	if (call >= 1 && call <= calls)
		problem_describe(&context->problem, "%s:%d%s", script->name,
				 script->lines_of_calls[call - 1], rest);
	return error;
}

int run_batch(struct context *context)
{
	const char *path = context->arguments.count ? context->arguments.words[0] : "-";
	struct script script = { .name = input_name(path) };
	struct buffer text = { .limit = SCRIPT_MAX };
	int error = input_read_text(path, context->encoding, &text, &context->problem);

	/* The script is decoded as a whole, so its words are UTF-8 already. */
	context->encoding = NULL;
	context->in_script = true;
	if (!error)
		error = lcdmux_batch_begin(context->lcd);
	if (!error)
		error = collect(context, &script, (char *)text.data);
	if (!error)
		error = commit(context, &script);
	buffer_release(&text);
	return error;
}
