/* SPDX-License-Identifier: MIT */
#include "client/ctl/script.h"

/* Word processors and web pages put no-break spaces between words. */
static size_t space_at(const char *text)
{
	if (*text == ' ' || *text == '\t')
		return 1;
	return strncmp(text, "\xc2\xa0", 2) == 0 ? 2 : 0;
}

/* Copies one word down onto itself, and gives where the next may start; NULL if a quote stays open.
 */
static char *take_word(char *from)
{
	char *to = from, quote = 0;

	for (; *from && (quote || !space_at(from)); from++) {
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

int script_split(char *line, char **words, int most, struct problem *problem)
{
	for (int count = 0;; count++) {
		while (space_at(line))
			line += space_at(line);
		if (!*line || *line == '#')
			return count;
		if (count == most)
			return FAIL(problem, ENOSPC, "a line may have at most %d words", most);
		if (span_starts(span_of(line), "“") || span_starts(span_of(line), "‘"))
			return FAIL(problem, EINVAL,
				    "curly quotes do not group words; put straight ones round the "
				    "text");
		words[count] = line;
		line = take_word(line);
		if (!line)
			return FAIL(problem, EINVAL,
				    "a quote is not closed; write \\' or \\\" for the mark itself");
	}
}
