/* SPDX-License-Identifier: MIT */
#include "daemon/menu/decode.h"

#include <stdio.h>
#include <stdlib.h>

#include "daemon/menu/properties.h"
#include "protocol/limits.h"

struct decoder {
	struct item_tree *tree;
	struct problem *problem;
	int count, depth;
	uint32_t path[LIMIT_MENU_DEPTH]; /* the index at each depth, which stays after a failure */
	const msgpack_object *current;
};

static int read_id(const msgpack_object *map, char id[LIMIT_MENU_ID + 1], struct problem *problem)
{
	const msgpack_object *given = property_get(map, "id");
	const struct span text = object_span(given);

	if (given && property_check_text(given, "id", LIMIT_MENU_ID, problem))
		return -EINVAL;
	for (size_t i = 0; i < text.size; i++)
		if (text.data[i] < ' ' || text.data[i] == '=')
			return FAIL(problem, EINVAL, "id may hold no control code and no '='");
	snprintf(id, LIMIT_MENU_ID + 1, "%.*s", (int)text.size,
		 text.size ? (const char *)text.data : "");
	return 0;
}

static int add_item(struct decoder *decoder, struct item *parent, struct item **added)
{
	struct item_tree *tree = decoder->tree;
	struct problem *problem = decoder->problem;
	char id[LIMIT_MENU_ID + 1];
	struct item *item;

	if (read_id(decoder->current, id, problem))
		return -EINVAL;
	if (id[0] && item_lookup(tree, id))
		return FAIL(problem, EINVAL, "another item has the id '%s'", id);
	if (decoder->count++ > LIMIT_MENU_ITEMS)
		return FAIL(problem, ENOSPC, "a menu may have at most %d items in all",
			    LIMIT_MENU_ITEMS);
	item = calloc(1, sizeof(*item) + strlen(id) + 1);
	if (item)
		memcpy(item->id, id, strlen(id) + 1);
	if (!item || (id[0] && id_index_add(&tree->by_id, item->id))) {
		free(item);
		return problem_no_memory(problem);
	}
	item_init(item, tree, parent, properties_type(decoder->current));
	if (!parent)
		tree->root = item;
	*added = item;
	return 0;
}

/* An item with no label shows its id. */
static int check_item(struct item *item, bool is_map, struct problem *problem)
{
	if (!item->parent && item->type != ITEM_MENU && item->type != ITEM_SLIDER)
		return FAIL(problem, EINVAL, "a menu must be a map with items");
	if (!item->parent || item->strings[STRING_TEXT])
		return 0;
	if (is_map && !item->id[0] && !item->strings[STRING_TITLE])
		return FAIL(problem, EINVAL, "an item needs a label");
	return property_store(item, STRING_TEXT,
			      span_of(item->id[0] ? item->id : item->strings[STRING_TITLE]),
			      problem);
}

/* Without its children. */
static size_t item_size(const struct item *item)
{
	size_t size = sizeof(*item) + strlen(item->id);

	for (int i = 0; i < STRING_COUNT; i++)
		size += strlen(item_string(item, i));
	return size;
}

static int decode_item(struct decoder *decoder, struct item *parent, const msgpack_object *map)
{
	const msgpack_object *items = property_get(map, "items");
	struct problem *problem = decoder->problem;
	struct item *item;
	int error;

	decoder->current = map;
	error = add_item(decoder, parent, &item);
	if (!error)
		error = properties_apply(item, map, problem);
	if (!error)
		error = check_item(item, map->type == MSGPACK_OBJECT_MAP, problem);
	if (error)
		return error;
	decoder->tree->size += item_size(item);
	if (!items)
		return 0;
	if (items->type != MSGPACK_OBJECT_ARRAY || (!parent && !items->via.array.size))
		return FAIL(problem, EINVAL, "items must be an array of at least one item");
	if (decoder->depth == LIMIT_MENU_DEPTH)
		return FAIL(problem, ENOSPC, "menus may nest at most %d deep", LIMIT_MENU_DEPTH);
	for (uint32_t i = 0; i < items->via.array.size; i++) {
		decoder->path[decoder->depth++] = i;
		error = decode_item(decoder, item, &items->via.array.ptr[i]);
		if (error)
			return error;
		decoder->depth--;
	}
	return 0;
}

/* As in `items[1].items[0] (Backlight): `. */
static void name_place(const struct decoder *decoder)
{
	const msgpack_object *label = property_get(decoder->current, "label");
	const struct span name = object_span(label ? label : property_get(decoder->current, "id"));
	char path[LIMIT_MENU_DEPTH * sizeof(".items[65535]")] = "";
	int size = 0;

	for (int i = 0; i < decoder->depth; i++)
		size += snprintf(path + size, sizeof(path) - size, ".items[%u]", decoder->path[i]);
	if (size && name.size)
		problem_describe(decoder->problem, "%s (%.*s): %s", path + 1, SPAN_QUOTE(name),
				 decoder->problem->text);
	else if (size)
		problem_describe(decoder->problem, "%s: %s", path + 1, decoder->problem->text);
}

int tree_decode(struct item_tree *tree, const msgpack_object *root, struct problem *problem)
{
	struct decoder decoder = { .tree = tree, .problem = problem };
	int error = decode_item(&decoder, NULL, root);

	if (error)
		name_place(&decoder);
	return error;
}

static void free_strings(struct item *item)
{
	for (int i = 0; i < STRING_COUNT; i++)
		free(item->strings[i]);
}

static void free_item(struct item *item)
{
	for (struct item *child = TAILQ_FIRST(&item->children), *next; child; child = next) {
		next = TAILQ_NEXT(child, link);
		free_item(child);
	}
	if (item->id[0])
		id_index_remove(&item->tree->by_id, item->id);
	free_strings(item);
	free(item);
}

void tree_release(struct item_tree *tree)
{
	if (tree->root)
		free_item(tree->root);
	tree->root = NULL;
}

/* The changes are tried on a copy. */
static int update_item(struct item *item, const msgpack_object *map, struct problem *problem)
{
	struct item copy = { .type = item->type };
	int error = 0;

	memcpy(copy.numbers, item->numbers, sizeof(copy.numbers));
	for (int i = 0; i < STRING_COUNT && !error; i++)
		if (item->strings[i])
			error = property_store(&copy, i, span_of(item->strings[i]), problem);
	if (!error)
		error = properties_apply(&copy, map, problem);
	if (error) {
		free_strings(&copy);
		return FAIL(problem, -error, "%s: %s", item->id, problem->text);
	}
	item->tree->size -= item_size(item);
	free_strings(item);
	memcpy(item->strings, copy.strings, sizeof(copy.strings));
	memcpy(item->numbers, copy.numbers, sizeof(copy.numbers));
	item->tree->size += item_size(item);
	return 0;
}

int tree_update(struct item_tree *tree, const msgpack_object *map, struct item **changed,
		struct problem *problem)
{
	char id[LIMIT_MENU_ID + 1];

	if (read_id(map, id, problem))
		return -EINVAL;
	if (!id[0] || property_get(map, "items"))
		return FAIL(problem, EINVAL,
			    "an update must be a map with an id, and with no items");
	*changed = item_lookup(tree, id);
	if (!*changed)
		return FAIL(problem, ENOENT, "the menu has no item with the id '%s'", id);
	return update_item(*changed, map, problem);
}
