/* SPDX-License-Identifier: MIT */
#include "protocol/rpc/method.h"

#include "protocol/common/words.h"

enum { MOST_ARGUMENTS = 5 };

struct method {
	const char *name;
	enum field arguments[MOST_ARGUMENTS + 1];
	uint64_t options;
};

#define ON_LAYER BIT(FIELD_LAYER)
#define SHAPE (ON_LAYER | BIT(FIELD_ERASE))
#define TEXT_STYLE (ON_LAYER | BIT(FIELD_FONT) | BIT(FIELD_INVERSE))
#define NAMING (BIT(FIELD_WIDGET) | BIT(FIELD_STALE))
#define PLOT (ON_LAYER | NAMING | BIT(FIELD_INVERSE) | BIT(FIELD_MIN) | BIT(FIELD_MAX))
#define PLACEMENT                                                                             \
	(BIT(FIELD_X) | BIT(FIELD_Y) | BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT) | BIT(FIELD_Z) |  \
	 BIT(FIELD_TRANSPARENT) | BIT(FIELD_HIDDEN) | BIT(FIELD_INVERSE) | BIT(FIELD_DWELL) | \
	 BIT(FIELD_TTL) | BIT(FIELD_BOUND))

static const struct method methods[OP_COUNT] = {
	[OP_PING] = { "ping", { 0 }, 0 },
	[OP_SLEEP] = { "sleep", { 0 }, BIT(FIELD_ON) },
	[OP_RESET] = { "reset", { 0 }, ON_LAYER },
	[OP_BACKLIGHT] = { "backlight", { FIELD_BACKLIGHT }, 0 },
	[OP_CONTRAST] = { "contrast", { FIELD_CONTRAST }, 0 },
	[OP_OWN_CONTRAST] = { "own_contrast", { FIELD_OWN_CONTRAST }, 0 },
	[OP_BAUD] = { "baud", { FIELD_BAUD }, 0 },
	[OP_INVERT] = { "invert", { FIELD_ON }, ON_LAYER },
	[OP_CLEAR] = { "clear", { 0 }, ON_LAYER | BIT(FIELD_FILL) },
	[OP_RECT] = { "rect", { FIELD_X, FIELD_Y, FIELD_X1, FIELD_Y1 }, SHAPE | BIT(FIELD_FILL) },
	[OP_LINE] = { "line", { FIELD_X, FIELD_Y, FIELD_X1, FIELD_Y1 }, SHAPE },
	[OP_CIRCLE] = { "circle", { FIELD_X, FIELD_Y, FIELD_RADIUS }, SHAPE },
	[OP_POINTS] = { "points", { FIELD_POINTS }, SHAPE },
	[OP_TEXT] = { "text", { FIELD_X, FIELD_Y, FIELD_TEXT }, TEXT_STYLE },
	[OP_TEXTBOX] = { "textbox",
			 { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_TEXT },
			 TEXT_STYLE | NAMING | BIT(FIELD_ALIGN) | BIT(FIELD_VALIGN) |
				 BIT(FIELD_WRAP) | BIT(FIELD_FIT) | BIT(FIELD_FORMAT) },
	[OP_BITMAP] = { "bitmap",
			{ FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_ROWS },
			SHAPE | BIT(FIELD_INVERSE) | BIT(FIELD_TRANSPARENT) },
	[OP_MARQUEE] = { "marquee",
			 { FIELD_X, FIELD_Y, FIELD_TEXT },
			 TEXT_STYLE | NAMING | BIT(FIELD_WIDTH) | BIT(FIELD_SPEED) |
				 BIT(FIELD_BOUNCE) },
	[OP_CLOCK] = { "clock",
		       { FIELD_X, FIELD_Y, FIELD_TEXT },
		       TEXT_STYLE | NAMING | BIT(FIELD_WIDTH) | BIT(FIELD_ALIGN) },
	[OP_BAR] = { "bar",
		     { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_VALUE },
		     PLOT | BIT(FIELD_PERCENT) | BIT(FIELD_VERTICAL) },
	[OP_BARS] = { "bars",
		      { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_SAMPLES },
		      PLOT },
	[OP_GAUGE] = { "gauge",
		       { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_VALUE },
		       PLOT | BIT(FIELD_PERCENT) | BIT(FIELD_FORMAT) },
	[OP_GRAPH] = { "graph",
		       { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_SAMPLES },
		       PLOT | BIT(FIELD_LINE) | BIT(FIELD_FIT) | BIT(FIELD_SLOTS) },
	[OP_TAIL] = { "tail",
		      { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_TEXT },
		      TEXT_STYLE | NAMING | BIT(FIELD_WRAP) },
	[OP_ICON] = { "icon",
		      { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_TEXT },
		      ON_LAYER | NAMING | BIT(FIELD_INVERSE) },
	[OP_IMAGE] = { "image",
		       { FIELD_X, FIELD_Y, FIELD_WIDTH, FIELD_HEIGHT, FIELD_ROWS },
		       ON_LAYER | NAMING | BIT(FIELD_INVERSE) },
	[OP_SET] = { "set", { FIELD_VALUES }, ON_LAYER },
	[OP_WIDGET_REMOVE] = { "widget_remove", { FIELD_WIDGET }, ON_LAYER },
	[OP_CLEAR_ALL] = { "clear_all", { 0 }, 0 },
	[OP_LAYER_ADD] = { "layer_add", { FIELD_NAME }, PLACEMENT },
	[OP_LAYER_SET] = { "layer_set", { FIELD_NAME }, PLACEMENT },
	[OP_LAYER_REMOVE] = { "layer_remove", { FIELD_NAME }, 0 },
	[OP_PAGE] = { "page", { 0 }, BIT(FIELD_NAME) },
	[OP_PAUSE] = { "pause", { FIELD_ON }, BIT(FIELD_SECONDS) },
	[OP_ALERT] = { "alert",
		       { FIELD_TEXT },
		       BIT(FIELD_SECONDS) | BIT(FIELD_HOLD) | BIT(FIELD_ICON) | BIT(FIELD_FONT) |
			       BIT(FIELD_INVERSE) },
	[OP_HELLO] = { "hello", { 0 }, BIT(FIELD_VERSION) },
	[OP_LOGIN] = { "login", { FIELD_TOKEN }, 0 },
	[OP_BATCH] = { "batch", { FIELD_CALLS }, ON_LAYER },
	[OP_RAW] = { "raw", { FIELD_FRAMES }, ON_LAYER },
	[OP_SYNC] = { "sync", { 0 }, 0 },
	[OP_REINIT] = { "reinit", { 0 }, 0 },
	[OP_SCREENSHOT] = { "screenshot", { 0 }, 0 },
	[OP_STATUS] = { "status", { 0 }, 0 },
	[OP_LAYER_LIST] = { "layer_list", { 0 }, 0 },
	[OP_WIDGET_LIST] = { "widget_list", { 0 }, ON_LAYER | BIT(FIELD_WIDGET) },
	[OP_RENDER] = { "render", { FIELD_TEXT }, BIT(FIELD_FONT) },
	[OP_ICON_LIST] = { "icon_list", { 0 }, BIT(FIELD_TEXT) },
	[OP_SUBSCRIBE] = { "subscribe", { FIELD_EVENTS }, 0 },
	[OP_KEY] = { "key", { FIELD_NAME }, 0 },
	[OP_GRAB] = { "grab", { FIELD_ON }, ON_LAYER },
	[OP_MENU] = { "menu",
		      { FIELD_ITEM },
		      BIT(FIELD_X) | BIT(FIELD_Y) | BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT) |
			      BIT(FIELD_FONT) | BIT(FIELD_SECONDS) },
	[OP_MENU_SET] = { "menu_set", { FIELD_ITEM }, 0 },
	[OP_MENU_CLOSE] = { "menu_close", { 0 }, 0 },
};

