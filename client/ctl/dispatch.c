/* SPDX-License-Identifier: MIT */
#include "client/ctl/dispatch.h"

#include <limits.h>
#include <stdlib.h>
#include <strings.h>

#include "client/ctl/cells.h"
#include "client/ctl/input.h"
#include "client/ctl/placement.h"
#include "client/ctl/warnings.h"
#include "protocol/common/left_out.h"
#include "protocol/common/words.h"

/* What follows a name's first word, if that is the given one; else NULL. */
static const char *after_first_word(const char *name, const char *word)
{
	size_t length = strcspn(name, " ");

	if (strlen(word) != length || strncasecmp(name, word, length) != 0)
		return NULL;
	return name + length + (name[length] == ' ');
}

int dispatch_find(struct context *context, const struct verb **verb)
{
	struct arguments *arguments = &context->arguments;
	const char *first = arguments->count ? arguments->words[0] : "";
	const char *second = arguments->count > 1 ? arguments->words[1] : "";
	struct guess guess = { .word = first };
	char seconds[96] = "";

	for (*verb = context->verbs; (*verb)->name; ++*verb) {
		const char *rest = after_first_word((*verb)->name, first);

		if (rest && (!*rest || strcasecmp(rest, second) == 0)) {
			arguments->count -= *rest ? 2 : 1;
			arguments->words += *rest ? 2 : 1;
			return 0;
		}
		if (rest)
			words_list(seconds, sizeof(seconds), rest);
		guess_consider(&guess, (*verb)->name);
	}
	if (seconds[0])
		return FAIL(&context->problem, EUSAGE, "%s goes on with one of %s", first, seconds);
	problem_describe(&context->problem, "there is no command '%.64s'%s", first,
			 guess.best ? "" : "; try lcdctl --help");
	guess_offer(&guess, &context->problem);
	return -EUSAGE;
}

static int refuse_option(struct context *context, const struct verb *verb, enum option option)
{
	struct problem *problem = &context->problem;

	problem_describe(problem, "%s does not take --%s", verb->name, option_name(option));
	if (context->script && option < OPT_GLOBAL_COUNT)
		return FAIL(problem, EUSAGE, "%s in a script", problem->text);
	if (option == OPT_LAYER)
		return FAIL(problem, EUSAGE, "%s: it makes its own, which --at and --size place",
			    problem->text);
	if (option == OPT_AT && verb->flags & VERB_TAKES_XY)
		return FAIL(problem, EUSAGE, "%s; usage: %s %s", problem->text, verb->name,
			    verb->usage);
	return -EUSAGE;
}

static int check_options(struct context *context, const struct verb *verb)
{
	static const enum option exclusive[][2] = {
		{ OPT_LOOP, OPT_BOUNCE },      { OPT_NAME, OPT_TRANSPARENT },
		{ OPT_PLAY, OPT_TRANSPARENT }, { OPT_NAME, OPT_BOUND },
		{ OPT_TEXT, OPT_SCALE },       { OPT_ALL, OPT_FILL },
		{ OPT_ALL, OPT_LAYER },
	};
	const struct arguments *arguments = &context->arguments;
	uint64_t allowed = verb->options | (context->script ? SCRIPT_OPTIONS : GLOBAL_OPTIONS);
	uint64_t unwanted =
		arguments->given & (~allowed | (verb->flags & VERB_OWN_LAYER ? OPT(LAYER) : 0));

	if (unwanted)
		return refuse_option(context, verb, __builtin_ctzll(unwanted));
	if (!HAVE_JANSSON && has(arguments, OPT_JSON))
		return left_out(&context->problem, "--json", "Jansson");
	for (size_t i = 0; i < COUNT_OF(exclusive); i++)
		if (has(arguments, exclusive[i][0]) && has(arguments, exclusive[i][1]))
			return FAIL(&context->problem, EUSAGE, "give --%s or --%s, not both",
				    option_name(exclusive[i][0]), option_name(exclusive[i][1]));
	if (has(arguments, OPT_STALE) && !has(arguments, OPT_NAME))
		return FAIL(&context->problem, EUSAGE,
			    "--stale needs --name, as only a named widget gets new values");
	return 0;
}

