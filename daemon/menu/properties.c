/* SPDX-License-Identifier: MIT */
#include "daemon/menu/properties.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "protocol/common/utf8.h"
#include "protocol/common/words.h"
#include "protocol/limits.h"

enum { MAX_DECIMALS = 6, MAX_MAGNITUDE = 1000000000, NUMBER_TEXT_SIZE = 32 };

#define ANY_TYPE (~UINT64_C(0))

/* Those with STRING_COUNT are no plain text. */
static const struct property {
	const char *key;
	uint64_t types;
	enum item_string string;
} properties[] = {
	{ "id", ANY_TYPE, STRING_COUNT },
	{ "label", ANY_TYPE, STRING_TEXT },
	{ "hidden", ANY_TYPE, STRING_COUNT },
	{ "value", ~BIT(ITEM_MENU), STRING_COUNT },
	{ "title", BIT(ITEM_MENU) | BIT(ITEM_SLIDER), STRING_TITLE },
	{ "items", BIT(ITEM_MENU), STRING_COUNT },
	{ "back", BIT(ITEM_MENU), STRING_BACK },
	{ "selected", BIT(ITEM_MENU), STRING_COUNT },
	{ "choices", BIT(ITEM_RING), STRING_COUNT },
	{ "min", BIT(ITEM_SLIDER), STRING_COUNT },
	{ "max", BIT(ITEM_SLIDER), STRING_COUNT },
	{ "step", BIT(ITEM_SLIDER), STRING_COUNT },
	{ "unit", BIT(ITEM_SLIDER) | BIT(ITEM_RING), STRING_UNIT },
};

const msgpack_object *property_get(const msgpack_object *map, const char *key)
{
	const msgpack_object *value = object_get(map, key);

	return value && value->type != MSGPACK_OBJECT_NIL ? value : NULL;
}

int property_check_text(const msgpack_object *text, const char *key, size_t most,
			struct problem *problem)
{
	const struct span span = object_span(text);

	if (text->type != MSGPACK_OBJECT_STR || utf8_valid_length(span) != span.size)
		return FAIL(problem, EINVAL, "%s must be a string of UTF-8", key);
	if (span.size > most)
		return FAIL(problem, ENOSPC, "%s may have at most %zu bytes", key, most);
	return 0;
}

int property_store(struct item *item, enum item_string which, struct span text,
		   struct problem *problem)
{
	const uint8_t spared = which == STRING_CHOICES ? '\t' : ' ';
	char *copy = calloc(1, text.size + 1);

	if (!copy)
		return problem_no_memory(problem);
	for (size_t i = 0; i < text.size; i++)
		copy[i] = (char)(text.data[i] == spared ? spared : max_int(text.data[i], ' '));
	free(item->strings[which]);
	item->strings[which] = copy;
	return 0;
}

static int set_text(struct item *item, enum item_string which, const msgpack_object *text,
		    const char *key, struct problem *problem)
{
	int error = property_check_text(text, key, LIMIT_MENU_TEXT, problem);

	return error ? error : property_store(item, which, object_span(text), problem);
}

enum item_type properties_type(const msgpack_object *map)
{
	const msgpack_object *value = property_get(map, "value");
	double number;

	if (property_get(map, "items"))
		return ITEM_MENU;
	if (property_get(map, "choices"))
		return ITEM_RING;
	if (value && value->type == MSGPACK_OBJECT_BOOLEAN)
		return ITEM_CHECKBOX;
	if ((value && object_number(value, &number)) || property_get(map, "min") ||
	    property_get(map, "max"))
		return ITEM_SLIDER;
	return ITEM_ACTION;
}

static int refuse_key(const struct item *item, struct span key, struct problem *problem)
{
	static const char *const types[] = {
		[ITEM_MENU] = "a menu",	  [ITEM_ACTION] = "an action", [ITEM_CHECKBOX] = "a switch",
		[ITEM_RING] = "a choice", [ITEM_SLIDER] = "a number",
	};
	char word[65], list[128] = "";
	struct guess guess = { .word = word };

	snprintf(word, sizeof(word), "%.*s", SPAN_QUOTE(key));
	for (size_t i = 0; i < COUNT_OF(properties); i++) {
		if (strcmp(word, properties[i].key) != 0)
			guess_consider(&guess, properties[i].key);
		if (properties[i].types & BIT(item->type))
			words_list(list, sizeof(list), properties[i].key);
	}
	problem_describe(problem, "%s has no key '%s'; it has %s", types[item->type], word, list);
	guess_offer(&guess, problem);
	return -EINVAL;
}

