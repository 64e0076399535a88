/* SPDX-License-Identifier: MIT */
/*
 * A menu's tree in MessagePack. Of the values that follow it, each map is an update, and each
 * number is a key.
 */
#include "daemon/menu/decode.h"
#include "daemon/menu/view.h"
#include "daemon/server/rpc/state.h"
#include "protocol/common/utf8.h"
#include "protocol/key.h"
#include "protocol/rpc/rpc.h"
#include "tests/fuzz/fuzz.h"

static bool take_object(struct client *client, struct span *input, msgpack_object *object)
{
	struct problem problem;
	const ssize_t size = scan_value(&(struct scanner){ 0 }, *input, LIMIT_MESSAGE, &problem);

	if (size <= 0)
		return false;
	REQUIRE(rpc_unpack((struct span){ input->data, size }, rpc_zone(client), object,
			   &problem) == 0);
	*input = span_after(*input, size);
	return true;
}

static void work(struct client *client, struct item_tree *tree, struct span input)
{
	struct menu menu = { .shows_back = true };
	struct problem problem;
	msgpack_object object;
	struct item *item;

	REQUIRE(menu_init(&menu) == 0);
	menu_open(&menu, tree->root);
	for (int step = 0; menu.open && step < 200; step++) {
		menu_view_paint(&menu, client->hub->scene, 0, span_of(""));
		item = menu.open;
		REQUIRE(!menu_is_editing(&menu) ||
			item->numbers[NUMBER_VALUE] ==
				item_clamp(item, item->numbers[NUMBER_VALUE]));
		if (!take_object(client, &input, &object))
			break;
		if (object.type == MSGPACK_OBJECT_POSITIVE_INTEGER)
			menu_press(&menu, (struct menu_key){
						  (int)(object.via.u64 % (KEY_NAME_PAGE_DOWN + 1)),
						  0, true });
		else if (tree_update(tree, &object, &item, &problem) == 0)
			menu_refresh(&menu, item);
	}
	menu_release(&menu);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct client *client = stage_open(size % 3 == 0);
	struct span input = { data, size };
	struct problem problem = { "" };
	struct item_tree tree = { 0 };
	msgpack_object root;

	if (take_object(client, &input, &root) && tree_decode(&tree, &root, &problem) == 0)
		work(client, &tree, input);
	REQUIRE(utf8_valid_length(span_of(problem.text)) == strlen(problem.text));
	tree_release(&tree);
	stage_close(client);
	return 0;
}
