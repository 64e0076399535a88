/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/menu_events.h"

#include <stdlib.h>

#include "daemon/menu/view.h"
#include "protocol/rpc/rpc.h"

static void pack_number(msgpack_packer *packer, double number, bool whole)
{
	if (whole)
		msgpack_pack_int64(packer, (int64_t)number);
	else
		msgpack_pack_double(packer, number);
}

static void pack_value(msgpack_packer *packer, const struct item *item)
{
	const int64_t value = item->numbers[NUMBER_VALUE];
	const struct span choice = item_choice(item);
	const char *digits = (const char *)choice.data;

	if (item->type == ITEM_CHECKBOX)
		pack_boolean(packer, value);
	else if (item->type == ITEM_SLIDER)
		pack_number(packer, item_real(item, value), !item->numbers[NUMBER_DECIMALS]);
	else if (item->type != ITEM_RING)
		msgpack_pack_nil(packer);
	else if (item->numbers[NUMBER_NUMERIC])
		pack_number(packer, strtod(digits, NULL),
			    strspn(digits, "-0123456789") == choice.size);
	else
		pack_text(packer, choice);
}

static int position_of(const struct item *item)
{
	int position = 0;

	while (item->parent && (item = TAILQ_PREV(item, item_list, link)))
		position++;
	return position;
}

void menu_event_send(struct client *client, enum menu_event event, const struct item *item)
{
	static const char *const types[] = { "change", "choose", "escape", "timeout", "removed" };
	msgpack_packer packer = pack_into(&client->stream.output);
	char text[MENU_VALUE_SIZE];

	if (event == MENU_CHANGE && stream_is_congested(&client->stream)) {
		client->hub->dropped_events++;
		return;
	}
	rpc_pack_event(&packer, "menu");
	msgpack_pack_map(&packer, item ? 5 : 1);
	pack_key_string(&packer, "type", types[event]);
	if (item) {
		menu_view_value(item, text);
		pack_key_string(&packer, "id",
				item->id[0] ? item->id : item_string(item, STRING_TEXT));
		pack_key_integer(&packer, "position", position_of(item));
		pack_key_string(&packer, "text", text);
		pack_string(&packer, "value");
		pack_value(&packer, item);
	}
	stream_wake(&client->stream);
}
