/* SPDX-License-Identifier: MIT */
#include "daemon/draw/icon_search.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>

#include "daemon/draw/icon.h"
#include "protocol/common/words.h"

enum { SUGGESTIONS = 4, SHORTEST_PART = 3, FAR = INT_MAX };

/* Everyday words for icons whose names do not hold them. */
static const struct {
	char word[12], name[24];
} meanings[] = {
	{ "alert", "exclamation-triangle" },
	{ "clear", "sun" },
	{ "disk", "hdd" },
	{ "error", "x-circle" },
	{ "home", "house" },
	{ "humidity", "droplet" },
	{ "mail", "envelope" },
	{ "mist", "cloud-haze" },
	{ "network", "ethernet" },
	{ "next", "skip-end" },
	{ "night", "moon" },
	{ "ok", "check" },
	{ "previous", "skip-start" },
	{ "ram", "memory" },
	{ "settings", "gear" },
	{ "storm", "cloud-lightning" },
	{ "temperature", "thermometer" },
	{ "thunder", "cloud-lightning" },
	{ "time", "clock" },
	{ "user", "person" },
	{ "warning", "exclamation-triangle" },
	{ "weather", "cloud-sun" },
};

struct icon_query icon_query_for(struct span word)
{
	struct icon_query query = { .meant = "" };

	for (size_t i = 0; i < min_size(word.size, sizeof(query.word) - 1); i++)
		query.word[i] = (char)(strchr(" _", word.data[i]) ? '-' : tolower(word.data[i]));
	for (size_t i = 0; i < COUNT_OF(meanings); i++)
		if (strcmp(query.word, meanings[i].word) == 0)
			query.meant = meanings[i].name;
	return query;
}

bool icon_matches(struct span name, const struct icon_query *query)
{
	return memmem(name.data, name.size, query->word, strlen(query->word)) ||
	       span_is(name, query->meant);
}

/* Whether the part stands in the text between dashes or ends. */
static bool has_part(const char *text, const char *part)
{
	const size_t length = strlen(part);

	if (length < SHORTEST_PART)
		return false;
	for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
		if ((at == text || at[-1] == '-') && strchr("-", at[length]))
			return true;
	return false;
}

/* A slip of one letter is nearest, then a name with words more or fewer, then worse slips. */
static int distance_to(const struct icon_query *query, const char *name)
{
	const int longer = abs((int)strlen(name) - (int)strlen(query->word));
	struct guess guess = { .word = query->word };

	if (strcmp(name, query->meant) == 0)
		return 0;
	if (has_part(name, query->word) || has_part(query->word, name))
		return ICON_NAME_SIZE + longer;
	if (longer <= SHORTEST_PART)
		guess_consider(&guess, name);
	return guess.best && guess.distance <= SHORTEST_PART ? guess.distance * ICON_NAME_SIZE
							     : FAR;
}

int icon_refuse(const struct fonts *fonts, struct span name, struct problem *problem)
{
	const struct icon_query query = icon_query_for(name);
	struct suggestion {
		char name[ICON_NAME_SIZE];
		int distance;
	} nearest[SUGGESTIONS + 1];
	char list[SUGGESTIONS * (ICON_NAME_SIZE + 2)] = "";
	struct span other;
	int count = 0;

	for (size_t i = 0; (other = icon_name(fonts, i)).size; i++) {
		struct suggestion next = { 0 };
		int place = count;

		memcpy(next.name, other.data, other.size);
		next.distance = distance_to(&query, next.name);
		if (next.distance == FAR)
			continue;
		for (; place && nearest[place - 1].distance > next.distance; place--)
			nearest[place] = nearest[place - 1];
		nearest[place] = next;
		count = min_int(count + 1, SUGGESTIONS);
	}
	/* Beside a good suggestion, a much worse one is only noise. */
	for (int i = 0; i < count && nearest[i].distance < nearest[0].distance + ICON_NAME_SIZE;
	     i++)
		words_list(list, sizeof(list), nearest[i].name);
	if (!count)
		return FAIL(problem, ENOENT, "there is no icon '%.*s'; 'lcdctl icons' lists them",
			    SPAN_QUOTE(name));
	return FAIL(problem, ENOENT, "there is no icon '%.*s'; did you mean %s?", SPAN_QUOTE(name),
		    list);
}
