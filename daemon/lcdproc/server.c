/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/server.h"

#include "daemon/lcdproc/menu_view.h"
#include "daemon/lcdproc/reservation.h"
#include "daemon/lcdproc/screen_view.h"

int lcdproc_server_init(struct lcdproc_server *server, struct problem *problem)
{
	screen_list_init(&server->screens);
	return menus_init(&server->menus, problem);
}

void lcdproc_server_release(struct lcdproc_server *server)
{
	menus_release(&server->menus);
	lcdproc_layer_forget(&server->target);
	code_page_select(&server->font.code_page, "");
}

static void select_font(struct lcdproc_server *server)
{
	const struct scene *scene = server->scene;
	const struct lcdproc_config *config = server->config;
	const struct area room = lcdproc_layer_room(scene, config->layer);

	cell_font_select(&server->font, scene->fonts,
			 (struct cell_request){ room.x1 - room.x0, room.y1 - room.y0,
						config->columns, config->rows,
						scene->canvas.cells });
}

void lcdproc_server_sync(struct lcdproc_server *server, struct output *output,
			 const struct lcdproc_config *config, uint64_t now)
{
	server->output = output;
	server->scene = output->scene;
	server->config = config;
	if (config->rotate != server->rotate_setting || !server->clients.used[QUOTA_SCREENS])
		server->screens.rotates = config->rotate;
	server->rotate_setting = config->rotate;
	server->screens.dwell_ms = config->dwell_ms;
	screen_list_advance(&server->screens, now);
	if (server->clients.count)
		select_font(server);
}

void lcdproc_server_edit(struct lcdproc_server *server, struct output *output,
			 const struct lcdproc_config *config, uint64_t now)
{
	lcdproc_server_sync(server, output, config, now);
	server->next_drawing = 0;
}

void lcdproc_server_add_client(struct lcdproc_server *server, struct lcdproc_client *client,
			       struct buffer *output)
{
	*client = (struct lcdproc_client){ .all = &server->clients };
	send_queue_init(&client->queue, output);
	server->clients.count++;
}

void lcdproc_server_remove_client(struct lcdproc_server *server, struct lcdproc_client *client)
{
	screen_list_remove_client(&server->screens, client);
	menus_remove_client(&server->menus, client);
	reservation_remove_all(client, &client->keys);
	quota_free_string(client, &client->name);
	send_queue_release(&client->queue);
	event_dequeue(client);
	server->clients.count--;
	server->client_activity = true;
}

/* The configuration wins, then the client, then the screen. */
static bool wants_backlight_off(const struct lcdproc_server *server, const struct screen *screen,
				struct animation *animation)
{
	if (server->config->backlight != LCDPROC_OPEN)
		return server->config->backlight == LCDPROC_NO;
	return screen &&
	       backlight_mode_is_off(screen->client->backlight.is_set ? screen->client->backlight
								      : screen->backlight,
				     animation);
}

static bool wants_heartbeat(const struct lcdproc_server *server, const struct screen *screen)
{
	if (server->config->heartbeat != LCDPROC_OPEN)
		return server->config->heartbeat == LCDPROC_YES;
	return screen->heartbeat != HEARTBEAT_OFF && !lcdproc_is_strip(server->scene->canvas);
}

static void draw_notice(const struct lcdproc_server *server, const struct view *view)
{
	const char *notice = server->screens.rotates ? " Rotate" : " Hold";

	if (view->grid->animation.tick >= server->notice_until)
		return;
	view_ascii(view, view->width - (int)strlen(notice), view->height - 1, notice);
	animation_schedule(&view->grid->animation, server->notice_until);
}

/* The screen that the layer shows, or NULL. An open menu covers the screens. */
static struct screen *front_screen(const struct lcdproc_server *server)
{
	return server->menus.menu.open ? NULL : server->screens.current;
}

static const struct screen *front_alert(const struct lcdproc_server *server)
{
	const struct screen *screen = front_screen(server);

	return screen && screen->priority >= PRIORITY_ALERT ? screen : NULL;
}

static enum lcdproc_content content_of(const struct lcdproc_server *server)
{
	if (server->menus.menu.open || front_alert(server))
		return CONTENT_URGENT;
	return server->screens.current ? CONTENT_ORDINARY : CONTENT_NONE;
}

