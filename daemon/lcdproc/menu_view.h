/* SPDX-License-Identifier: MIT */
/* Draws the open menu or editor. */
#ifndef LCDMUX_DAEMON_LCDPROC_MENU_VIEW_H
#define LCDMUX_DAEMON_LCDPROC_MENU_VIEW_H

#include "daemon/lcdproc/grid.h"
#include "daemon/menu/menu.h"

/* Scrolls the selection into view. Long text has been moving since the tick `since`. */
void menu_view_draw(struct menu *menu, const struct view *view, uint64_t since);

#endif