static int refuse_words(struct context *context, const struct verb *verb)
{
	struct problem *problem = &context->problem;
	int place[2];

	if (verb->options & OPT(AT) && leading_position(&context->arguments, place))
		return FAIL(problem, EUSAGE, "%s takes no X and Y; place it with --at %d,%d",
			    verb->name, place[0], place[1]);
	problem_describe(problem, "usage: %s%s%s; for example: %s", verb->name,
			 verb->usage[0] ? " " : "", verb->usage, verb->example);
	if (context->arguments.has_dashes && verb->flags & VERB_TAKES_TEXT)
		problem_describe(problem, "%s; " DASHES_ADVICE, problem->text);
	return -EUSAGE;
}

static int parse_number(struct context *context, const struct verb *verb, int index)
{
	const char *word = context->arguments.words[index];

	if (verb->flags & VERB_TAKES_XY && strchr(word, '%'))
		return share_parse(word, 0, &context->number_shares[index], &context->problem);
	return words_integer(word, INT_MIN, INT_MAX, &context->numbers[index], &context->problem);
}

static int check_words(struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	/* A named widget may get its first value later. */
	int min_words = verb->min_words - has(arguments, OPT_NAME);

	if (arguments->count < min_words || arguments->count > verb->max_words)
		return refuse_words(context, verb);
	for (int i = 0; i < verb->numbers && i < arguments->count; i++)
		if (parse_number(context, verb, i))
			return FAIL(&context->problem, EUSAGE, "%s; usage: %s %s",
				    context->problem.text, verb->name, verb->usage);
	return 0;
}

static int join_text(struct context *context, int first)
{
	struct buffer joined = { .limit = 4 * (size_t)LIMIT_TEXT };
	int error;

	for (int i = first; i < context->arguments.count; i++) {
		buffer_append(&joined, " ", i > first);
		buffer_append(&joined, context->arguments.words[i],
			      strlen(context->arguments.words[i]));
	}
	if (joined.overflowed)
		error = FAIL(&context->problem, ENOSPC, "text may have at most %d bytes",
			     LIMIT_TEXT);
	else
		error = input_convert(buffer_span(&joined), context->encoding, &context->text,
				      &context->problem);
	buffer_release(&joined);
	return error;
}

int dispatch_check(struct context *context, const struct verb *verb)
{
	int error;

	free(context->text);
	context->text = NULL;
	memset(context->numbers, 0, sizeof(context->numbers));
	memset(context->number_shares, 0, sizeof(context->number_shares));
	if (context->script && !(verb->flags & VERB_SCRIPTABLE))
		return FAIL(&context->problem, EUSAGE, "%s cannot be part of a script", verb->name);
	error = check_options(context, verb);
	if (!error)
		error = check_words(context, verb);
	if (!error && verb->flags & VERB_TAKES_TEXT)
		error = join_text(context, verb->numbers);
	if (!error && context_in_cells(context))
		error = cells_to_dots(context, verb);
	return error;
}

int dispatch_run(struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	const char *cell_font =
		context_in_cells(context) && !has(arguments, OPT_FIT) ? "6x8" : NULL;
	int error = lcdmux_use_layer(context->lcd, text_or(arguments, OPT_LAYER, context->layer));

	if (!error)
		error = lcdmux_use_font(context->lcd, text_or(arguments, OPT_FONT, cell_font));
	if (!error)
		error = lcdmux_name_next(context->lcd, text_or(arguments, OPT_NAME, NULL),
					 number_or(arguments, OPT_STALE, 0));
	if (error)
		return error;
	if (verb->flags & VERB_TAKES_TEXT)
		warn_about_text(context, verb);
	if (!context_in_cells(context))
		cells_warn(context, verb);
	cells_warn_about_style(context, verb);
	error = placement_apply(context, verb);
	return error ? error : verb->run(context);
}
