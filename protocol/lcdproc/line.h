/* SPDX-License-Identifier: MIT */
/* What an LCDproc client sends: lines, their words, and the numbers and text in those. */
#ifndef LCDMUX_PROTOCOL_LCDPROC_LINE_H
#define LCDMUX_PROTOCOL_LCDPROC_LINE_H

#include "protocol/common/problem.h"
#include "protocol/lcdproc/limits.h"

enum { LCDPROC_TICK_MS = 125 };

/* Words have lost their quotes and backslashes. The list points into the text, and ends with NULL.
 */
struct lcdproc_words {
	int count;
	const char *list[LCDPROC_MAX_WORDS + 1];
	char text[LCDPROC_MAX_LINE + LCDPROC_MAX_WORDS];
};

/* Takes a line off the input. Gives -EAGAIN if it has yet to end, and -EMSGSIZE if it is too long.
 */
int lcdproc_take_line(struct span *input, struct span *line, struct problem *problem);

/* The line is one that lcdproc_take_line() gave. */
int lcdproc_split(struct span line, struct lcdproc_words *words, struct problem *problem);

/* Reads up to the first byte that is no digit, so that "62.5" is 62 and "x" is 0. */
int lcdproc_number(const char *word);

/* A whole word in C's notation, which allows hexadecimal. */
int lcdproc_exact_number(const char *word, int *number, struct problem *problem);

/* The word's index among choices that end with NULL, or -ENOENT. Letter case counts. */
int lcdproc_find(const char *word, const char *const *choices);

/* The same, but failure is described as "'word' is no `what`", with the choices. */
int lcdproc_choose(const char *word, const char *const *choices, const char *what,
		   struct problem *problem);

/* Turns text into as much printable UTF-8 as fits. A byte that is not part of UTF-8 is Latin-1. */
struct span lcdproc_to_utf8(struct span text, uint8_t *room, size_t size);

/* Control codes take up a cell each. */
static inline uint8_t lcdproc_printable(uint8_t ascii)
{
	if (ascii == '\t' || ascii == '\n' || ascii == '\r')
		return ' ';
	return ascii < ' ' || ascii > '~' ? '?' : ascii;
}

#endif
