/* SPDX-License-Identifier: MIT */
/* The icons that are characters of the fonts 6x8 and 8x8, for low boxes and character panels. */
#ifndef LCDMUX_DAEMON_DRAW_SMALL_ICONS_H
#define LCDMUX_DAEMON_DRAW_SMALL_ICONS_H

#include "protocol/common/basics.h"

/* The character of that very name, or 0. */
int32_t small_icon_find(struct span name);

/* The same, but a variant such as "play-circle-fill" gets the character of the plain icon. */
int32_t small_icon_find_like(struct span name);

/* The table's copy of that very name, or NULL. */
const char *small_icon_own_name(struct span name);

/* The names in order, and then NULL. */
const char *small_icon_name(size_t index);

#endif