const char *method_name(enum op op)
{
	return methods[op].name;
}

uint64_t method_options(enum op op)
{
	return methods[op].options;
}

static uint32_t count_arguments(const struct method *method)
{
	uint32_t count = 0;

	while (method->arguments[count])
		count++;
	return count;
}

static enum field lowest_field(uint64_t set)
{
	return __builtin_ctzll(set);
}

static int refuse_option(const struct method *method, struct span key, struct problem *problem)
{
	char list[160] = "";

	for (uint64_t rest = method->options; rest; rest &= rest - 1)
		words_list(list, sizeof(list), field_name(lowest_field(rest)));
	return FAIL(problem, EINVAL, "there is no option '%.*s'; it has %s", SPAN_QUOTE(key),
		    *list ? list : "none");
}

static int decode_options(const struct method *method, const msgpack_object_map *map,
			  msgpack_zone *zone, struct command *command, struct problem *problem)
{
	int error = 0;

	for (uint32_t i = 0; i < map->size && !error; i++) {
		struct span key = object_span(&map->ptr[i].key);
		uint64_t rest = method->options;

		while (rest && !span_is(key, field_name(lowest_field(rest))))
			rest &= rest - 1;
		if (!rest)
			return refuse_option(method, key, problem);
		if (map->ptr[i].val.type != MSGPACK_OBJECT_NIL)
			error = field_decode(lowest_field(rest), &map->ptr[i].val, zone, command,
					     problem);
	}
	return error;
}