/* A new alert, and each step in a menu, ends idling and turns to the layer's page. */
static void update_attention(struct lcdproc_server *server, const struct layer *layer)
{
	const struct screen *alert = front_alert(server);
	const bool new_alert = alert && alert->serial != server->alert_serial;
	const bool menu_step = lcdproc_server_has_menu_step(server);

	server->alert_serial = alert ? alert->serial : 0;
	server->menu_revision = server->menus.menu.revision;
	if (menu_step)
		server->menu_tick = animation_tick_at(server->screens.now);
	if (!layer || !(new_alert || menu_step))
		return;
	idle_reset(&server->output->idle, server->scene->now);
	if (layer_is_page(layer))
		scene_show_page(server->scene, layer);
}

static bool is_visible(const struct lcdproc_server *server, const struct layer *layer)
{
	if (!layer || output_is_asleep(server->output))
		return false;
	scene_update_visibility(server->scene);
	return layer->visible;
}

static void draw(struct lcdproc_server *server, struct layer *layer)
{
	const struct screen_list *screens = &server->screens;
	struct screen *screen = front_screen(server);
	const uint64_t appeared = animation_tick_at(screens->appeared);
	struct grid grid;
	const struct view view = grid_start(&grid, &server->font, server->font.layout.columns,
					    server->font.layout.rows, server->tick);

	if (screen) {
		widget_tree_set_font(&screen->widgets, &server->font);
		if (!lcdproc_is_strip(server->scene->canvas) ||
		    !screen_draw_ticker(screen, &view, appeared))
			screen_draw(screen, &view, appeared,
				    (int)animation_tick_at(screen_list_turn_ms(screens, screen)),
				    wants_heartbeat(server, screen));
		draw_notice(server, &view);
	} else {
		menu_view_draw(&server->menus.menu, &view, server->menu_tick);
	}
	lcdproc_layer_paint(&server->target, server->scene, layer, &grid);
	server->drawn = screen;
	server->drawn_since = screens->appeared;
	server->next_drawing = grid.animation.next;
}

/* Any client's request brings an update, which must not cost a drawing of all the cells. */
static bool is_drawn(const struct lcdproc_server *server)
{
	return server->tick < server->next_drawing && server->drawn == front_screen(server) &&
	       server->drawn_since == server->screens.appeared &&
	       lcdproc_layer_is_painted(&server->target, &server->font);
}

/* Pages do not turn during a menu or an alert. A timed alert also keeps the panel awake. */
static void update_inhibitors(const struct lcdproc_server *server)
{
	const struct screen *alert = server->visible ? front_alert(server) : NULL;
	const bool pins_page = server->visible && content_of(server) == CONTENT_URGENT;

	server->scene->pinned_page = pins_page ? server->target.serial : 0;
	idle_inhibit(&server->output->idle, INHIBITOR_DIALECT, alert && alert->timeout_ms != NEVER,
		     server->scene->now);
}

uint64_t lcdproc_server_update(struct lcdproc_server *server, bool select)
{
	struct screen_list *screens = &server->screens;
	struct scene *scene = server->scene;
	const uint64_t damage_before = scene->damage_count;
	struct animation animation = { .next = NEVER };
	struct layer *layer;

	if (select)
		screen_list_select(screens);
	layer = lcdproc_layer_update(&server->target, scene, server->config->layer,
				     content_of(server));
	update_attention(server, layer);
	if (is_visible(server, layer))
		server->tick = animation_tick_at(screens->now);
	if (layer && !is_drawn(server))
		draw(server, layer);
	if (layer)
		animation = (struct animation){ server->tick, server->next_drawing };

	/* A client's drawing may wake the panel; what moves by itself does not. */
	if (server->client_activity && scene->damage_count != damage_before)
		output_note_drawing(server->output);
	server->client_activity = false;

	server->visible = is_visible(server, layer);
	server->output->backlight_off =
		server->visible && wants_backlight_off(server, front_screen(server), &animation);
	update_inhibitors(server);
	screen_list_set_shown(screens, server->visible && !server->menus.menu.open &&
					       (select || screens->shown));
	if (!server->visible || animation.next == NEVER)
		return screen_list_due(screens);
	return min_time(screen_list_due(screens), animation.next * LCDPROC_TICK_MS);
}
