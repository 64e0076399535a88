/* SPDX-License-Identifier: MIT */
#include "client/ctl/script.h"

/* Word processors and web pages put no-break spaces between words. */
static size_t space_at(const char *text)
{
	if (*text == ' ' || *text == '\t')
		return 1;
	return strncmp(text, "\xc2\xa0", 2) == 0 ? 2 : 0;
}

static const char *shell_syntax_at(const char *text, char quote)
{
	static const char *const marks[] = { "$(", "${", "`", "&&", "||", ";" };
	const size_t within_double_quotes = 3;

	if (quote != '\'' && text[0] == '$' && text[1] >= 'A' && text[1] <= 'Z')
		return "$NAME";
	for (size_t i = 0; quote != '\'' && i < (quote ? within_double_quotes : COUNT_OF(marks));
	     i++)
		if (strncmp(text, marks[i], strlen(marks[i])) == 0)
			return marks[i];
	return NULL;
}

/* Copies one word down onto itself. Gives where the next may start; NULL if a quote stays open. */
static char *take_word(char *from, struct script_line *line)
{
	char *to = from, quote = 0;

	for (; *from && (quote || !space_at(from)); from++) {
		if (!line->shell_syntax)
			line->shell_syntax = shell_syntax_at(from, quote);
		if (*from == '\\' && quote != '\'' && from[1] && strchr("n\"'\\ #", from[1])) {
			from++;
			*to++ = (char)(*from == 'n' ? '\n' : *from);
		} else if (quote ? *from == quote : *from == '"' || *from == '\'') {
			quote = (char)(quote ? 0 : *from);
		} else {
			*to++ = *from;
		}
	}
	from += space_at(from);
	*to = '\0';
	return quote ? NULL : from;
}

int script_split(char *text, struct script_line *line, struct problem *problem)
{
	line->shell_syntax = NULL;
	for (line->count = 0;; line->count++) {
		while (space_at(text))
			text += space_at(text);
		line->has_comment = *text == '#';
		if (!*text || line->has_comment)
			return 0;
		if (line->count == MAX_WORDS)
			return FAIL(problem, ENOSPC, "a line may have at most %d words", MAX_WORDS);
		if (strncmp(text, "“", strlen("“")) == 0 || strncmp(text, "‘", strlen("‘")) == 0)
			return FAIL(problem, EINVAL,
				    "curly quotes do not group words; put straight ones round the "
				    "text");
		line->words[line->count] = text;
		text = take_word(text, line);
		if (!text)
			return FAIL(problem, EINVAL,
				    "a quote is not closed; write \\' or \\\" for the mark itself");
	}
}

char *script_last_backslash(char *text)
{
	size_t end = strlen(text), run = 0;

	while (end && (text[end - 1] == ' ' || text[end - 1] == '\t'))
		end--;
	while (run < end && text[end - 1 - run] == '\\')
		run++;
	return run % 2 ? text + end - 1 : NULL;
}
