/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/backlight.h"

#include "protocol/lcdproc/line.h"

int backlight_mode_set(struct backlight_mode *backlight, const char *word, struct problem *problem)
{
	enum { ON, OFF, TOGGLE, BLINK, FLASH, OPEN };
	static const char *const words[] = {
		"on", "off", "toggle", "blink", "flash", "open", NULL
	};
	const int mode = lcdproc_choose(word, words, "backlight mode", problem);

	if (mode < 0)
		return mode;
	if (mode == BLINK || mode == FLASH)
		backlight->pattern = mode == BLINK ? PATTERN_BLINK : PATTERN_FLASH;
	else
		*backlight = (struct backlight_mode){ .off = mode == OFF ||
							     (mode == TOGGLE && !backlight->off) };
	backlight->is_set = mode != OPEN;
	return 0;
}

bool backlight_mode_is_off(struct backlight_mode backlight, struct animation *animation)
{
	if (backlight.pattern == PATTERN_BLINK)
		return backlight.off != animation_pulse(animation, 2, 16);
	if (backlight.pattern == PATTERN_FLASH)
		return backlight.off != animation_pulse(animation, 1, 8);
	return backlight.off;
}
