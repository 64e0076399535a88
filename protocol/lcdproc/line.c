/* SPDX-License-Identifier: MIT */
#include "protocol/lcdproc/line.h"

#include <limits.h>
#include <stdlib.h>

#include "protocol/common/utf8.h"
#include "protocol/common/words.h"

enum { MAX_NUMBER = 999999999, NO_BREAK_SPACE = 0xa0, SOFT_HYPHEN = 0xad };

int lcdproc_take_line(struct span *input, struct span *line, struct problem *problem)
{
	const size_t reach = min_size(input->size, LCDPROC_MAX_LINE + 1);

	for (size_t size = 0; size < reach; size++) {
		const uint8_t byte = input->data[size];

		if (byte == '\n' || byte == '\r' || !byte) {
			*line = (struct span){ input->data, size };
			*input = span_after(*input, size + 1);
			return 0;
		}
	}
	if (reach <= LCDPROC_MAX_LINE)
		return -EAGAIN;
	return FAIL(problem, EMSGSIZE, "an LCDproc line may have at most %d bytes",
		    LCDPROC_MAX_LINE);
}

static bool is_blank(uint8_t byte)
{
	return byte == ' ' || byte == '\t';
}

static uint8_t unescape(uint8_t byte)
{
	return byte == 'n' ? '\n' : byte == 'r' ? '\r' : byte == 't' ? '\t' : byte;
}

/* Gives the size of the word. A quote may open anywhere in it, and its close ends the word. */
static int take_word(struct span *line, char *word, struct problem *problem)
{
	const struct span rest = *line;
	uint8_t closer = 0;
	size_t at = 0;
	int size = 0;

	while (at < rest.size) {
		const uint8_t byte = rest.data[at++];

		if (closer ? byte == closer : is_blank(byte)) {
			closer = 0;
			break;
		}
		if (byte == '\\' && at == rest.size)
			return FAIL(problem, EINVAL, "the line ends in a backslash; double it");
		if (byte == '\\')
			word[size++] = (char)unescape(rest.data[at++]);
		else if (!closer && (byte == '"' || byte == '{'))
			closer = byte == '{' ? '}' : '"';
		else
			word[size++] = (char)byte;
	}
	if (closer)
		return FAIL(problem, EINVAL, "a quote is still open; close it with %c", closer);
	word[size] = '\0';
	*line = span_after(rest, at);
	return size;
}

int lcdproc_split(struct span line, struct lcdproc_words *words, struct problem *problem)
{
	char *room = words->text;

	for (words->count = 0;; words->count++) {
		int size;

		while (line.size && is_blank(line.data[0]))
			line = span_after(line, 1);
		words->list[words->count] = line.size ? room : NULL;
		if (!line.size)
			return 0;
		if (words->count == LCDPROC_MAX_WORDS)
			return FAIL(problem, E2BIG,
				    "a line may have at most %d words; put text in quotes",
				    LCDPROC_MAX_WORDS);
		size = take_word(&line, room, problem);
		if (size < 0)
			return size;
		room += size + 1;
	}
}

int lcdproc_number(const char *word)
{
	int number = 0, sign;

	while (is_blank(*word))
		word++;
	sign = *word == '-' ? -1 : 1;
	for (word += *word == '-' || *word == '+'; *word >= '0' && *word <= '9'; word++)
		number = number > MAX_NUMBER / 10 ? MAX_NUMBER : number * 10 + *word - '0';
	return sign * number;
}

int lcdproc_exact_number(const char *word, int *number, struct problem *problem)
{
	char *end;
	const long long value = strtoll(word, &end, 0);

	if (end == word || *end || value < INT_MIN || value > UINT_MAX)
		return FAIL(problem, EINVAL, "'%.64s' is not a whole number of 32 bits", word);
	*number = value > INT_MAX ? INT_MAX : (int)value;
	return 0;
}

int lcdproc_find(const char *word, const char *const *choices)
{
	for (int i = 0; choices[i]; i++)
		if (strcmp(word, choices[i]) == 0)
			return i;
	return -ENOENT;
}

int lcdproc_choose(const char *word, const char *const *choices, const char *what,
		   struct problem *problem)
{
	const int index = lcdproc_find(word, choices);
	char list[sizeof(problem->text)] = "";

	if (index >= 0)
		return index;
	for (; *choices; choices++)
		words_list(list, sizeof(list), *choices);
	return FAIL(problem, EINVAL, "'%.64s' is no %s; use one of %s", word, what, list);
}

struct span lcdproc_to_utf8(struct span text, uint8_t *room, size_t size)
{
	const size_t longest_character = 4;
	size_t used = 0;

	while (text.size && used + longest_character <= size) {
		const struct span character = utf8_take_character(&text);
		const uint8_t byte = character.data[0];

		if (character.size > 1) {
			memcpy(room + used, character.data, character.size);
			used += character.size;
		} else if (byte < NO_BREAK_SPACE) {
			room[used++] = lcdproc_printable(byte);
		} else if (byte == SOFT_HYPHEN) { /* in Latin-1 it is there to be seen */
			room[used++] = '-';
		} else {
			room[used++] = 0xc0 | byte >> 6;
			room[used++] = 0x80 | (byte & 0x3f);
		}
	}
	return (struct span){ room, used };
}
