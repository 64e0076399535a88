/* SPDX-License-Identifier: MIT */
/* Menus, from the caller's structs to the maps that the daemon takes. */
#include "client/lib/session.h"
#include "protocol/rpc/method.h"
#include "protocol/rpc/pack.h"

static void pack_real(msgpack_packer *packer, const char *key, double number)
{
	pack_string(packer, key);
	msgpack_pack_double(packer, number);
}

static void pack_choices(msgpack_packer *packer, const char *const *choices)
{
	size_t count = 0;

	while (choices && choices[count])
		count++;
	pack_string(packer, "choices");
	if (choices)
		msgpack_pack_array(packer, count);
	else
		msgpack_pack_nil(packer);
	for (size_t i = 0; i < count; i++)
		pack_string(packer, choices[i]);
}

/*
 * NULL goes as nil, which the daemon takes as not given. A depth of -1 leaves the items out. So
 * does one that the daemon will refuse, which ends a tree that holds itself.
 */
static void pack_item(msgpack_packer *packer, const struct lcdmux_item *item, int depth)
{
	const size_t count = item->items && depth <= LIMIT_MENU_DEPTH ? item->count : 0;
	static const int own_keys[] = { [LCDMUX_ITEM_ACTION] = 1,
					[LCDMUX_ITEM_SWITCH] = 1,
					[LCDMUX_ITEM_NUMBER] = 5,
					[LCDMUX_ITEM_CHOICE] = 3,
					[LCDMUX_ITEM_MENU] = 2 };

	msgpack_pack_map(
		packer,
		3 + own_keys[item->type < COUNT_OF(own_keys) ? item->type : LCDMUX_ITEM_ACTION]);
	pack_key_string(packer, "id", item->id);
	pack_key_string(packer, "label", item->label);
	pack_key_boolean(packer, "hidden", item->hidden);
	switch (item->type) {
	case LCDMUX_ITEM_SWITCH:
		pack_key_boolean(packer, "value", item->value != 0);
		break;
	case LCDMUX_ITEM_NUMBER:
		pack_real(packer, "value", item->value);
		pack_real(packer, "min", item->min);
		pack_real(packer, "max", item->max);
		pack_real(packer, "step", item->step != 0 ? item->step : 1);
		pack_key_string(packer, "unit", item->unit);
		break;
	case LCDMUX_ITEM_CHOICE:
		pack_key_string(packer, "value", item->text);
		pack_key_string(packer, "unit", item->unit);
		pack_choices(packer, item->choices);
		break;
	case LCDMUX_ITEM_MENU:
		pack_real(packer, "selected", item->value);
		pack_string(packer, "items");
		if (depth < 0)
			msgpack_pack_nil(packer);
		else
			msgpack_pack_array(packer, count);
		for (size_t i = 0; depth >= 0 && i < count; i++)
			pack_item(packer, &item->items[i], depth + 1);
		break;
	default:
		pack_key_string(packer, "value", item->text);
	}
}

static int send_params(struct lcdmux *lcd, enum op op, struct buffer *params)
{
	int error = params->overflowed
			    ? FAIL(&lcd->problem, ENOSPC, "a menu may have at most %d KiB",
				   LIMIT_MESSAGE / 1024)
			    : lcdmux_call(lcd, method_name(op), params->data, params->size, NULL);

	buffer_release(params);
	return error;
}

int lcdmux_menu(struct lcdmux *lcd, const struct lcdmux_item *menu, int timeout_ms)
{
	struct buffer params = { .limit = LIMIT_MESSAGE };
	msgpack_packer packer = pack_into(&params);

	msgpack_pack_array(&packer, 2);
	pack_item(&packer, menu, 0);
	msgpack_pack_map(&packer, 2);
	pack_key_string(&packer, "font", lcd->font[0] ? lcd->font : NULL);
	pack_string(&packer, "seconds");
	pack_seconds(&packer, timeout_ms);
	return send_params(lcd, OP_MENU, &params);
}

int lcdmux_menu_set(struct lcdmux *lcd, const struct lcdmux_item *item)
{
	struct buffer params = { .limit = LIMIT_MESSAGE };
	msgpack_packer packer = pack_into(&params);

	msgpack_pack_array(&packer, 1);
	pack_item(&packer, item, -1);
	return send_params(lcd, OP_MENU_SET, &params);
}

int lcdmux_menu_close(struct lcdmux *lcd)
{
	return session_submit(lcd, &(struct command){ .op = OP_MENU_CLOSE }, NULL);
}
