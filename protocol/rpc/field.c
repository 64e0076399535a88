/* SPDX-License-Identifier: MIT */
#include "protocol/rpc/field.h"

#include <limits.h>
#include <math.h>

#include "protocol/common/utf8.h"
#include "protocol/common/words.h"
#include "protocol/limits.h"
#include "protocol/rpc/value.h"

enum type {
	TYPE_INTEGER, /* int, from min to max */
	TYPE_BOOLEAN, /* bool */
	TYPE_SECONDS, /* int milliseconds */
	TYPE_CHOICE,  /* int, an index into choices */
	TYPE_CHOICES, /* int, a set of BIT(index) */
	TYPE_TEXT,    /* struct span of at most max bytes of UTF-8 */
	TYPE_BYTES,   /* struct span of at most max bytes */
	TYPE_POINTS,  /* struct span of at most max coordinates, x and y in turn */
	TYPE_REAL,    /* double, finite */
	TYPE_VALUE,   /* struct value */
	TYPE_VALUES,  /* struct named_values, from a map */
	TYPE_CALLS,   /* the array itself, of at most max items */
	TYPE_MAP,     /* the map itself */
};

struct field_spec {
	const char *name;
	enum type type;
	size_t offset;
	int min, max;
	const char *const *choices;
};

const char *const align_names[] = { "left", "center", "right", NULL };
const char *const valign_names[] = { "top", "middle", "bottom", "tail", NULL };
const char *const event_names[] = { "frame", "button", "visibility", "key", NULL };

#define AT(member) .offset = offsetof(struct command, member)

