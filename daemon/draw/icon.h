/* SPDX-License-Identifier: MIT */
/*
 * Icons by name. The large ones are glyphs of the fonts in the folder "icons", which are mapped
 * when the first is asked for. Without that folder there are only the small ones.
 */
#ifndef LCDMUX_DAEMON_DRAW_ICON_H
#define LCDMUX_DAEMON_DRAW_ICON_H

#include "daemon/draw/text.h"

/* The names in the order of strcmp(), and then an empty one. */
struct span icon_name(const struct fonts *fonts, size_t index);

/* Gives a copy of the name that lasts as long as the fonts, or an empty one if no icon has it. */
struct span icon_find(const struct fonts *fonts, struct span name);

/*
 * Paints the whole box, with the largest form of the icon that fits in its middle. A character
 * panel gets one cell. Where there is no form, the name's first letter stands in. The pen's font
 * is not used.
 */
void icon_draw(struct bitmap *bitmap, struct area box, struct pen pen, const struct fonts *fonts,
	       struct span name);

#endif
