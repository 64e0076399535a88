/* SPDX-License-Identifier: MIT */
/*
 * Formats such as "%.1f °C": any text, with one conversion in the manner of printf(3). They are the
 * user's, so they are read here and never handed to printf.
 */
#ifndef LCDMUX_DAEMON_WIDGETS_NUMBER_FORMAT_H
#define LCDMUX_DAEMON_WIDGETS_NUMBER_FORMAT_H

#include <float.h>

#include "protocol/common/problem.h"
#include "protocol/limits.h"

/* What stands for a value that is missing or stale. */
#define NO_VALUE "--"

enum { FORMAT_WIDTH_MAX = 40, FORMAT_PRECISION_MAX = 17 };

/* Has room for the longest number in the longest format. */
struct number_text {
	char text[LIMIT_FORMAT + DBL_MAX_10_EXP + FORMAT_WIDTH_MAX + FORMAT_PRECISION_MAX];
};

int number_format_check(struct span format, struct problem *problem);

/* Takes a format that has passed the check. A number that is not finite gives NO_VALUE. */
struct span number_format(struct span format, double number, struct number_text *result);

#endif