static int set_texts(struct item *item, const msgpack_object_map *map, struct problem *problem)
{
	int error = 0;

	for (uint32_t i = 0; i < map->size && !error; i++) {
		const struct span key = object_span(&map->ptr[i].key);
		const struct property *property = properties;

		while (property < properties + COUNT_OF(properties) && !span_is(key, property->key))
			property++;
		if (property == properties + COUNT_OF(properties) ||
		    !(property->types & BIT(item->type)))
			return refuse_key(item, key, problem);
		if (property->string != STRING_COUNT && map->ptr[i].val.type != MSGPACK_OBJECT_NIL)
			error = set_text(item, property->string, &map->ptr[i].val, property->key,
					 problem);
	}
	return error;
}

static int set_flag(const msgpack_object *map, const char *key, int64_t *flag,
		    struct problem *problem)
{
	const msgpack_object *value = property_get(map, key);

	if (value && value->type != MSGPACK_OBJECT_BOOLEAN)
		return FAIL(problem, EINVAL, "%s must be true or false", key);
	if (value)
		*flag = value->via.boolean;
	return 0;
}

static int set_selected(struct item *item, const msgpack_object *map, struct problem *problem)
{
	const msgpack_object *value = property_get(map, "selected");
	double rows = 0;

	if (value && !(object_number(value, &rows) && rows >= 0 && rows <= LIMIT_MENU_ITEMS &&
		       rows == floor(rows)))
		return FAIL(problem, EINVAL,
			    "selected must be the number of a row, counted from 0");
	if (value)
		item->numbers[NUMBER_VALUE] = (int64_t)rows;
	return 0;
}

static bool is_whole(double number)
{
	return fabs(number - round(number)) <= 1e-15 * fabs(number);
}

/* Reads one of a slider's numbers if it is given, and makes room for its decimals. */
static int read_number(const msgpack_object *map, const char *key, double *number, int *decimals,
		       struct problem *problem)
{
	const msgpack_object *value = property_get(map, key);

	if (value && !object_number(value, number))
		return FAIL(problem, EINVAL, "%s must be a number, with no quotes", key);
	while (*decimals <= MAX_DECIMALS && !is_whole(*number * pow(10, *decimals)))
		++*decimals;
	if (*decimals > MAX_DECIMALS || fabs(*number) > MAX_MAGNITUDE)
		return FAIL(problem, EINVAL, "%s is %g, but may be up to %d, with %d decimals", key,
			    *number, MAX_MAGNITUDE, MAX_DECIMALS);
	return 0;
}

static int set_range(struct item *item, const msgpack_object *map, struct problem *problem)
{
	static const char *const keys[] = { "min", "max", "step", "value" };
	static const enum item_number places[] = { NUMBER_LOW, NUMBER_HIGH, NUMBER_STEP,
						   NUMBER_VALUE };
	int64_t *numbers = item->numbers;
	double given[COUNT_OF(keys)];
	int decimals = 0;

	for (size_t i = 0; i < COUNT_OF(keys); i++) {
		given[i] = item_real(item, numbers[places[i]]);
		if (read_number(map, keys[i], &given[i], &decimals, problem))
			return -EINVAL;
	}
	if (!property_get(map, "value") && !numbers[NUMBER_ANCHORED])
		given[3] = given[0];
	for (size_t i = 0; i < COUNT_OF(keys); i++)
		numbers[places[i]] = llround(given[i] * pow(10, decimals));
	if (numbers[NUMBER_LOW] >= numbers[NUMBER_HIGH])
		return FAIL(problem, EINVAL, "max is %g, and must be above min, which is %g",
			    given[1], given[0]);
	if (numbers[NUMBER_STEP] <= 0)
		return FAIL(problem, EINVAL, "step must be above 0");
	if (property_get(map, "value") &&
	    numbers[NUMBER_VALUE] != item_clamp(item, numbers[NUMBER_VALUE]))
		return FAIL(problem, EINVAL, "value is %g, and must be from min to max: %g to %g",
			    given[3], given[0], given[1]);
	numbers[NUMBER_DECIMALS] = decimals;
	numbers[NUMBER_ANCHORED] = true;
	numbers[NUMBER_ANCHOR] = numbers[NUMBER_VALUE] = item_clamp(item, numbers[NUMBER_VALUE]);
	return 0;
}

/* The text of a choice, which may be a number. */
static struct span choice_text(const msgpack_object *choice, char digits[NUMBER_TEXT_SIZE])
{
	double number;

	if (!object_number(choice, &number))
		return object_span(choice);
	snprintf(digits, NUMBER_TEXT_SIZE, "%.15g", number);
	return span_of(digits);
}

