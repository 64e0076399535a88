/* SPDX-License-Identifier: MIT */
/* LCDproc's menu commands. Each client has a tree, whose root hangs under one top menu. */
#ifndef LCDMUX_DAEMON_LCDPROC_MENU_COMMANDS_H
#define LCDMUX_DAEMON_LCDPROC_MENU_COMMANDS_H

#include "daemon/lcdproc/client.h"
#include "daemon/menu/menu.h"

struct menus {
	struct item *top; /* lists the clients that have menus; escape opens it, or menu.main */
	struct menu menu;
};

int menus_init(struct menus *menus, struct problem *problem);
void menus_release(struct menus *menus);

/* A menu that is open stays where it is. Returns false if there is nothing to open. */
bool menus_open(struct menus *menus);

/* The five commands. Their words start after the command's name, and end with NULL. */
int menus_add_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem);
int menus_set_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem);
int menus_delete_item(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		      struct problem *problem);
int menus_go_to(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		struct problem *problem);
int menus_set_main(struct menus *menus, struct lcdproc_client *client, const char *const *words,
		   struct problem *problem);

void menus_remove_client(struct menus *menus, struct lcdproc_client *client);

#endif
