/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/menu_commands.h"

#include <inttypes.h>
#include <stdlib.h>

#include "daemon/lcdproc/item_options.h"
#include "daemon/lcdproc/quota.h"

/* The id of a client's root. The client may also call it "". */
#define ITEM_ROOT "_client_menu_"

int menus_init(struct menus *menus, struct problem *problem)
{
	menus->top = calloc(1, sizeof(*menus->top) + 1);
	if (!menus->top || menu_init(&menus->menu)) {
		free(menus->top);
		return problem_no_memory(problem);
	}
	item_init(menus->top, NULL, NULL, ITEM_MENU);
	return 0;
}

void menus_release(struct menus *menus)
{
	menu_release(&menus->menu);
	free(menus->top);
}

bool menus_open(struct menus *menus)
{
	struct menu *menu = &menus->menu;
	const struct item *root = TAILQ_FIRST(&menus->top->children);

	while (root && root->numbers[NUMBER_HIDDEN])
		root = TAILQ_NEXT(root, link);
	if (menu->open)
		menu->revision++;
	else if (menu->main || root)
		menu_open(menu, menu->main ? menu->main : menus->top);
	return menu->open;
}

/* The client is told of a new text even if it has no memory left to keep that in. */
static void send_event(struct item *item, enum item_event event, const char *text)
{
	static const char *const names[] = {
		[ITEM_ENTERED] = "enter",  [ITEM_LEFT] = "leave",  [ITEM_CHOSEN] = "select",
		[ITEM_CHANGED] = "update", [ITEM_RAISED] = "plus", [ITEM_LOWERED] = "minus",
	};
	struct lcdproc_client *client = client_of_item(item);
	const int64_t value = item->numbers[NUMBER_VALUE];
	struct problem ignored;

	if (text)
		quota_set_string(client, &item->strings[STRING_VALUE], text, &ignored);
	else if (item->type == ITEM_CHECKBOX)
		text = item_checkbox_words[value];
	if (event < ITEM_CHANGED)
		send_queue_printf(event_queue(client), "menuevent %s %s", names[event], item->id);
	else if (text)
		send_queue_printf(event_queue(client), "menuevent update %s %s", item->id, text);
	else
		send_queue_printf(event_queue(client), "menuevent %s %s %" PRId64, names[event],
				  item->id, value);
}

static struct item *new_item(struct lcdproc_client *client, struct item *parent, const char *id,
			     enum item_type type, struct problem *problem)
{
	const bool is_root = !parent->tree;
	struct item *item;

	if (quota_charge(client, QUOTA_ITEMS, !is_root, problem))
		return NULL;
	item = quota_alloc(client, &client->menu.by_id, offsetof(struct item, id), id, problem);
	if (!item) {
		quota_refund(client, QUOTA_ITEMS, !is_root);
		return NULL;
	}
	item_init(item, &client->menu, parent, type);
	if (is_root) {
		client->menu.root = item;
		client->menu.notify = send_event;
	}
	return item;
}

/* Also frees all that lies under it. */
static void free_item(struct item *item)
{
	struct lcdproc_client *client = client_of_item(item);

	for (struct item *child = TAILQ_FIRST(&item->children), *next; child; child = next) {
		next = TAILQ_NEXT(child, link);
		free_item(child);
	}
	TAILQ_REMOVE(&item->parent->children, item, link);
	for (int i = 0; i < STRING_COUNT; i++)
		quota_free_string(client, &item->strings[i]);
	if (item == client->menu.root)
		client->menu.root = NULL;
	else
		quota_refund(client, QUOTA_ITEMS, 1);
	quota_free(client, &client->menu.by_id, item, offsetof(struct item, id));
}

/* A root goes with its last item, and the top menu closes with its last root. */
static void remove_item(struct menus *menus, struct item *item)
{
	struct item *parent = item->parent;
	const bool is_last = TAILQ_FIRST(&parent->children) == item && !TAILQ_NEXT(item, link);

	if (item_contains(item, menus->menu.main))
		menus->menu.main = NULL;
	if (item_contains(item, menus->menu.open) ||
	    (is_last && menus->menu.open == menus->top && !parent->tree))
		menu_open(&menus->menu, is_last && parent == menus->top ? NULL : parent);
	if (menus->menu.selected == item)
		menus->menu.selected = TAILQ_NEXT(item, link);
	free_item(item);
	menu_refresh(&menus->menu, NULL);
	if (is_last && parent->parent == menus->top)
		remove_item(menus, parent);
}

