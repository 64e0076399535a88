/* SPDX-License-Identifier: MIT */
/* The keys that people can press. A key is its index in key_names. */
#ifndef LCDMUX_PROTOCOL_KEY_H
#define LCDMUX_PROTOCOL_KEY_H

#include "protocol/common/problem.h"

/* The first six, which every keypad should have. */
enum { KEY_NAME_UP, KEY_NAME_DOWN, KEY_NAME_LEFT, KEY_NAME_RIGHT, KEY_NAME_ENTER, KEY_NAME_ESCAPE };

/* Those that move further through a menu. */
enum { KEY_NAME_HOME = 28, KEY_NAME_END, KEY_NAME_PAGE_UP, KEY_NAME_PAGE_DOWN };

/* The letters come last. Only the configuration and clients name them, and no keyboard sends one.
 */
enum { KEY_NAME_A = 50, KEY_NAME_COUNT = KEY_NAME_A + 26, NO_KEY = -1 };

/* Ends with NULL. */
extern const char *const key_names[KEY_NAME_COUNT + 1];

/* Gives the key of that name, in any letter case, or -EINVAL. */
int key_by_name(struct span name, struct problem *problem);

#endif
