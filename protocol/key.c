/* SPDX-License-Identifier: MIT */
#include "protocol/key.h"

#include <stdio.h>

#include "protocol/common/words.h"

/* clang-format off */
const char *const key_names[KEY_NAME_COUNT + 1] = {
	"up", "down", "left", "right", "enter", "escape",
	"0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
	"f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12",
	"home", "end", "page-up", "page-down", "backspace", "space", "tab",
	"plus", "minus", "star", "slash", "dot",
	"menu", "play", "pause", "stop", "next", "previous", "volume-up", "volume-down", "mute", "power",
	"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
	"n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z",
};
/* clang-format on */

int key_by_name(struct span name, struct problem *problem)
{
	char word[65];
	struct guess guess = { .word = word };

	snprintf(word, sizeof(word), "%.*s", SPAN_QUOTE(name));
	for (int key = 0; key < KEY_NAME_COUNT; key++) {
		if (name.size == strlen(word) && strcasecmp(word, key_names[key]) == 0)
			return key;
		if (key < KEY_NAME_A)
			guess_consider(&guess, key_names[key]);
	}
	problem_describe(
		problem,
		"there is no key '%s'; there are up, down, left, right, enter, escape, and "
		"those in lcdmux.conf(5)",
		word);
	guess_offer(&guess, problem);
	return -EINVAL;
}
