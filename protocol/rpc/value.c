/* SPDX-License-Identifier: MIT */
#include "protocol/rpc/value.h"

#include <math.h>

#include "protocol/common/utf8.h"
#include "protocol/limits.h"

/* The zone aligns for pointers, and on a 32-bit machine a double needs more. */
static void *allocate(msgpack_zone *zone, size_t size)
{
	uint8_t *bytes = msgpack_zone_malloc(zone, size + sizeof(double));

	return bytes ? bytes + -(uintptr_t)bytes % sizeof(double) : NULL;
}

static int decode_numbers(const msgpack_object *items, size_t count, msgpack_zone *zone,
			  struct value *value, struct problem *problem)
{
	double *numbers;

	if (count > LIMIT_SAMPLES)
		return FAIL(problem, ENOSPC, "may have at most %d numbers", LIMIT_SAMPLES);
	numbers = allocate(zone, count * sizeof(*numbers));
	if (!numbers)
		return problem_no_memory(problem);
	for (size_t i = 0; i < count; i++) {
		if (items[i].type == MSGPACK_OBJECT_NIL)
			numbers[i] = NAN;
		else if (!object_number(&items[i], &numbers[i]))
			return FAIL(problem, EINVAL,
				    "must be a string, a number or an array of numbers");
	}
	*value = (struct value){ .numbers = numbers, .count = count };
	return 0;
}

/* An array that holds only another is a whole series. */
static int decode_array(const msgpack_object_array *array, msgpack_zone *zone, struct value *value,
			struct problem *problem)
{
	const bool whole = array->size == 1 && array->ptr[0].type == MSGPACK_OBJECT_ARRAY;
	int error;

	if (whole)
		array = &array->ptr[0].via.array;
	error = decode_numbers(array->ptr, array->size, zone, value, problem);
	value->whole = whole;
	return error;
}

int value_decode(const msgpack_object *object, msgpack_zone *zone, struct value *value,
		 struct problem *problem)
{
	if (object->type == MSGPACK_OBJECT_ARRAY)
		return decode_array(&object->via.array, zone, value, problem);
	if (object->type != MSGPACK_OBJECT_STR && object->type != MSGPACK_OBJECT_BIN)
		return decode_numbers(object, 1, zone, value, problem);
	*value = (struct value){ .text = object_span(object) };
	if (value->text.size > LIMIT_TEXT)
		return FAIL(problem, ENOSPC, "may have at most %d bytes, not %zu", LIMIT_TEXT,
			    value->text.size);
	if (utf8_valid_length(value->text) != value->text.size)
		return FAIL(problem, EINVAL, "is not UTF-8");
	return 0;
}

int named_values_decode(const msgpack_object *map, msgpack_zone *zone, struct named_values *values,
			struct problem *problem)
{
	struct named_value *list;

	if (map->type != MSGPACK_OBJECT_MAP)
		return FAIL(problem, EINVAL, "must be a map from widgets' names to their values");
	if (map->via.map.size > LIMIT_VALUES)
		return FAIL(problem, ENOSPC, "may be at most %d", LIMIT_VALUES);
	list = allocate(zone, map->via.map.size * sizeof(*list));
	if (!list)
		return problem_no_memory(problem);
	for (uint32_t i = 0; i < map->via.map.size; i++) {
		int error = value_decode(&map->via.map.ptr[i].val, zone, &list[i].value, problem);

		list[i].name = object_span(&map->via.map.ptr[i].key);
		if (error)
			return FAIL(problem, -error, "are refused, since that of '%.*s' %s",
				    SPAN_QUOTE(list[i].name), problem->text);
	}
	*values = (struct named_values){ list, map->via.map.size };
	return 0;
}

static void pack_number(msgpack_packer *packer, double number)
{
	if (isnan(number))
		msgpack_pack_nil(packer);
	else
		msgpack_pack_double(packer, number);
}

void value_pack_numbers(msgpack_packer *packer, struct value value)
{
	msgpack_pack_array(packer, value.count);
	for (size_t i = 0; i < value.count; i++)
		pack_number(packer, value.numbers[i]);
}

void value_pack(msgpack_packer *packer, struct value value)
{
	if (value.whole)
		msgpack_pack_array(packer, 1);
	if (value.count > 1 || value.whole)
		value_pack_numbers(packer, value);
	else if (value.count)
		pack_number(packer, value.numbers[0]);
	else
		pack_text(packer, value.text);
}

void named_values_pack(msgpack_packer *packer, struct named_values values)
{
	msgpack_pack_map(packer, values.count);
	for (size_t i = 0; i < values.count; i++) {
		pack_text(packer, values.list[i].name);
		value_pack(packer, values.list[i].value);
	}
}