void menus_remove_client(struct menus *menus, struct lcdproc_client *client)
{
	if (client->menu.root)
		remove_item(menus, client->menu.root);
}

static int set_options(struct menus *menus, struct item *item, const char *const *words,
		       struct problem *problem)
{
	bool value_changed;
	const int error = item_set_options(item, words, &value_changed, problem);

	menu_refresh(&menus->menu, value_changed ? item : NULL);
	return error;
}

static int check_new_item(const struct lcdproc_client *client, const char *parent_id,
			  const char *id, struct problem *problem)
{
	const struct item *parent = item_find(client, parent_id, problem);
	int depth = 0;

	if (!client->name)
		return FAIL(problem, EINVAL, "a menu needs a name; send client_set -name first");
	if (!parent && parent_id[0])
		return -ENOENT;
	if (parent && parent->type != ITEM_MENU)
		return FAIL(problem, EINVAL, "item '%.64s' is no menu, and holds no items",
			    parent_id);
	if (!id[0] || strcmp(id, ITEM_ROOT) == 0 || item_lookup(&client->menu, id))
		return FAIL(problem, EEXIST, "the id '%.64s' is in use; choose another", id);
	for (; parent && parent->tree; parent = parent->parent)
		depth++;
	if (depth > LCDPROC_MAX_MENU_DEPTH)
		return FAIL(problem, ENOSPC, "menus may nest at most %d deep",
			    LCDPROC_MAX_MENU_DEPTH);
	return 0;
}

int menus_add_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem)
{
	const char *text = words[3] && words[3][0] != '-' ? words[3] : NULL;
	int type, error = check_new_item(client, words[0], words[1], problem);
	struct item *item;

	if (error)
		return error;
	type = lcdproc_choose(words[2], item_type_names, "type of menu item", problem);
	if (type < 0)
		return type;
	if (!client->menu.root && !new_item(client, menus->top, ITEM_ROOT, ITEM_MENU, problem))
		return -ENOSPC;
	item = new_item(client, item_lookup(&client->menu, words[0]), words[1], type, problem);
	if (item && quota_set_string(client, &item->strings[STRING_TEXT], text, problem) == 0)
		return set_options(menus, item, words + (text ? 4 : 3), problem);
	if (item)
		free_item(item);
	if (TAILQ_EMPTY(&client->menu.root->children))
		free_item(client->menu.root);
	return -ENOSPC;
}

/* Ids are unique within a client, so the parent need only exist. */
static struct item *find_child(const struct lcdproc_client *client, const char *const *words,
			       struct problem *problem)
{
	if (words[0][0] && !item_find(client, words[0], problem))
		return NULL;
	return item_find(client, words[1], problem);
}

int menus_set_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem)
{
	struct item *item = find_child(client, words, problem);

	return item ? set_options(menus, item, words + 2, problem) : -ENOENT;
}

int menus_delete_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		      struct problem *problem)
{
	struct item *item = find_child(client, words, problem);

	if (!item)
		return -ENOENT;
	remove_item(menus, item);
	return 0;
}

int menus_go_to(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		struct problem *problem)
{
	struct item *item = item_find(client, words[0], problem);

	if (!item || (words[1] && item_set_link(item, STRING_PREVIOUS, words[1], problem)))
		return -ENOENT;
	menu_open(&menus->menu, item);
	return 0;
}

/* Naming a root that has no items yet is no error, but there is nothing to open. */
int menus_set_main(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem)
{
	const bool undoes = strcmp(words[0], "_main_") == 0;
	struct item *item = undoes ? NULL : item_find(client, words[0], problem);

	if (!item && !undoes && words[0][0])
		return -ENOENT;
	menus->menu.main = item;
	menu_refresh(&menus->menu, NULL);
	return 0;
}
