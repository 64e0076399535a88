/* SPDX-License-Identifier: MIT */
#include "protocol/common/number.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

#define DIGITS "0123456789"
#define MINUS_SIGN "−"

enum { LONGEST = 96, GROUP = 3 };

/* The size of the no-break, figure, thin or narrow space that the text starts with, or 0. */
static size_t fixed_space_at(struct span text)
{
	static const char *const spaces[] = { "\u00a0", "\u2007", "\u2009", "\u202f" };

	for (size_t i = 0; text.size && text.data[0] >= 0x80 && i < COUNT_OF(spaces); i++)
		if (span_starts(text, spaces[i]))
			return strlen(spaces[i]);
	return 0;
}

/* Copies a word in ASCII's spaces and signs, without quotes or the comma of a list. */
static bool normalize(struct span text, char word[LONGEST])
{
	size_t length = 0;

	while (text.size && length < LONGEST - 1) {
		size_t size = fixed_space_at(text);
		char byte = (char)(size ? ' ' : text.data[0]);

		if (span_starts(text, MINUS_SIGN) || span_starts(text, "’")) {
			byte = span_starts(text, MINUS_SIGN) ? '-' : '\'';
			size = strlen(MINUS_SIGN);
		}
		if (!byte)
			return false;
		if (length || !strchr(" \"'", byte))
			word[length++] = byte;
		text = span_after(text, size ? size : 1);
	}
	while (length && strchr(" \"',;", word[length - 1]))
		length--;
	word[length] = '\0';
	return !text.size;
}

/* Brackets, dashes and the like do not count, so <nil>, [N/A] and #N/A are all here. */
static bool means_missing(const char *word)
{
	static const char *const spellings[] = {
		"n/a",		 "na",	    "n.a",	   "n/d",
		"nan",		 "nat",	    "null",	   "nil",
		"none",		 "undef",   "undefined",   "u",
		"unknown",	 "missing", "unavailable", "not available",
		"not supported", "no data", "nodata",	   "no value",
		"error",	 "err",	    "\\n",	   "1.#ind",
		"1.#qnan",	 "1.#inf",  "–",	   "—",
	};
	static const char ignored[] = "<>[]()#?-.% ";
	size_t length;

	/* No word at all, a placeholder, or a spreadsheet's error such as #VALUE! */
	if (!word[strspn(word, "-?.")] || (word[0] == '#' && strchr("!?", word[strlen(word) - 1])))
		return true;
	word += strspn(word, ignored);
	for (length = strlen(word); length && strchr(ignored, word[length - 1]);)
		length--;
	for (size_t i = 0; i < COUNT_OF(spellings); i++)
		if (strlen(spellings[i]) == length && strncasecmp(word, spellings[i], length) == 0)
			return true;
	return false;
}

/* Removes thousands separators, unless they could be a decimal mark. The fraction gets a point. */
static void ungroup(char *word)
{
	char *first = word + (word[0] == '-' || word[0] == '+'), *from, *to, *end;
	const size_t leading = strspn(first, DIGITS);
	const char separator = first[leading];
	struct in_addr address;
	bool has_fraction;
	int groups = 0;

	if (!leading || leading > GROUP || *first == '0' || !separator ||
	    !strchr(" '_,.", separator))
		return;
	for (end = first + leading; *end == separator && strspn(end + 1, DIGITS) == GROUP;
	     end += 1 + GROUP)
		groups++;
	has_fraction =
		*end != separator && (*end == '.' || *end == ',') && isdigit((unsigned char)end[1]);
	if (!groups || (groups == 1 && strchr(",.", separator) && !has_fraction) ||
	    inet_pton(AF_INET, word, &address) == 1)
		return;
	if (has_fraction)
		*end = '.';
	for (from = to = first; *from; from++)
		if (from >= end || *from != separator)
			*to++ = *from;
	*to = '\0';
}

static enum number_kind classify(char *word, double *value)
{
	char *end;

	ungroup(word);
	*value = strtod(word, &end);
	if (end != word && !*end)
		return isfinite(*value) ? NUMBER_PLAIN : NUMBER_MISSING;
	if (means_missing(word))
		return NUMBER_MISSING;
	if (end == word)
		return NUMBER_OTHER;
	/* "nan°C" is a reading, and "info" is not. */
	if (!isfinite(*value))
		return isalpha((unsigned char)*end) ? NUMBER_OTHER : NUMBER_MISSING;
	if (*end == ',' && !strchr(end, ':'))
		return NUMBER_UNCLEAR;
	/* With more digits it is a date or a time. */
	if (strpbrk(end, DIGITS ":"))
		return NUMBER_OTHER;
	return strcmp(end + strspn(end, " "), "%") == 0 ? NUMBER_PERCENT : NUMBER_WITH_UNIT;
}

enum number_kind number_read(struct span text, double *value)
{
	char word[LONGEST];
	enum number_kind kind =
		normalize(span_trim(text), word) ? classify(word, value) : NUMBER_OTHER;

	if (kind > NUMBER_WITH_UNIT)
		*value = NAN;
	return kind;
}

int number_refuse(struct span text, struct problem *problem)
{
	static const char comma_advice[] =
		"; write a fraction with a point, and thousands with no separator, as in 1200.5";
	static const char *const advice[NUMBER_KINDS] = {
		[NUMBER_PERCENT] = "; leave out the per cent sign",
		[NUMBER_WITH_UNIT] = "; leave out the unit",
		[NUMBER_UNCLEAR] = comma_advice,
	};
	double value;
	const char *cure = advice[number_read(text, &value)];

	return FAIL(problem, EINVAL, "'%.*s' is not a number%s", SPAN_QUOTE(text),
		    cure ? cure : "");
}

int number_parse(struct span text, double *value, bool *percent, struct problem *problem)
{
	const enum number_kind kind = number_read(text, value);

	*percent = kind == NUMBER_PERCENT;
	if (kind == NUMBER_PLAIN || kind == NUMBER_PERCENT || kind == NUMBER_MISSING)
		return 0;
	return number_refuse(span_trim(text), problem);
}

static size_t space_at(struct span text)
{
	return text.size && text.data[0] <= ' ' ? 1 : fixed_space_at(text);
}

static struct span skip_spaces(struct span text)
{
	while (space_at(text))
		text = span_after(text, space_at(text));
	return text;
}

/* Where the word ends that goes on at `from`. */
static size_t word_end(struct span text, size_t from)
{
	while (from < text.size && !space_at(span_after(text, from)))
		from++;
	return from;
}

/* Whether the space at `end` lies within one value that reaches to `next`. */
static bool joins(struct span text, size_t end, size_t next)
{
	const struct span both = { text.data, next };
	double value;

	if (next == end + 2 && text.data[end + 1] == '%')
		return number_read(both, &value) == NUMBER_PERCENT;
	if (fixed_space_at(span_after(text, end)))
		return number_read(both, &value) <= NUMBER_WITH_UNIT;
	return isalpha(text.data[end - 1]) && next > end + 1 && isalpha(text.data[end + 1]) &&
	       number_read(both, &value) == NUMBER_MISSING &&
	       number_read((struct span){ text.data, end }, &value) == NUMBER_OTHER;
}

struct span number_take_word(struct span *text)
{
	const struct span rest = skip_spaces(*text);
	size_t end = word_end(rest, 0);

	while (end < rest.size) {
		const size_t next = word_end(rest, end + space_at(span_after(rest, end)));

		if (!joins(rest, end, next))
			break;
		end = next;
	}
	*text = skip_spaces(span_after(rest, end));
	return (struct span){ rest.data, end };
}
