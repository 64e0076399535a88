/* SPDX-License-Identifier: MIT */
/* lcdctl: draws on the display that lcdmuxd drives. */
#include <stdlib.h>

#include "client/ctl/dispatch.h"
#include "client/ctl/help.h"
#include "client/ctl/input.h"
#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"

enum { EXIT_USAGE = 2, DEFAULT_TIMEOUT_MS = 30000, TOKEN_FILE_MAX = 4096 };

static int use_token_file(struct context *context, const char *path)
{
	struct buffer text = { .limit = TOKEN_FILE_MAX };
	int error = input_read_text(path, NULL, &text, &context->problem);

	if (!error) {
		struct span token = span_trim(buffer_span(&text));

		text.data[token.data - text.data + token.size] = '\0';
		error = lcdmux_set_token(context->lcd, (const char *)token.data);
	}
	buffer_release(&text);
	return error;
}

static int connect_as_told(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const char *token_file = text_or(arguments, OPT_TOKEN_FILE, getenv("LCDMUX_TOKEN_FILE"));
	int timeout = number_or(arguments, OPT_TIMEOUT, DEFAULT_TIMEOUT_MS);
	int error = token_file && token_file[0] ? use_token_file(context, token_file) : 0;
	char panel[80];

	if (error)
		return error;
	if (has(arguments, OPT_PANEL) && has(arguments, OPT_SOCKET))
		return FAIL(&context->problem, EUSAGE, "give --panel or --socket, not both");
	snprintf(panel, sizeof(panel), "@%s", text_or(arguments, OPT_PANEL, ""));
	lcdmux_set_timeout(context->lcd, timeout ? timeout : -1);
	error = lcdmux_connect(context->lcd, has(arguments, OPT_PANEL)
						     ? panel
						     : text_or(arguments, OPT_SOCKET, NULL));
	if (error == -ENOKEY && !token_file)
		return FAIL(&context->problem, ENOKEY,
			    "this port needs a token; give it with --token-file");
	return error;
}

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
	error = dispatch_find(context, &verb);
	if (!error)
		error = dispatch_prepare(context, verb);
	if (!error)
		error = connect_as_told(context);
	return error ? error : verb->run(context);
}

int main(int argc, char **argv)
{
	struct context context = { .lcd = lcdmux_new(), .verbs = verbs };
	int error = context.lcd ? run(&context, argc - 1, argv + 1)
				: problem_no_memory(&context.problem);

	if (!error)
		error = output_flush(&context.problem);
	if (error)
		fprintf(stderr, "lcdctl: %s\n", context_error(&context));
	free(context.text);
	lcdmux_free(context.lcd);
	if (error == -EUSAGE)
		return EXIT_USAGE;
	return error ? EXIT_FAILURE : EXIT_SUCCESS;
}
