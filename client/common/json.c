/* SPDX-License-Identifier: MIT */
#include "client/common/json.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

/* No name of a widget or an option can be this. */
#define HEX_KEY "$hex"

static const char hex_digits[] = "0123456789abcdef";

static int hex_value(char digit)
{
	return (int)(strchr(hex_digits, tolower(digit)) - hex_digits);
}

static int pack_binary(const json_t *object, msgpack_packer *packer, struct problem *problem)
{
	const json_t *string = json_object_get(object, HEX_KEY);
	const char *hex = json_string_value(string);
	const size_t length = json_string_length(string);

	if (json_object_size(object) != 1 || !hex || length % 2 ||
	    strspn(hex, "0123456789abcdefABCDEF") != length)
		return FAIL(problem, EINVAL,
			    "write a binary as {\"" HEX_KEY
			    "\": \"ff00\"}, with two digits a byte");
	msgpack_pack_bin(packer, length / 2);
	for (size_t i = 0; i < length; i += 2)
		msgpack_pack_bin_body(
			packer, &(uint8_t){ hex_value(hex[i]) << 4 | hex_value(hex[i + 1]) }, 1);
	return 0;
}

static void pack_scalar(const json_t *json, msgpack_packer *packer)
{
	if (json_is_string(json))
		pack_text(packer, (struct span){ (const uint8_t *)json_string_value(json),
						 json_string_length(json) });
	else if (json_is_integer(json))
		msgpack_pack_int64(packer, json_integer_value(json));
	else if (json_is_real(json))
		msgpack_pack_double(packer, json_real_value(json));
	else if (json_is_boolean(json))
		pack_boolean(packer, json_is_true(json));
	else
		msgpack_pack_nil(packer);
}

int json_to_msgpack(json_t *json, int depth, msgpack_packer *packer, struct problem *problem)
{
	int error = 0;

	if (!json_is_array(json) && !json_is_object(json)) {
		pack_scalar(json, packer);
		return 0;
	}
	if (json_object_get(json, HEX_KEY))
		return pack_binary(json, packer, problem);
	if (!depth)
		return FAIL(problem, ENOSPC, "its arrays and objects nest too deep");
	if (json_is_array(json))
		msgpack_pack_array(packer, json_array_size(json));
	else
		msgpack_pack_map(packer, json_object_size(json));
	for (size_t i = 0; i < json_array_size(json) && !error; i++)
		error = json_to_msgpack(json_array_get(json, i), depth - 1, packer, problem);
	for (void *at = json_object_iter(json); at && !error;
	     at = json_object_iter_next(json, at)) {
		pack_string(packer, json_object_iter_key(at));
		error = json_to_msgpack(json_object_iter_value(at), depth - 1, packer, problem);
	}
	return error;
}

static json_t *hex_string(const uint8_t *bytes, size_t size)
{
	char *hex = malloc(2 * size + 1);
	json_t *string;

	for (size_t i = 0; hex && i < size; i++) {
		hex[2 * i] = hex_digits[bytes[i] >> 4];
		hex[2 * i + 1] = hex_digits[bytes[i] & 0xf];
	}
	string = json_stringn_nocheck(hex, 2 * size);
	free(hex);
	return string;
}

static json_t *add_items(json_t *container, const struct lcdmux_value *value)
{
	for (size_t i = 0; i < lcdmux_value_size(value); i++) {
		json_t *item = json_from_value(lcdmux_value_at(value, i));

		if (json_is_array(container))
			json_array_append_new(container, item);
		else
			json_object_set_new(container, lcdmux_value_key(value, i), item);
	}
	return container;
}

json_t *json_from_value(const struct lcdmux_value *value)
{
	switch (lcdmux_value_type(value)) {
	case LCDMUX_TYPE_BOOLEAN:
		return json_boolean(lcdmux_value_boolean(value));
	case LCDMUX_TYPE_INTEGER:
		return json_integer(lcdmux_value_integer(value));
	case LCDMUX_TYPE_REAL:
		return isfinite(lcdmux_value_real(value)) ? json_real(lcdmux_value_real(value))
							  : json_null();
	case LCDMUX_TYPE_STRING:
		return json_string(lcdmux_value_string(value));
	case LCDMUX_TYPE_BYTES:
		return hex_string(lcdmux_value_bytes(value), lcdmux_value_size(value));
	case LCDMUX_TYPE_ARRAY:
		return add_items(json_array(), value);
	case LCDMUX_TYPE_MAP:
		return add_items(json_object(), value);
	default:
		return json_null();
	}
}
