/* SPDX-License-Identifier: MIT */
/* Numbers and missing values, as programs and spreadsheets write them. */
#ifndef LCDMUX_PROTOCOL_COMMON_NUMBER_H
#define LCDMUX_PROTOCOL_COMMON_NUMBER_H

#include "protocol/common/problem.h"

/* The first three have a finite value, and the others have NAN. */
enum number_kind {
	NUMBER_PLAIN,	  /* also "10" in quotes, and 1'234, 1,234.5 or 1.234,5 */
	NUMBER_PERCENT,	  /* 10% */
	NUMBER_WITH_UNIT, /* 21.5°C or 3ms */
	NUMBER_MISSING,	  /* nothing at all, or a word such as nan, N/A or null */
	NUMBER_UNCLEAR,	  /* 1,200 or 21,5, where the comma has no one meaning */
	NUMBER_OTHER,	  /* a heading, a date, or any other text */
	NUMBER_KINDS,
};

/* Reads the whole text as one value, so a plain space may part thousands too. */
enum number_kind number_read(struct span text, double *value);

/* Says why the text is no plain number, and how to write it if it may be one. Gives -EINVAL. */
int number_refuse(struct span text, struct problem *problem);

/* Takes a plain number, a per cent or a missing value, and refuses the rest. */
int number_parse(struct span text, double *value, bool *percent, struct problem *problem);

/*
 * Takes the next word off a list of values, with the space after it. A no-break or thin space
 * parts words too, except between thousands. "no data" and its like are one word.
 */
struct span number_take_word(struct span *text);

#endif
