/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/menus.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "daemon/menu/decode.h"
#include "daemon/menu/view.h"
#include "daemon/scene/arrange.h"
#include "daemon/server/rpc/menu_events.h"
#include "protocol/key.h"

struct rpc_menu {
	LIST_ENTRY(rpc_menu) link;
	struct client *client;
	struct key_handler handler;
	uint64_t serial;   /* of its layer */
	bool fills_canvas; /* and so follows it to another size */
	char font[LIMIT_NAME + 1];
	int timeout_ms, repeats;
	uint64_t last_key;

	/* As last drawn */
	uint64_t revision;
	struct area area;
	bool cells;

	struct item_tree tree;
	struct menu menu;
};

static int find_layer(const struct rpc_menu *menu)
{
	return scene_find_serial(menu->client->hub->scene, menu->serial);
}

static void free_menu(struct rpc_menu *menu)
{
	menu_release(&menu->menu);
	tree_release(&menu->tree);
	free(menu);
}

void rpc_menu_close(struct client *client)
{
	struct rpc_menu *menu = rpc_state(client)->menu;

	if (!menu)
		return;
	if (find_layer(menu) >= 0)
		scene_remove(client->hub->scene, find_layer(menu));
	router_remove_handler(client->hub->router, &menu->handler);
	LIST_REMOVE(menu, link);
	free_menu(menu);
	rpc_state(client)->menu = NULL;
}

static bool has_layer(const struct key_handler *handler, const struct layer *layer)
{
	return layer->serial == CONTAINER_OF(handler, struct rpc_menu, handler)->serial;
}

/* A menu that a key has ended loses its layer at once, so that the next key passes it. */
static bool handle(struct key_handler *handler, struct keystroke stroke, bool in_front)
{
	struct rpc_menu *rpc = CONTAINER_OF(handler, struct rpc_menu, handler);
	struct scene *scene = rpc->client->hub->scene;
	struct menu *menu = &rpc->menu;
	const struct item *item = menu_is_editing(menu) ? menu->open : menu->selected;
	const int64_t before = item ? item->numbers[NUMBER_VALUE] : 0;

	(void)in_front;
	if (!stroke.down || !menu->open || find_layer(rpc) < 0)
		return true;
	rpc->last_key = scene->now;
	rpc->repeats = stroke.repeat ? rpc->repeats + 1 : 0;
	menu_press(menu, (struct menu_key){ stroke.key, rpc->repeats, .turn = true });
	if (item && item->numbers[NUMBER_VALUE] != before)
		menu_event_send(rpc->client, MENU_CHANGE, item);
	if (menu->open)
		return true;
	if (stroke.key == KEY_NAME_ENTER)
		menu_event_send(rpc->client, MENU_CHOOSE, item);
	else
		menu_event_send(rpc->client, MENU_ESCAPE, NULL);
	scene_remove(scene, find_layer(rpc));
	return true;
}

static size_t menu_size(const struct rpc_menu *menu)
{
	return sizeof(*menu) + menu->tree.size;
}

/* It counts in place of any other menu of its client. */
static int check_memory(const struct rpc_menu *menu, struct problem *problem)
{
	const struct client *client = menu->client;
	size_t owned = menu_size(menu), in_all = owned;
	const struct rpc_menu *other;

	LIST_FOREACH(other, &rpc_shared(client->hub)->menus, link) {
		if (other->client == client)
			continue;
		in_all += menu_size(other);
		owned += other->client->actor.owner == client->actor.owner ? menu_size(other) : 0;
	}
	if (owned > LIMIT_MENU_MEMORY_PER_OWNER || in_all > LIMIT_MENU_MEMORY)
		return FAIL(problem, ENOSPC,
			    "menus may take %d KiB for each owner and %d KiB in all; close one",
			    LIMIT_MENU_MEMORY_PER_OWNER / 1024, LIMIT_MENU_MEMORY / 1024);
	return 0;
}

