/* SPDX-License-Identifier: MIT */
#include "client/ctl/warnings.h"

#include <strings.h>

#include "protocol/common/words.h"

int leading_position(const struct arguments *arguments, int place[2])
{
	char **words = arguments->words;
	struct problem ignored;

	if (arguments->count >= 3 &&
	    words_integer(words[0], -LIMIT_SIDE, LIMIT_SIDE, &place[0], &ignored) == 0 &&
	    words_integer(words[1], -LIMIT_SIDE, LIMIT_SIDE, &place[1], &ignored) == 0)
		return 2;
	return arguments->count >= 2 && words_place(words[0], place, &ignored) == 0;
}

/* The option that a word names after one dash, or after the long dash of a word processor. */
static const char *option_with_wrong_dash(const char *word, uint64_t options)
{
	static const char *const dashes[] = { "-", "–", "—" };

	for (size_t i = 0; i < COUNT_OF(dashes); i++) {
		size_t dash = strlen(dashes[i]);

		if (strncmp(word, dashes[i], dash) != 0)
			continue;
		for (uint64_t rest = options; rest; rest &= rest - 1) {
			const char *name = option_name(__builtin_ctzll(rest));

			if (strcspn(word + dash, "=") == strlen(name) &&
			    strncasecmp(word + dash, name, strlen(name)) == 0)
				return name;
		}
	}
	return NULL;
}

void warn_about_text(struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	const int before_dashes = arguments->count - arguments->literal_count;
	int place[2];

	if (!verb->numbers && before_dashes > 0 && !has(arguments, OPT_AT) &&
	    leading_position(arguments, place)) {
		if (verb->options & OPT(AT))
			context_warn(
				context,
				"%s takes no X and Y, so the numbers are part of the text; use "
				"--at %d,%d to place it, or put the text in quotes",
				verb->name, place[0], place[1]);
		else
			context_warn(
				context,
				"%s takes no X and Y, so the numbers are part of the text; put "
				"the text in quotes if you mean that",
				verb->name);
	}
	for (int i = verb->numbers; i < before_dashes; i++) {
		const char *name =
			option_with_wrong_dash(arguments->words[i], verb->options | GLOBAL_OPTIONS);

		if (name)
			context_warn(context, "'%.64s' is part of the text; the option is --%s",
				     arguments->words[i], name);
	}
}
