/* SPDX-License-Identifier: MIT */
/*
 * The model of what LCDproc's clients own. Lines and keys only change the model. Each call of
 * lcdproc_server_update() derives the layer's place, its picture and the backlight from it.
 * It does no I/O, and its times are milliseconds since the daemon started.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_SERVER_H
#define LCDMUX_DAEMON_LCDPROC_SERVER_H

#include "daemon/config/config.h"
#include "daemon/input/router.h"
#include "daemon/lcdproc/layer.h"
#include "daemon/lcdproc/menu_commands.h"
#include "daemon/lcdproc/screen_list.h"
#include "daemon/output/output.h"

struct lcdproc_server {
	struct output *output;
	struct scene *scene;
	const struct lcdproc_config *config;
	struct lcdproc_clients clients;
	struct screen_list screens;
	struct lcdproc_layer target;
	struct cell_font font;

	bool client_activity;  /* since the last update, a client has done more than ping */
	bool rotate_setting;   /* the configuration's, which the enter key overrides */
	uint64_t notice_until; /* the tick at which "Hold" or "Rotate" disappears */

	/* As of the last update. */
	bool visible;	       /* the layer can be seen, and the panel is awake */
	uint64_t tick;	       /* of the picture; it stands still while that is not visible */
	uint64_t alert_serial; /* of the screen, if that was an alert; or 0 */
	uint64_t menu_revision;
	uint64_t menu_tick; /* when that revision came */

	/* As of the last drawing. */
	const struct screen *drawn; /* NULL for the menu; only for comparing */
	uint64_t drawn_since;	    /* when that had appeared */
	uint64_t next_drawing;	    /* the tick from which the picture is out of date, or NEVER */

	/* Of the last key: which handler took it, how often it has repeated, and if a knob sent it.
	 */
	size_t key_handler;
	int repeats;
	bool turn;

	struct menus menus;
};

int lcdproc_server_init(struct lcdproc_server *server, struct problem *problem);

/* All clients must have been removed. */
void lcdproc_server_release(struct lcdproc_server *server);

/* Call it before an update: a reload brings another configuration. */
void lcdproc_server_sync(struct lcdproc_server *server, struct output *output,
			 const struct lcdproc_config *config, uint64_t now);

/* The same before any line, key or departure. The next update then draws afresh. */
void lcdproc_server_edit(struct lcdproc_server *server, struct output *output,
			 const struct lcdproc_config *config, uint64_t now);

void lcdproc_server_add_client(struct lcdproc_server *server, struct lcdproc_client *client,
			       struct buffer *output);
void lcdproc_server_remove_client(struct lcdproc_server *server, struct lcdproc_client *client);

/* Whether the menu has opened or taken a key since the last update. */
static inline bool lcdproc_server_has_menu_step(const struct lcdproc_server *server)
{
	return server->menus.menu.open && server->menus.menu.revision != server->menu_revision;
}

/* Returns whether the key was handled. `in_front` says that the layer can be seen. */
bool lcdproc_server_handle_key(struct lcdproc_server *server, struct keystroke stroke,
			       bool in_front);

/*
 * Selects the screen if `select` is true, draws, and tells clients whether they are shown. Returns
 * the time at which it must be called again, or NEVER.
 */
uint64_t lcdproc_server_update(struct lcdproc_server *server, bool select);

#endif