static const struct field_spec fields[FIELD_COUNT] = {
	[FIELD_LAYER] = { "layer", TYPE_TEXT, AT(layer), .max = LIMIT_NAME },
	[FIELD_FONT] = { "font", TYPE_TEXT, AT(font), .max = LIMIT_NAME },
	[FIELD_X] = { "x", TYPE_INTEGER, AT(x), -LIMIT_SIDE, LIMIT_SIDE },
	[FIELD_Y] = { "y", TYPE_INTEGER, AT(y), -LIMIT_SIDE, LIMIT_SIDE },
	[FIELD_X1] = { "x1", TYPE_INTEGER, AT(x1), -LIMIT_SIDE, LIMIT_SIDE },
	[FIELD_Y1] = { "y1", TYPE_INTEGER, AT(y1), -LIMIT_SIDE, LIMIT_SIDE },
	[FIELD_WIDTH] = { "width", TYPE_INTEGER, AT(width), 1, LIMIT_SIDE },
	[FIELD_HEIGHT] = { "height", TYPE_INTEGER, AT(height), 1, LIMIT_SIDE },
	[FIELD_RADIUS] = { "radius", TYPE_INTEGER, AT(radius), 0, LIMIT_SIDE },
	[FIELD_BACKLIGHT] = { "level", TYPE_INTEGER, AT(level), 0, BACKLIGHT_MAX },
	[FIELD_CONTRAST] = { "level", TYPE_INTEGER, AT(level), 0, CONTRAST_MAX },
	[FIELD_BAUD] = { "rate", TYPE_INTEGER, AT(level), 0, INT_MAX },
	[FIELD_ON] = { "on", TYPE_BOOLEAN, AT(on) },
	[FIELD_FILL] = { "fill", TYPE_BOOLEAN, AT(fill) },
	[FIELD_ERASE] = { "erase", TYPE_BOOLEAN, AT(erase) },
	[FIELD_INVERSE] = { "inverse", TYPE_BOOLEAN, AT(inverse) },
	[FIELD_TRANSPARENT] = { "transparent", TYPE_BOOLEAN, AT(transparent) },
	[FIELD_TEXT] = { "text", TYPE_TEXT, AT(text), .max = LIMIT_TEXT },
	[FIELD_ALIGN] = { "align", TYPE_CHOICE, AT(align), .choices = align_names },
	[FIELD_VALIGN] = { "valign", TYPE_CHOICE, AT(valign), .choices = valign_names },
	[FIELD_WRAP] = { "wrap", TYPE_BOOLEAN, AT(wrap) },
	[FIELD_SPEED] = { "speed", TYPE_INTEGER, AT(level), 1, 1000 },
	[FIELD_POINTS] = { "points", TYPE_POINTS, AT(data), .max = 2 * LIMIT_POINTS },
	[FIELD_ROWS] = { "rows", TYPE_BYTES, AT(data), .max = LIMIT_MESSAGE },
	[FIELD_NAME] = { "name", TYPE_TEXT, AT(text), .max = LIMIT_NAME },
	[FIELD_Z] = { "z", TYPE_INTEGER, AT(z), -LIMIT_Z, LIMIT_Z },
	[FIELD_HIDDEN] = { "hidden", TYPE_BOOLEAN, AT(hidden) },
	[FIELD_BOUND] = { "bound", TYPE_BOOLEAN, AT(bound) },
	[FIELD_TTL] = { "ttl", TYPE_SECONDS, AT(ttl_ms) },
	[FIELD_DWELL] = { "dwell", TYPE_SECONDS, AT(dwell_ms) },
	[FIELD_SECONDS] = { "seconds", TYPE_SECONDS, AT(ttl_ms) },
	[FIELD_VERSION] = { "version", TYPE_INTEGER, AT(level), 1, INT_MAX },
	[FIELD_TOKEN] = { "token", TYPE_BYTES, AT(data), .max = LIMIT_TOKEN },
	[FIELD_CALLS] = { "calls", TYPE_CALLS, AT(object), .max = LIMIT_BATCH },
	[FIELD_ITEM] = { "item", TYPE_MAP, AT(object) },
	[FIELD_FRAMES] = { "frames", TYPE_BYTES, AT(data), .max = LIMIT_RAW },
	[FIELD_EVENTS] = { "events", TYPE_CHOICES, AT(events), .choices = event_names },
	[FIELD_WIDGET] = { "name", TYPE_TEXT, AT(widget), .max = LIMIT_NAME },
	[FIELD_STALE] = { "stale", TYPE_SECONDS, AT(stale_ms) },
	[FIELD_BOUNCE] = { "bounce", TYPE_BOOLEAN, AT(bounce) },
	[FIELD_MIN] = { "min", TYPE_REAL, AT(min) },
	[FIELD_MAX] = { "max", TYPE_REAL, AT(max) },
	[FIELD_PERCENT] = { "percent", TYPE_BOOLEAN, AT(value.percent) },
	[FIELD_VALUE] = { "value", TYPE_VALUE, AT(value) },
	[FIELD_SAMPLES] = { "samples", TYPE_VALUE, AT(value) },
	[FIELD_FIT] = { "fit", TYPE_BOOLEAN, AT(fit) },
	[FIELD_FORMAT] = { "format", TYPE_TEXT, AT(format), .max = LIMIT_FORMAT },
	[FIELD_VERTICAL] = { "vertical", TYPE_BOOLEAN, AT(vertical) },
	[FIELD_LINE] = { "line", TYPE_BOOLEAN, AT(line) },
	[FIELD_SLOTS] = { "samples", TYPE_INTEGER, AT(level), 1, LIMIT_SAMPLES },
	[FIELD_VALUES] = { "values", TYPE_VALUES, AT(values) },
	[FIELD_ICON] = { "icon", TYPE_TEXT, AT(icon), .max = LIMIT_NAME },
	[FIELD_HOLD] = { "hold", TYPE_BOOLEAN, AT(hold) },
	[FIELD_OWN_CONTRAST] = { "value", TYPE_INTEGER, AT(level), 0, UINT8_MAX },
};

const char *field_name(enum field field)
{
	return fields[field].name;
}

static bool read_integer(const msgpack_object *value, int min, int max, int *integer)
{
	double number;

	if (!object_number(value, &number) || !(number >= min && number <= max))
		return false;
	*integer = (int)number;
	return *integer == number;
}

static int decode_seconds(const msgpack_object *value, int *milliseconds, struct problem *problem)
{
	double seconds;

	if (!object_number(value, &seconds) || !seconds_to_milliseconds(seconds, milliseconds))
		return FAIL(problem, EINVAL, "must be from 0 to %d seconds", LIMIT_SECONDS);
	return 0;
}

static int decode_choice(const struct field_spec *spec, const msgpack_object *value, int *index,
			 struct problem *problem)
{
	char list[64] = "";

