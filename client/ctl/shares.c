/* SPDX-License-Identifier: MIT */
#include "client/ctl/shares.h"

#include <stdio.h>

#include "protocol/common/number.h"
#include "protocol/common/rounding.h"
#include "protocol/common/words.h"
#include "protocol/limits.h"

int share_parse(const char *word, int min, struct share *share, struct problem *problem)
{
	double percent;

	if (number_read(span_of(word), &percent) != NUMBER_PERCENT || percent < min ||
	    percent > 100)
		return FAIL(problem, EINVAL, "'%.64s' is not a share from %d%% to 100%%", word,
			    min);
	*share = (struct share){ true, (int)round_to_nearest(percent / 100 * SHARE_WHOLE) };
	return 0;
}

int share_parse_pair(const char *word, bool is_size, int dots[2], struct share shares[2],
		     struct problem *problem)
{
	const size_t cut = strcspn(word, is_size ? "xX" : ",");
	char halves[2][32];

	shares[0] = shares[1] = (struct share){ 0 };
	if (!strchr(word, '%'))
		return (is_size ? words_size : words_place)(word, dots, problem);
	if (!word[cut] || strlen(word) >= sizeof(halves[0]))
		return FAIL(problem, EINVAL, "'%.64s' is not a %s", word,
			    is_size ? "size; write WxH, as in 50%x100%"
				    : "place; write X,Y, as in 50%,0");
	snprintf(halves[0], sizeof(halves[0]), "%.*s", (int)cut, word);
	snprintf(halves[1], sizeof(halves[1]), "%s", word + cut + 1);
	for (int i = 0; i < 2; i++) {
		dots[i] = 0;
		if (strchr(halves[i], '%')
			    ? share_parse(halves[i], is_size ? 1 : -100, &shares[i], problem)
			    : words_integer(halves[i], is_size ? 1 : -LIMIT_SIDE, LIMIT_SIDE,
					    &dots[i], problem))
			return -EINVAL;
	}
	return 0;
}

/* From millionths of a dot to the nearest unit. A half goes down, so 50% of one row is that row. */
static int snap(struct axis axis, int64_t exact)
{
	const int64_t length = (int64_t)axis.length * SHARE_WHOLE;

	if (exact == length)
		return axis.length;
	return (int)round_up((double)exact / ((double)axis.unit * SHARE_WHOLE) - 0.5) * axis.unit;
}

void share_place(struct axis axis, struct share share, int *place)
{
	if (share.given)
		*place = snap(axis, (int64_t)share.millionths * axis.length);
}

void share_size(struct axis axis, struct share start, int place, struct share share, int *size)
{
	const int64_t from = start.given ? (int64_t)start.millionths * axis.length
					 : (int64_t)place * SHARE_WHOLE;

	if (share.given)
		*size = max_int(snap(axis, from + (int64_t)share.millionths * axis.length) - place,
				axis.unit);
}
