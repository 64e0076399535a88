/* SPDX-License-Identifier: MIT */
/* LCDproc's lines, words and replies. */
#include <limits.h>
#include <stdio.h>

#include "protocol/lcdproc/line.h"
#include "protocol/lcdproc/send_queue.h"
#include "tests/unit/unit.h"

static void words_follow_quotes_and_backslashes(void **state)
{
	static const char *const cases[][2] = {
		{ " a\t b ", "a|b|" },
		{ "\"a {b}\" {c \"d\"}", "a {b}|c \"d\"|" },
		{ "{a{b}c}", "a{b|c}|" },
		{ "mid\"dle quote\"s", "middle quote|s|" },
		{ "\"\" {}\"\"", "|||" },
		{ "'a b'", "'a|b'|" },
		{ "a\\ b\\! \"\\\"\\t\\n\\r\\\\\"", "a b!|\"\t\n\r\\|" },
		{ "\"open", NULL },
		{ "a{b\\}", NULL },
		{ "last\\", NULL },
	};
	struct lcdproc_words words;
	struct problem problem;

	(void)state;
	for (size_t i = 0; i < COUNT_OF(cases); i++) {
		const int error = lcdproc_split(span_of(cases[i][0]), &words, &problem);
		char joined[64] = "";

		assert_int_equal(error, cases[i][1] ? 0 : -EINVAL);
		for (int word = 0, size = 0; !error && words.list[word]; word++)
			size += snprintf(joined + size, sizeof(joined) - size, "%s|",
					 words.list[word]);
		assert_string_equal(joined, error ? "" : cases[i][1]);
	}
}

static void a_line_has_limits_of_bytes_and_words(void **state)
{
	uint8_t bytes[LCDPROC_MAX_LINE + 1];
	struct span input = { bytes, LCDPROC_MAX_LINE }, line;
	struct lcdproc_words words;
	struct problem problem;

	(void)state;
	memset(bytes, 'x', sizeof(bytes));
	assert_int_equal(lcdproc_take_line(&input, &line, &problem), -EAGAIN);
	input.size++;
	assert_int_equal(lcdproc_take_line(&input, &line, &problem), -EMSGSIZE);
	bytes[LCDPROC_MAX_LINE] = '\0';
	assert_int_equal(lcdproc_take_line(&input, &line, &problem), 0);
	for (int i = 0; i < 38; i++)
		bytes[2 * i + 1] = ' ';
	assert_int_equal(lcdproc_split(line, &words, &problem), 0);
	assert_int_equal(words.count, 39);
	bytes[100] = ' ';
	assert_int_equal(lcdproc_split(line, &words, &problem), -E2BIG);
}

static void numbers_end_at_the_first_other_byte(void **state)
{
	(void)state;
	assert_int_equal(lcdproc_number("62.5"), 62);
	assert_int_equal(lcdproc_number(" -08x"), -8);
	assert_int_equal(lcdproc_number("x1"), 0);
	assert_in_range(lcdproc_number("99999999999999999999"), 100000000, INT_MAX);
}

static void bytes_that_are_no_utf8_are_latin_1(void **state)
{
	uint8_t room[64];

	(void)state;
	assert_true(span_is(
		lcdproc_to_utf8(BYTES("\xb0\xc3\xa9\xe9\t\x85\xad\xc3"), room, sizeof(room)),
		"°éé ?-Ã"));
}

static void late_replies_keep_their_order(void **state)
{
	enum { COUNT = 50000 };
	struct buffer output = { .limit = LIMIT_REPLY_QUEUE + LIMIT_MESSAGE };
	struct send_queue queue;
	int heard = 0;

	(void)state;
	send_queue_init(&queue, &output);
	for (int i = 0; i < COUNT; i++)
		send_queue_reply(&queue, i % 9973 == 0, &(struct problem){ "no\nway" });
	for (; output.size; send_queue_flush(&queue)) {
		assert_in_range(output.size, 1, LIMIT_REPLY_QUEUE + 16);
		for (struct span rest = buffer_span(&output); rest.size; heard++)
			assert_true(span_is(span_take_line(&rest),
					    heard % 9973 ? "success" : "huh? no way"));
		buffer_release(&output);
	}
	assert_int_equal(heard, COUNT);
	send_queue_release(&queue);
}

UNIT_GROUP(lcdproc_wire)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(words_follow_quotes_and_backslashes),
		cmocka_unit_test(a_line_has_limits_of_bytes_and_words),
		cmocka_unit_test(numbers_end_at_the_first_other_byte),
		cmocka_unit_test(bytes_that_are_no_utf8_are_latin_1),
		cmocka_unit_test(late_replies_keep_their_order),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
