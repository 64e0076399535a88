/* SPDX-License-Identifier: MIT */
/* A key of the configuration file, and the value types that chips share with the daemon. */
#ifndef LCDMUX_BACKENDS_CONFIG_KEY_H
#define LCDMUX_BACKENDS_CONFIG_KEY_H

#include "protocol/common/problem.h"

struct config_key;

/* Checks a value against the key's range or choices, and stores it. */
typedef int value_parser(const struct config_key *key, const char *value, void *place,
			 struct problem *problem);

/* A table of keys ends with one that has no name. */
struct config_key {
	const char *name;
	value_parser *parse;
	size_t offset, size; /* of the member that takes the value */
	const char *help;
	int min, max;		    /* of a number, or of the length of a list */
	const char *const *choices; /* ends with NULL */

	/* Only for a chip's keys */
	int default_value; /* PANEL_UNSET if the chip's resolve() derives it */
	unsigned int
		allowed; /* BIT(value) for each that the chip takes, or 0 for the whole range */
};

/* Each stores an int. */
value_parser as_integer, as_i2c_address, as_boolean, as_choice;

enum { VALUE_LIST_MAX = 16 };

struct value_list {
	char text[256];
	const char *items[VALUE_LIST_MAX];
	int count;
};

/* Splits a value at commas and white space. Fails unless it has from key->min to key->max items. */
int value_list_split(const struct config_key *key, const char *value, struct value_list *list,
		     struct problem *problem);

#endif
