/* SPDX-License-Identifier: MIT */
#include "daemon/config/values.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>

#include "protocol/common/encoding.h"
#include "protocol/common/words.h"

static int copy_string(const char *value, char *place, size_t size, struct problem *problem)
{
	if (strlen(value) >= size)
		return FAIL(problem, EINVAL, "'%.32s...' is longer than %zu bytes", value,
			    size - 1);
	memcpy(place, value, strlen(value) + 1);
	return 0;
}

int as_string(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	return copy_string(value, place, key->size, problem);
}

/* Commands are read as ASCII, so the encoding must agree with that. */
int as_encoding(const struct config_key *key, const char *value, void *place,
		struct problem *problem)
{
	const char *sample = "hello 1";
	struct buffer converted = { .limit = 64 };
	iconv_t converter;
	bool keeps_ascii;

	if (copy_string(value, place, key->size, problem) ||
	    encoding_open(&converter, value, problem))
		return -EINVAL;
	keeps_ascii = encoding_convert(converter, span_of(sample), &converted) == 0 &&
		      span_is(buffer_span(&converted), sample);
	buffer_release(&converted);
	iconv_close(converter);
	if (!keeps_ascii)
		return FAIL(problem, EINVAL,
			    "%s does not keep ASCII as it is; name a code page, such as cp1251",
			    value);
	return 0;
}

int as_flag_or_open(const struct config_key *key, const char *value, void *place,
		    struct problem *problem)
{
	if (strcasecmp(value, "open") == 0)
		*(int *)place = LCDPROC_OPEN;
	else if (as_boolean(key, value, place, problem))
		return FAIL(problem, EINVAL, "'%.64s' is not one of yes, no, open", value);
	return 0;
}

int as_seconds(const struct config_key *key, const char *value, void *place,
	       struct problem *problem)
{
	(void)key;
	return words_seconds(value, place, problem);
}

int as_key_name(const struct config_key *key, const char *value, void *place,
		struct problem *problem)
{
	int found = key_by_name(span_of(value), problem);

	(void)key;
	*(int *)place = found;
	return min_int(found, 0);
}

/* With a min of 1 it is a size, else a place. */
int as_pair(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	return key->min ? words_size(value, place, problem) : words_place(value, place, problem);
}

/* Offsets are normalized, so that comparing strings finds a line that is used twice. */
static int copy_line(const char *value, char *place, struct problem *problem)
{
	int offset;

	if (strchr(value, ':') || (!isdigit((unsigned char)value[0]) && value[0] != '-'))
		return copy_string(value, place, PANEL_NAME_SIZE, problem);
	if (words_integer(value, 0, UINT16_MAX, &offset, problem))
		return -EINVAL;
	snprintf(place, PANEL_NAME_SIZE, "%d", offset);
	return 0;
}

int as_line(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	(void)key;
	return copy_line(value, place, problem);
}

static_assert((int)CONFIG_MAX_NETWORKS <= VALUE_LIST_MAX, "the longest list must fit");

int as_lines(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	char(*names)[PANEL_NAME_SIZE] = place;
	struct value_list list;
	int error = value_list_split(key, value, &list, problem);

	for (int i = 0; !error && i < list.count; i++)
		error = copy_line(list.items[i], names[i], problem);
	return error;
}

int as_data_lines(const struct config_key *key, const char *value, void *place,
		  struct problem *problem)
{
	struct value_list list;

	value_list_split(key, value, &list, problem);
	if (list.count != 8 && list.count != 4)
		return FAIL(problem, EINVAL, "give 8, not %d; or 4 for a character panel",
			    list.count);
	return as_lines(key, value, place, problem);
}

int as_ports(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	struct tcp_list *tcp = place;
	struct value_list list;
	int error = value_list_split(key, value, &list, problem);

	for (; !error && tcp->count < list.count; tcp->count++)
		error = tcp_address_parse(list.items[tcp->count], &tcp->addresses[tcp->count],
					  problem);
	return error;
}

int as_networks(const struct config_key *key, const char *value, void *place,
		struct problem *problem)
{
	struct network_list *allow = place;
	struct value_list list;
	int error = value_list_split(key, value, &list, problem);

	for (; !error && allow->count < list.count; allow->count++)
		error = network_parse(list.items[allow->count], &allow->networks[allow->count],
				      problem);
	return error;
}
