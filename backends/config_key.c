/* SPDX-License-Identifier: MIT */
#include "backends/config_key.h"

#include <stdio.h>

#include "protocol/common/words.h"

int as_integer(const struct config_key *key, const char *value, void *place,
	       struct problem *problem)
{
	return words_integer(value, key->min, key->max, place, problem);
}

/* Datasheets often give the byte on the wire: the address, and then the bit for writing. */
int as_i2c_address(const struct config_key *key, const char *value, void *place,
		   struct problem *problem)
{
	int byte;

	if (as_integer(key, value, place, problem) == 0)
		return 0;
	if (words_integer(value, key->max + 1, 2 * key->max + 1, &byte, problem) == 0)
		return FAIL(problem, EINVAL,
			    "0x%02x is the 8-bit form, which Linux does not use; write 0x%02x",
			    byte, byte >> 1);
	return FAIL(problem, EINVAL,
		    "'%.64s' is not an I2C address from 0x%02x to 0x%02x, such as 0x3c", value,
		    key->min, key->max);
}

int as_boolean(const struct config_key *key, const char *value, void *place,
	       struct problem *problem)
{
	bool flag = false;
	int error = words_boolean(value, &flag, problem);

	(void)key;
	*(int *)place = flag;
	return error;
}

int as_choice(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	return words_choice(value, key->choices, place, problem);
}

int value_list_split(const struct config_key *key, const char *value, struct value_list *list,
		     struct problem *problem)
{
	char *rest = NULL;

	snprintf(list->text, sizeof(list->text), "%s", value);
	list->count = 0;
	for (char *item = strtok_r(list->text, ", \t", &rest); item;
	     item = strtok_r(NULL, ", \t", &rest))
		if (list->count++ < key->max)
			list->items[list->count - 1] = item;
	if (list->count != key->max && key->min == key->max)
		return FAIL(problem, EINVAL, "give %d, not %d", key->max, list->count);
	if (list->count < key->min || list->count > key->max)
		return FAIL(problem, EINVAL, "give %d to %d, not %d", key->min, key->max,
			    list->count);
	return 0;
}
