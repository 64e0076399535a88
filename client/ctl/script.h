/* SPDX-License-Identifier: MIT */
/* The words of one line of a script. */
#ifndef LCDMUX_CLIENT_CTL_SCRIPT_H
#define LCDMUX_CLIENT_CTL_SCRIPT_H

#include "client/ctl/options.h"

struct script_line {
	int count;
	char *words[MAX_WORDS];
	bool has_comment;
	const char *shell_syntax; /* the first mark that only a shell would act on, or NULL */
};

/*
 * Splits the text in place, much as a shell would: at white space, outside '...' and "...". A word
 * that starts with # starts a comment. \n is a newline, and a backslash escapes a quote, a space, #
 * or itself.
 */
int script_split(char *text, struct script_line *line, struct problem *problem);

/* The backslash that ends a line, unless it is escaped itself; or NULL. */
char *script_last_backslash(char *text);

#endif