static int join_choices(const msgpack_object_array *choices, bool numeric, struct buffer *joined,
			struct problem *problem)
{
	for (uint32_t i = 0; i < choices->size; i++) {
		char digits[NUMBER_TEXT_SIZE];
		const struct span text = choice_text(&choices->ptr[i], digits);
		double number;

		if (numeric != (object_number(&choices->ptr[i], &number) && isfinite(number)))
			return FAIL(problem, EINVAL, "choices must be all strings, or all numbers");
		if (!numeric &&
		    property_check_text(&choices->ptr[i], "each choice", LIMIT_MENU_TEXT, problem))
			return -EINVAL;
		if (text.size && memchr(text.data, '\t', text.size))
			return FAIL(problem, EINVAL, "a choice may not hold a tab");
		buffer_append(joined, "\t", i > 0);
		buffer_append(joined, text.data, text.size);
	}
	if (joined->overflowed)
		return FAIL(problem, ENOSPC, "choices may have at most %d bytes in all",
			    LIMIT_MENU_CHOICES);
	return 0;
}

static int set_choices(struct item *item, const msgpack_object *choices, struct problem *problem)
{
	struct buffer joined = { .limit = LIMIT_MENU_CHOICES };
	double first;
	int error;

	if (choices->type != MSGPACK_OBJECT_ARRAY || !choices->via.array.size)
		return FAIL(problem, EINVAL, "choices must be an array of at least one");
	item->numbers[NUMBER_NUMERIC] = object_number(choices->via.array.ptr, &first);
	item->numbers[NUMBER_VALUE] = 0;
	error = join_choices(&choices->via.array, item->numbers[NUMBER_NUMERIC], &joined, problem);
	if (!error)
		error = property_store(item, STRING_CHOICES, buffer_span(&joined), problem);
	buffer_release(&joined);
	return error;
}

/* Gives whether there is such a choice. */
static bool choose(struct item *item, struct span wanted)
{
	const char *choice = item_string(item, STRING_CHOICES);

	for (int index = 0;; index++) {
		const size_t size = strcspn(choice, "\t");

		if (span_equals(wanted, (struct span){ (const uint8_t *)choice, size })) {
			item->numbers[NUMBER_VALUE] = index;
			return true;
		}
		if (!choice[size])
			return false;
		choice += size + 1;
	}
}

/* With new choices and no value, the old choice stays if it is among them. */
static int set_choice(struct item *item, const msgpack_object *map, struct problem *problem)
{
	const msgpack_object *choices = property_get(map, "choices"),
			     *value = property_get(map, "value");
	const struct span old = item_choice(item);
	char kept[LIMIT_MENU_TEXT + 1];
	struct span wanted;
	int error;

	snprintf(kept, sizeof(kept), "%.*s", (int)old.size, (const char *)old.data);
	wanted = value ? choice_text(value, kept) : span_of(kept);
	error = choices ? set_choices(item, choices, problem) : 0;
	if (!error && !choose(item, wanted) && value)
		return FAIL(problem, EINVAL, "value '%.*s' is not one of the choices",
			    SPAN_QUOTE(wanted));
	return error;
}

/* An action that has a text for its value only shows that. */
static int set_shown_value(struct item *item, const msgpack_object *map, struct problem *problem)
{
	const msgpack_object *value = property_get(map, "value");

	if (value && value->type != MSGPACK_OBJECT_STR)
		return FAIL(problem, EINVAL, "value must be a string here");
	if (value && set_text(item, STRING_VALUE, value, "value", problem))
		return -EINVAL;
	return property_store(item, STRING_NEXT,
			      span_of(item->strings[STRING_VALUE] ? ITEM_NONE : ITEM_QUIT),
			      problem);
}

int properties_apply(struct item *item, const msgpack_object *map, struct problem *problem)
{
	int error = map->type == MSGPACK_OBJECT_MAP
			    ? set_texts(item, &map->via.map, problem)
			    : set_text(item, STRING_TEXT, map, "an item that is no map", problem);

	if (!error)
		error = set_flag(map, "hidden", &item->numbers[NUMBER_HIDDEN], problem);
	if (error)
		return error;
	switch (item->type) {
	case ITEM_MENU:
		return set_selected(item, map, problem);
	case ITEM_CHECKBOX:
		return set_flag(map, "value", &item->numbers[NUMBER_VALUE], problem);
	case ITEM_SLIDER:
		return set_range(item, map, problem);
	case ITEM_RING:
		return set_choice(item, map, problem);
	default:
		return set_shown_value(item, map, problem);
	}
}