	for (*index = 0; spec->choices[*index]; ++*index)
		if (span_is(object_span(value), spec->choices[*index]))
			return 0;
	for (int i = 0; spec->choices[i]; i++)
		words_list(list, sizeof(list), spec->choices[i]);
	return FAIL(problem, EINVAL, "must be among %s", list);
}

static int decode_choices(const struct field_spec *spec, const msgpack_object *value, int *set,
			  struct problem *problem)
{
	if (value->type != MSGPACK_OBJECT_ARRAY)
		return FAIL(problem, EINVAL, "must be an array of names");
	for (uint32_t i = 0; i < value->via.array.size; i++) {
		int index, error = decode_choice(spec, &value->via.array.ptr[i], &index, problem);

		if (error)
			return error;
		*set |= 1 << index;
	}
	return 0;
}

static int decode_span(const struct field_spec *spec, const msgpack_object *value,
		       struct span *span, struct problem *problem)
{
	if (value->type != MSGPACK_OBJECT_STR && value->type != MSGPACK_OBJECT_BIN)
		return FAIL(problem, EINVAL, "must be %s",
			    spec->type == TYPE_TEXT ? "a string" : "binary");
	*span = object_span(value);
	if (span->size > (size_t)spec->max)
		return FAIL(problem, ENOSPC, "may have at most %d bytes, not %zu", spec->max,
			    span->size);
	if (spec->type == TYPE_TEXT && utf8_valid_length(*span) != span->size)
		return FAIL(problem, EINVAL, "is not UTF-8");
	if (spec->type == TYPE_POINTS && span->size % 2)
		return FAIL(problem, EINVAL, "must hold a y for each x");
	return 0;
}

static int decode_points(const msgpack_object_array *array, msgpack_zone *zone,
			 struct command *command, struct problem *problem)
{
	size_t count = (size_t)array->size * 2;
	uint16_t *coordinates;

	if (array->size > LIMIT_POINTS)
		return FAIL(problem, ENOSPC, "may be at most %d", LIMIT_POINTS);
	coordinates = msgpack_zone_malloc(zone, (count + 1) * sizeof(*coordinates));
	if (!coordinates)
		return problem_no_memory(problem);
	for (size_t i = 0; i < count; i++) {
		const msgpack_object *pair = &array->ptr[i / 2];
		int coordinate;

		if (pair->type != MSGPACK_OBJECT_ARRAY || pair->via.array.size != 2 ||
		    !read_integer(&pair->via.array.ptr[i % 2], 0, LIMIT_SIDE, &coordinate))
			return FAIL(problem, EINVAL, "must each be [x, y], from 0 to %d",
				    LIMIT_SIDE);
		coordinates[i] = coordinate;
	}
	command->data = (struct span){ (const uint8_t *)coordinates, count * sizeof(*coordinates) };
	command->wide_points = true;
	return 0;
}

static int decode_value(const struct field_spec *spec, const msgpack_object *value,
			msgpack_zone *zone, void *place, struct problem *problem)
{
	switch (spec->type) {
	case TYPE_INTEGER:
		if (!read_integer(value, spec->min, spec->max, place))
			return FAIL(problem, EINVAL, "must be a whole number from %d to %d",
				    spec->min, spec->max);
		return 0;
	case TYPE_BOOLEAN:
		if (value->type != MSGPACK_OBJECT_BOOLEAN)
			return FAIL(problem, EINVAL, "must be true or false");
		*(bool *)place = value->via.boolean;
		return 0;
	case TYPE_SECONDS:
		return decode_seconds(value, place, problem);
	case TYPE_CHOICE:
		return decode_choice(spec, value, place, problem);
	case TYPE_CHOICES:
		return decode_choices(spec, value, place, problem);
	case TYPE_REAL:
		if (!object_number(value, place) || !isfinite(*(double *)place))
			return FAIL(problem, EINVAL, "must be a number");
		return 0;
	case TYPE_VALUE:
		return value_decode(value, zone, place, problem);
	case TYPE_VALUES:
		return named_values_decode(value, zone, place, problem);
	case TYPE_MAP:
		*(const msgpack_object **)place = value;
		return value->type == MSGPACK_OBJECT_MAP ? 0
							 : FAIL(problem, EINVAL, "must be a map");
	case TYPE_CALLS:
		if (value->type != MSGPACK_OBJECT_ARRAY)
			return FAIL(problem, EINVAL, "must be an array of [method, params]");
		if (value->via.array.size > (uint32_t)spec->max)
			return FAIL(problem, ENOSPC, "may be at most %d", spec->max);
		*(const msgpack_object **)place = value;
		return 0;
	default:
		if (spec->type == TYPE_POINTS && value->type == MSGPACK_OBJECT_ARRAY)
			return decode_points(&value->via.array, zone,
					     CONTAINER_OF(place, struct command, data), problem);
		return decode_span(spec, value, place, problem);
	}
}