static int add_layer(struct rpc_menu *menu, const struct command *command, struct problem *problem)
{
	struct client *client = menu->client;
	struct scene *scene = client->hub->scene, saved;
	struct command add = { .op = OP_LAYER_ADD,
			       .given = command->given | BIT(FIELD_Z),
			       .x = command->x,
			       .y = command->y,
			       .width = command->width,
			       .height = command->height,
			       .z = LIMIT_Z,
			       .bound = true };
	char name[LIMIT_NAME + 1];
	uint64_t number = scene->last_serial;
	const struct layer *layer;
	int error;

	do {
		snprintf(name, sizeof(name), "menu-%" PRIu64, ++number);
		add.text = span_of(name);
	} while (scene_find(scene, add.text) >= 0);
	scene_begin(scene, &saved);
	error = client_execute(client, &add, problem);
	if (!error) {
		layer = scene->layers[scene_find(scene, add.text)];
		menu->serial = layer->serial;
		error = menu_view_check(scene, command->font, layer->marks.width,
					layer->marks.height, problem);
	}
	return scene_end(scene, &saved, error);
}

static void start(struct rpc_menu *menu, const struct command *command)
{
	const uint64_t box = BIT(FIELD_X) | BIT(FIELD_Y) | BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT);
	struct hub *hub = menu->client->hub;

	menu->handler = (struct key_handler){ .has_layer = has_layer, .handle = handle };
	menu->fills_canvas = !(command->given & box);
	snprintf(menu->font, sizeof(menu->font), "%.*s", SPAN_QUOTE(command->font));
	menu->timeout_ms = command->ttl_ms;
	menu->last_key = hub->scene->now;
	menu->menu.shows_back = true;
	menu_open(&menu->menu, menu->tree.root);
	LIST_INSERT_HEAD(&rpc_shared(hub)->menus, menu, link);
	router_add_handler(hub->router, &menu->handler);
	router_note_activity(hub->router);
	rpc_state(menu->client)->menu = menu;
}

int rpc_menu_open(struct client *client, const struct command *command, struct problem *problem)
{
	struct rpc_menu *menu = calloc(1, sizeof(*menu));
	int error;

	if (!menu)
		return problem_no_memory(problem);
	menu->client = client;
	error = menu_init(&menu->menu) ? problem_no_memory(problem)
				       : tree_decode(&menu->tree, command->object, problem);
	if (!error)
		error = check_memory(menu, problem);
	if (!error)
		error = add_layer(menu, command, problem);
	if (error) {
		free_menu(menu);
		return error;
	}
	rpc_menu_close(client);
	start(menu, command);
	return 0;
}

/* The update that passes the limit on memory is the last. */
int rpc_menu_set(struct client *client, const struct command *command, struct problem *problem)
{
	struct rpc_menu *menu = rpc_state(client)->menu;
	struct item *item;
	int error;

	if (!menu || !menu->menu.open)
		return FAIL(problem, ENOENT, "this connection has no open menu");
	error = check_memory(menu, problem);
	if (!error)
		error = tree_update(&menu->tree, command->object, &item, problem);
	if (error)
		return error;
	menu_refresh(&menu->menu, item);
	menu->menu.revision++;
	return 0;
}

static void draw(struct rpc_menu *menu, struct scene *scene)
{
	const int index = find_layer(menu);
	struct area area;

	if (menu->fills_canvas)
		scene_stretch_layer(scene, index);
	area = layer_area(scene->layers[index]);
	if (menu->revision == menu->menu.revision && menu->cells == scene->canvas.cells &&
	    memcmp(&menu->area, &area, sizeof(area)) == 0)
		return;
	menu_view_paint(&menu->menu, scene, index, span_of(menu->font));
	menu->revision = menu->menu.revision;
	menu->cells = scene->canvas.cells;
	menu->area = area;
}

uint64_t rpc_menus_update(struct hub *hub, void *shared)
{
	struct rpc_menu *menu = LIST_FIRST(&((struct rpc_shared *)shared)->menus), *next;
	uint64_t due = NEVER;

	for (; menu; menu = next) {
		const uint64_t deadline =
			menu->timeout_ms ? menu->last_key + menu->timeout_ms : NEVER;
		const bool has_place = find_layer(menu) >= 0;

		next = LIST_NEXT(menu, link);
		if (has_place && deadline > hub->scene->now) {
			draw(menu, hub->scene);
			due = min_time(due, deadline);
			continue;
		}
		if (menu->menu.open)
			menu_event_send(menu->client, has_place ? MENU_TIMEOUT : MENU_REMOVED,
					NULL);
		rpc_menu_close(menu->client);
	}
	return due;
}
