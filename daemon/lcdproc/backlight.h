/* SPDX-License-Identifier: MIT */
/* What a client or a screen wants of the backlight. */
#ifndef LCDMUX_DAEMON_LCDPROC_BACKLIGHT_H
#define LCDMUX_DAEMON_LCDPROC_BACKLIGHT_H

#include "daemon/lcdproc/animation.h"

/* When zeroed it is "open", which leaves the choice to others. */
struct backlight_mode {
	bool is_set, off;
	enum { PATTERN_STEADY, PATTERN_BLINK, PATTERN_FLASH } pattern;
};

/* Takes one of the words on, off, toggle, blink, flash and open. */
int backlight_mode_set(struct backlight_mode *backlight, const char *word, struct problem *problem);

bool backlight_mode_is_off(struct backlight_mode backlight, struct animation *animation);

#endif
