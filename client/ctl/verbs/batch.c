/* SPDX-License-Identifier: MIT */
/* Scripts: a command on each line, all applied as one frame or not at all. */
#include <stdlib.h>
#include <strings.h>

#include "client/ctl/dispatch.h"
#include "client/ctl/input.h"
#include "client/ctl/script.h"
#include "client/ctl/verbs/verbs.h"

enum { SCRIPT_MAX = 1024 * 1024, MAX_CONTINUATIONS = 255 };

struct script {
	char *rest; /* NULL after the last line */
	int lines_taken;
	int lines_of_calls[LIMIT_BATCH];
	struct script_line line;
};

/* A line may start with "lcdctl", as when it was copied from a shell. A blank one has no verb. */
static int prepare(struct context *context, struct script_line *line, char *text,
		   const struct verb **verb)
{
	int error = script_split(text, line, &context->problem), skipped;

	*verb = NULL;
	if (error || !line->count)
		return error;
	skipped = strcasecmp(line->words[0], "lcdctl") == 0;
	error = arguments_parse(&context->arguments, line->count - skipped, line->words + skipped,
				&context->problem);
	if (!error)
		error = dispatch_find(context, verb);
	return error ? error : dispatch_check(context, *verb);
}

/* Whether the first line of the text makes sense by itself. */
static bool is_complete_command(struct context *context, struct script_line *line, const char *text)
{
	char *copy = strndup(text, strcspn(text, "\n"));
	const struct verb *verb;
	bool alone = copy && prepare(context, line, copy, &verb) == 0;

	free(copy);
	context->problem.text[0] = '\0';
	return alone;
}

/* A backslash between two complete commands is text, and does not join the lines. */
static bool is_continued(struct context *context, struct script *script, const char *text)
{
	bool whole = is_complete_command(context, &script->line, text);

	if (script->line.has_comment)
		return false;
	if (!whole ||
	    !is_complete_command(context, &script->line, script->rest ? script->rest : ""))
		return true;
	context_warn(context, "this line is whole and nothing continues it, so its last backslash "
			      "is text; write \\\\ if you mean that");
	return false;
}

/* Joins continued lines in place. */
static int take_line(struct context *context, struct script *script, char **text)
{
	char *backslash;

	*text = strsep(&script->rest, "\n");
	context->script_line = ++script->lines_taken;
	while ((backslash = script_last_backslash(*text)) && is_continued(context, script, *text)) {
		const char *next = script->rest ? strsep(&script->rest, "\n") : "";

		if (++script->lines_taken - context->script_line > MAX_CONTINUATIONS)
			return FAIL(&context->problem, ENOSPC,
				    "a line may be continued at most %d times", MAX_CONTINUATIONS);
		memmove(backslash, next, strlen(next) + 1);
	}
	return 0;
}

static int run_line_of_script(struct context *context, struct script *script)
{
	const struct verb *verb = NULL;
	char *text;
	int error = take_line(context, script, &text);

	if (!error)
		error = prepare(context, &script->line, text, &verb);
	if (error || !verb)
		return error;
	if (script->line.shell_syntax)
		context_warn(context,
			     "a script is not run by a shell, so %s is plain text here; put it in "
			     "single quotes if you mean that",
			     script->line.shell_syntax);
	return dispatch_run(context, verb);
}

static int collect(struct context *context, struct script *script)
{
	int calls = 0;

	while (script->rest) {
		if (run_line_of_script(context, script))
			return FAIL(&context->problem, EINVAL, "%s:%d: %s", context->script,
				    context->script_line, context_error(context));
		while (calls < lcdmux_batch_count(context->lcd))
			script->lines_of_calls[calls++] = context->script_line;
	}
	return 0;
}

static int commit(struct context *context, const struct script *script)
{
	int calls = lcdmux_batch_count(context->lcd), error = lcdmux_batch_commit(context->lcd);
	const char *message;
	int call = error ? context_refused_call(context, calls, &message) : -1;

	if (call >= 0)
		problem_describe(&context->problem, "%s:%d: %s", context->script,
				 script->lines_of_calls[call], message);
	return error;
}

int apply_script(struct context *context, const char *name, char *text)
{
	struct script script = { .rest = text };
	int error = lcdmux_batch_begin(context->lcd);

	/* The script is decoded as a whole, so its words are UTF-8 already. */
	context->encoding = NULL;
	context->script = name;
	if (!error)
		error = collect(context, &script);
	return error ? error : commit(context, &script);
}

int run_batch(struct context *context)
{
	const char *path = context->arguments.count ? context->arguments.words[0] : "-";
	struct buffer text = { .limit = SCRIPT_MAX };
	int error = input_read_text(path, context->encoding, &text, &context->problem);

	if (!error)
		error = apply_script(context, input_name(path), (char *)text.data);
	buffer_release(&text);
	return error;
}
