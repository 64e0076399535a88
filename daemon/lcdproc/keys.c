/* SPDX-License-Identifier: MIT */
/* Routes a key to a client, the menu or the screen list. Several may come between two updates. */
#include "daemon/lcdproc/reservation.h"
#include "daemon/lcdproc/server.h"
#include "daemon/scene/pause.h"
#include "protocol/key.h"

enum { NOTICE_TICKS = 8 };

static bool give_to_client(struct lcdproc_server *server, int key, bool in_front)
{
	struct screen *screen = server->screens.current;

	if (reservation_deliver_exclusive(&server->clients, key))
		return true;
	return in_front && server->screens.shown &&
	       (reservation_deliver(screen->client, &screen->keys, key) ||
		reservation_deliver(screen->client, &screen->client->keys, key));
}

static bool can_show_menu(const struct lcdproc_server *server)
{
	return lcdproc_layer_can_show(server->scene, server->config->layer);
}

/* A menu that has just opened takes keys before the next update has brought it to the front. */
static bool menu_has_focus(const struct lcdproc_server *server, bool in_front)
{
	return server->menus.menu.open &&
	       (in_front || (lcdproc_server_has_menu_step(server) && can_show_menu(server)));
}

/* Escape opens the menu, or turns back to its page, unless nobody would see it. */
static bool give_to_menu(struct lcdproc_server *server, int key, bool in_front)
{
	if (!menu_has_focus(server, in_front))
		return key == KEY_NAME_ESCAPE && !server->repeats && can_show_menu(server) &&
		       menus_open(&server->menus);
	if (key > KEY_NAME_ESCAPE)
		return false;
	menu_press(&server->menus.menu, (struct menu_key){ key, server->repeats, server->turn });
	return true;
}

/* Past the last screen, the key goes on to turn to another page, if there is one. */
static bool step_through(struct lcdproc_server *server, bool forwards)
{
	const struct scene *scene = server->scene;
	const bool leaves = scene->page == server->target.serial && scene_count_pages(scene) > 1 &&
			    screen_list_would_wrap(&server->screens, forwards);

	return screen_list_step(&server->screens, forwards) && !leaves;
}

static bool give_to_screens(struct lcdproc_server *server, int key, bool in_front)
{
	struct screen_list *screens = &server->screens;

	if (!in_front || !screens->shown)
		return false;
	if (key == KEY_NAME_LEFT || key == KEY_NAME_RIGHT)
		return step_through(server, key == KEY_NAME_RIGHT);
	if (key != KEY_NAME_ENTER || server->repeats)
		return false;
	screens->rotates = !screens->rotates;
	if (server->scene->page == server->target.serial)
		pause_by_key(server->scene, !screens->rotates);
	server->notice_until = animation_tick_at(screens->now) + NOTICE_TICKS;
	return true;
}

/* A held key stays with the handler that took its press. */
bool lcdproc_server_handle_key(struct lcdproc_server *server, struct keystroke stroke,
			       bool in_front)
{
	static bool (*const handlers[])(struct lcdproc_server * server, int key,
					bool in_front) = { give_to_client, give_to_menu,
							   give_to_screens };

	/* An earlier key may have changed the screen, whose client gets "listen" before any key. */
	if (in_front)
		screen_list_set_shown(&server->screens, !server->menus.menu.open);
	server->turn = stroke.turn;
	server->repeats = stroke.repeat ? server->repeats + 1 : 0;
	if (stroke.repeat)
		return handlers[server->key_handler](server, stroke.key, in_front);
	for (size_t handler = 0; handler < COUNT_OF(handlers); handler++) {
		if (handlers[handler](server, stroke.key, in_front)) {
			server->key_handler = handler;
			return true;
		}
	}
	return false;
}
