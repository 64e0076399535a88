/* SPDX-License-Identifier: MIT */
/* lcdctl: draws on the display that lcdmuxd drives. */
#include <stdlib.h>

#include "client/ctl/connect.h"
#include "client/ctl/dispatch.h"
#include "client/ctl/help.h"
#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"

enum { EXIT_USAGE = 2 };

static int give_help(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const struct verb *verb;

	if (arguments->count <= 1 &&
	    help_overview(stdout, verbs, arguments->count ? arguments->words[0] : NULL))
		return 0;
	if (dispatch_find(context, &verb))
		return -EUSAGE;
	help_verb(verb);
	return 0;
}

static int run(struct context *context, int count, char **words)
{
	struct arguments *arguments = &context->arguments;
	bool asks_for_help = count && strcmp(words[0], "help") == 0;
	const struct verb *verb;
	int error;

	if (count && strcmp(words[0], "--version") == 0)
		return puts("lcdctl " PACKAGE_VERSION) < 0 ? -EIO : 0;
	if (count && strcmp(words[0], "--complete") == 0) {
		help_complete(context, count - 1, words + 1);
		return 0;
	}
	error = arguments_parse(arguments, count - asks_for_help, words + asks_for_help,
				&context->problem);
	if (error)
		return error;
	if (asks_for_help || has(arguments, OPT_HELP))
		return give_help(context);
	if (!arguments->count) {
		help_overview(stderr, verbs, NULL);
		return FAIL(&context->problem, EUSAGE, "give a command");
	}
	context->layer = text_or(arguments, OPT_LAYER, NULL);
	context->encoding = text_or(arguments, OPT_ENCODING, NULL);
	context->in_cells = has(arguments, OPT_CELLS);
	error = dispatch_find(context, &verb);
	if (!error)
		error = dispatch_check(context, verb);
	if (!error)
		error = connect_prepare(context, verb);
	if (!error && !(verb->flags & VERB_OWN_CONNECT))
		error = connect_now(context);
	return error ? error : dispatch_run(context, verb);
}

int main(int argc, char **argv)
{
	struct context context = { .lcd = lcdmux_new(), .verbs = verbs, .warnings = stderr };
	int error = context.lcd ? run(&context, argc - 1, argv + 1)
				: problem_no_memory(&context.problem);

	if (!error)
		error = output_flush(&context.problem);
	if (error && error != -EESCAPED)
		fprintf(stderr, "lcdctl: %s\n", context_error(&context));
	free(context.text);
	lcdmux_free(context.lcd);
	if (error == -EUSAGE)
		return EXIT_USAGE;
	return error ? EXIT_FAILURE : EXIT_SUCCESS;
}
