/* SPDX-License-Identifier: MIT */
/* The look of a menu on a layer of its own, which it fills with marks and widgets. */
#ifndef LCDMUX_DAEMON_MENU_VIEW_H
#define LCDMUX_DAEMON_MENU_VIEW_H

#include "daemon/menu/menu.h"
#include "daemon/scene/scene.h"

enum { MENU_VALUE_SIZE = LIMIT_MENU_TEXT + 1 };

/* Fails if the font is unknown, or if the size leaves no room. An empty font is the default. */
int menu_view_check(const struct scene *scene, struct span font, int width, int height,
		    struct problem *problem);

/* Draws the open menu afresh. Text that was scrolling carries on if it is still there. */
void menu_view_paint(struct menu *menu, struct scene *scene, int index, struct span font);

/* An item's value as it is shown, with its unit. */
void menu_view_value(const struct item *item, char text[MENU_VALUE_SIZE]);

#endif