int field_decode(enum field field, const msgpack_object *value, msgpack_zone *zone,
		 struct command *command, struct problem *problem)
{
	const struct field_spec *spec = &fields[field];
	int error = decode_value(spec, value, zone, (char *)command + spec->offset, problem);

	if (error)
		return FAIL(problem, -error, "%s %s", spec->name, problem->text);
	command->given |= BIT(field);
	return 0;
}

/* A choice that does not exist goes out as an empty name, for the receiver to refuse. */
static void pack_choice(const struct field_spec *spec, int index, msgpack_packer *packer)
{
	const char *name = "";

	for (int i = 0; spec->choices[i]; i++)
		if (i == index)
			name = spec->choices[i];
	pack_string(packer, name);
}

/* As bytes if they all fit one, since each pair of an array counts against LIMIT_ITEMS. */
static void pack_points(const struct command *command, msgpack_packer *packer)
{
	const size_t count = command_coordinate_count(command);
	uint8_t bytes[2 * LIMIT_POINTS];
	size_t fit = 0;

	for (;
	     fit < min_size(count, sizeof(bytes)) && command_coordinate(command, fit) <= UINT8_MAX;
	     fit++)
		bytes[fit] = command_coordinate(command, fit);
	if (fit == count) {
		pack_bytes(packer, (struct span){ bytes, count });
		return;
	}
	msgpack_pack_array(packer, count / 2);
	for (size_t i = 0; i + 1 < count; i += 2) {
		msgpack_pack_array(packer, 2);
		msgpack_pack_int(packer, command_coordinate(command, i));
		msgpack_pack_int(packer, command_coordinate(command, i + 1));
	}
}

void field_pack(enum field field, const struct command *command, msgpack_packer *packer)
{
	const struct field_spec *spec = &fields[field];
	const void *place = (const char *)command + spec->offset;
	const int *number = place;

	switch (spec->type) {
	case TYPE_INTEGER:
		msgpack_pack_int(packer, *number);
		break;
	case TYPE_BOOLEAN:
		pack_boolean(packer, *(const bool *)place);
		break;
	case TYPE_SECONDS:
		pack_seconds(packer, *number);
		break;
	case TYPE_CHOICE:
		pack_choice(spec, *number, packer);
		break;
	case TYPE_CHOICES:
		msgpack_pack_array(packer, __builtin_popcount(*number));
		for (unsigned int rest = *number; rest; rest &= rest - 1)
			pack_choice(spec, __builtin_ctz(rest), packer);
		break;
	case TYPE_TEXT:
		pack_text(packer, *(const struct span *)place);
		break;
	case TYPE_POINTS:
		pack_points(command, packer);
		break;
	case TYPE_BYTES:
		pack_bytes(packer, *(const struct span *)place);
		break;
	case TYPE_REAL:
		msgpack_pack_double(packer, *(const double *)place);
		break;
	case TYPE_VALUE:
		value_pack(packer, command->value);
		break;
	case TYPE_VALUES:
		named_values_pack(packer, command->values);
		break;
	case TYPE_CALLS:
	case TYPE_MAP:
		msgpack_pack_object(packer, *command->object);
		break;
	}
}

int field_set(enum field field, struct command *command, int value)
{
	const struct field_spec *spec = &fields[field];
	void *place = (char *)command + spec->offset;

	if (!spec->name || spec->type >= TYPE_TEXT)
		return -EINVAL;
	if (spec->type == TYPE_BOOLEAN)
		*(bool *)place = value;
	else
		*(int *)place = value;
	command->given |= BIT(field);
	return 0;
}