static int refuse_params(const struct method *method, struct problem *problem)
{
	char list[96] = "";

	for (uint32_t i = 0; method->arguments[i]; i++)
		words_list(list, sizeof(list), field_name(method->arguments[i]));
	return FAIL(problem, EINVAL, "params must be [%s]%s", list,
		    method->options ? ", with any options in a map at the end" : "");
}

static int decode_params(const struct method *method, const msgpack_object *params,
			 msgpack_zone *zone, struct command *command, struct problem *problem)
{
	const msgpack_object_array *array = &params->via.array;
	uint32_t count = count_arguments(method);
	bool has_options;

	if (params->type != MSGPACK_OBJECT_ARRAY)
		return refuse_params(method, problem);
	has_options = array->size == count + 1 && array->ptr[count].type == MSGPACK_OBJECT_MAP;
	if (array->size != count && !has_options)
		return refuse_params(method, problem);
	for (uint32_t i = 0; i < count; i++) {
		int error =
			field_decode(method->arguments[i], &array->ptr[i], zone, command, problem);

		if (error)
			return error;
	}
	if (!has_options)
		return 0;
	return decode_options(method, &array->ptr[count].via.map, zone, command, problem);
}

int method_decode(const msgpack_object *method, const msgpack_object *params, msgpack_zone *zone,
		  struct command *command, struct problem *problem)
{
	struct span name = object_span(method);
	int op = 0, error;

	while (op < OP_COUNT && !span_is(name, methods[op].name))
		op++;
	if (op == OP_COUNT)
		return FAIL(problem, ENOSYS, "there is no method '%.*s'", SPAN_QUOTE(name));
	*command = (struct command){ .op = op };
	error = decode_params(&methods[op], params, zone, command, problem);
	if (error)
		return FAIL(problem, -error, "%s: %s", methods[op].name, problem->text);
	return 0;
}

int method_decode_call(const msgpack_object *call, msgpack_zone *zone, struct command *command,
		       struct problem *problem)
{
	int error;

	if (call->type != MSGPACK_OBJECT_ARRAY || call->via.array.size != 2)
		return FAIL(problem, EINVAL, "a call must be [method, params]");
	error = method_decode(&call->via.array.ptr[0], &call->via.array.ptr[1], zone, command,
			      problem);
	if (!error && command->op >= OP_SCENE_COUNT)
		return FAIL(problem, EINVAL, "%s cannot be part of a batch",
			    method_name(command->op));
	return error;
}

void method_pack(const struct command *command, msgpack_packer *packer)
{
	const struct method *method = &methods[command->op];
	uint64_t options = command->given & method->options;
	uint32_t count = count_arguments(method);

	pack_string(packer, method->name);
	msgpack_pack_array(packer, count + (options != 0));
	for (uint32_t i = 0; i < count; i++)
		field_pack(method->arguments[i], command, packer);
	if (options)
		msgpack_pack_map(packer, __builtin_popcountll(options));
	for (; options; options &= options - 1) {
		pack_string(packer, field_name(lowest_field(options)));
		field_pack(lowest_field(options), command, packer);
	}
}
