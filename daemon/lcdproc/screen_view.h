/* SPDX-License-Identifier: MIT */
/* Draws a screen. */
#ifndef LCDMUX_DAEMON_LCDPROC_SCREEN_VIEW_H
#define LCDMUX_DAEMON_LCDPROC_SCREEN_VIEW_H

#include "daemon/lcdproc/grid.h"
#include "daemon/lcdproc/screen.h"

/* A screen that is taller than the view scrolls through its turn. Both times are in ticks. */
void screen_draw(const struct screen *screen, const struct view *display, uint64_t appeared,
		 int turn, bool heartbeat);

/*
 * For a display of one row, which clients seldom allow for. If the screen does not fit, this runs
 * its rows through the display, one after another. Otherwise it draws nothing, and gives false.
 */
bool screen_draw_ticker(const struct screen *screen, const struct view *display, uint64_t appeared);

#endif
