/* SPDX-License-Identifier: MIT */
#include "daemon/widgets/series.h"

#include <math.h>

#include "protocol/common/number.h"

/* An empty text, as from a sensor that failed, is one gap. */
static int add_words(struct series *series, struct span text, double low, double high,
		     struct problem *problem)
{
	do {
		double *sample = &series->list[series->count++];
		bool percent;

		if (number_parse(number_take_word(&text), sample, &percent, problem))
			return -EINVAL;
		if (percent)
			*sample = low + (high - low) / 100 * *sample;
		if (!isfinite(*sample))
			*sample = NAN;
	} while (text.size);
	return 0;
}

/* As in JSON, a comma between the brackets parts two samples. */
static int add_list(struct series *series, struct span text, double low, double high,
		    struct problem *problem)
{
	if (text.size < 2 || text.data[text.size - 1] != ']')
		return FAIL(problem, EINVAL, "a series that starts with [ must end with ]");
	text = span_trim((struct span){ text.data + 1, text.size - 2 });
	while (text.size) {
		const uint8_t *comma = memchr(text.data, ',', text.size);
		const size_t size = comma ? (size_t)(comma - text.data) : text.size;

		if (add_words(series, (struct span){ text.data, size }, low, high, problem))
			return -EINVAL;
		text = span_after(text, size + (comma != NULL));
	}
	return 0;
}

/* "[N/A]" is one missing value, as nvidia-smi writes it. JSON's lists of one or none are lists. */
static bool is_list(struct span text)
{
	double ignored;

	return span_starts(text, "[") && (number_read(text, &ignored) != NUMBER_MISSING ||
					  span_is(text, "[nan]") || span_is(text, "[null]"));
}

int series_add(struct series *series, struct value value, double low, double high,
	       struct problem *problem)
{
	const struct span text = span_trim(value.text);

	series->whole = value.whole || (!value.count && is_list(text));
	if (series->whole)
		series->count = 0;
	for (size_t i = 0; i < value.count; i++)
		series->list[series->count++] = isfinite(value.numbers[i]) ? value.numbers[i] : NAN;
	if (value.count || value.whole)
		return 0;
	return (series->whole ? add_list : add_words)(series, text, low, high, problem);
}
