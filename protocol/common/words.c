/* SPDX-License-Identifier: MIT */
#include "protocol/common/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "protocol/common/number.h"
#include "protocol/common/rounding.h"
#include "protocol/limits.h"

/* 115,200 and 115.200 are thousands in one country, and a fraction in the next. */
static int refuse_integer(const char *word, struct problem *problem)
{
	char whole[4], thousandths[4];
	int length = 0;

	if (sscanf(word, "%3[0-9]%*1[,.]%3[0-9]%n", whole, thousandths, &length) == 2 &&
	    !word[length] && whole[0] != '0' && strlen(thousandths) == 3)
		return FAIL(problem, EINVAL,
			    "'%s' is not plainly a whole number; if that is %s%s, write it so",
			    word, whole, thousandths);
	return FAIL(problem, EINVAL, "'%.64s' is not a whole number", word);
}

int words_integer(const char *word, int min, int max, int *value, struct problem *problem)
{
	char *end;
	double number = (double)strtoll(word, &end, strncasecmp(word, "0x", 2) == 0 ? 16 : 10);
	const double leading = number;

	/* What follows the first digits must be further thousands. */
	if (end == word || (*end && (number_read(span_of(word), &number) != NUMBER_PLAIN ||
				     number != round_to_zero(number) || number == leading)))
		return refuse_integer(word, problem);
	if (number < min || number > max)
		return FAIL(problem, EINVAL, "%.64s is not between %d and %d", word, min, max);
	*value = (int)number;
	return 0;
}

int words_real(const char *word, double *value, struct problem *problem)
{
	if (number_read(span_of(word), value) != NUMBER_PLAIN)
		return number_refuse(span_of(word), problem);
	return 0;
}

bool seconds_to_milliseconds(double seconds, int *milliseconds)
{
	if (!(seconds >= 0 && seconds <= LIMIT_SECONDS))
		return false;
	*milliseconds = max_int((int)round_to_nearest(seconds * 1000), seconds > 0);
	return true;
}

int words_seconds(const char *word, int *milliseconds, struct problem *problem)
{
	double seconds;
	int error = words_real(word, &seconds, problem);

	if (error)
		return error;
	if (!seconds_to_milliseconds(seconds, milliseconds))
		return FAIL(problem, EINVAL, "%.64s is not between 0 and %d seconds", word,
			    LIMIT_SECONDS);
	return 0;
}

static bool read_pair(const char *word, const char *separators, int min, int pair[2])
{
	for (int i = 0; i < 2; i++) {
		char *end;
		long number = strtol(word, &end, 10);

		if (end == word || number < min || number > LIMIT_SIDE)
			return false;
		end += strspn(end, " ");
		if (i == 0 ? !*end || !strchr(separators, *end) : *end)
			return false;
		pair[i] = (int)number;
		word = end + 1;
	}
	return true;
}

int words_place(const char *word, int place[2], struct problem *problem)
{
	if (!read_pair(word, ",", -LIMIT_SIDE, place))
		return FAIL(problem, EINVAL, "'%.64s' is not a place; write X,Y, each at most %d",
			    word, LIMIT_SIDE);
	return 0;
}

int words_size(const char *word, int size[2], struct problem *problem)
{
	if (!read_pair(word, "xX", 1, size))
		return FAIL(problem, EINVAL, "'%.64s' is not a size; write WxH, each from 1 to %d",
			    word, LIMIT_SIDE);
	return 0;
}

int words_boolean(const char *word, bool *value, struct problem *problem)
{
	static const char *const answers[] = { "no",   "yes", "off", "on", "false",
					       "true", "0",   "1",   NULL };
	int index;

	if (words_choice(word, answers, &index, problem))
		return FAIL(problem, EINVAL, "'%.64s' is neither yes (on) nor no (off)", word);
	*value = index % 2;
	return 0;
}

int words_choice(const char *word, const char *const *choices, int *index, struct problem *problem)
{
	struct guess guess = { .word = word };
	char list[160] = "";

	for (int i = 0; choices[i]; i++) {
		if (strcasecmp(word, choices[i]) == 0) {
			*index = i;
			return 0;
		}
		guess_consider(&guess, choices[i]);
		words_list(list, sizeof(list), choices[i]);
	}
	problem_describe(problem, "'%.64s' is not one of %s", word, list);
	guess_offer(&guess, problem);
	return -EINVAL;
}

void words_list(char *list, size_t size, const char *word)
{
	size_t used = strlen(list);

	snprintf(list + used, size - used, "%s%s", used ? ", " : "", word);
}

/* Insertions, deletions, replacements and swaps of neighbours, over the first letters of each. */
static int edit_distance(const char *a, const char *b)
{
	enum { LETTERS = 32 };
	int rows = (int)strnlen(a, LETTERS), columns = (int)strnlen(b, LETTERS);
	int cost[LETTERS + 1][LETTERS + 1] = { 0 };

	for (int i = 0; i <= rows; i++) {
		for (int j = 0; j <= columns; j++) {
			int best = i + j;

			if (i && j)
				best = min_int(cost[i - 1][j - 1] +
						       ((a[i - 1] | 0x20) != (b[j - 1] | 0x20)),
					       min_int(cost[i - 1][j], cost[i][j - 1]) + 1);
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				best = min_int(best, cost[i - 2][j - 2] + 1);
			cost[i][j] = best;
		}
	}
	return cost[rows][columns];
}

void guess_consider(struct guess *guess, const char *candidate)
{
	int distance = edit_distance(guess->word, candidate);
	int length = max_int((int)strlen(candidate), (int)strnlen(guess->word, 32));

	if (distance * 2 <= length && (!guess->best || distance < guess->distance)) {
		guess->best = candidate;
		guess->distance = distance;
	}
}

void guess_offer(const struct guess *guess, struct problem *problem)
{
	if (guess->best)
		problem_describe(problem, "%s; did you mean '%s'?", problem->text, guess->best);
}
