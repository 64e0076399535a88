/* SPDX-License-Identifier: MIT */
#include "client/web/keys.h"

#include <inttypes.h>
#include <stdio.h>

#define CURE ", so it needs lcdmux-web --keys"

/* Gives NULL for a command that has nothing to do with keys. */
static const char *reason_for(const struct command *command, bool whole)
{
	switch (command->op) {
	case OP_KEY:
		return "this presses a key";
	case OP_GRAB:
		return "this takes the keys";
	case OP_MENU:
	case OP_MENU_SET:
	case OP_MENU_CLOSE:
		return "a menu takes the keys";
	case OP_SUBSCRIBE:
		return command->events & (BIT(EVENT_KEY) | BIT(EVENT_BUTTON))
			       ? "this follows the keys"
			       : NULL;
	case OP_ALERT:
		if (!whole || !command_has(command, FIELD_SECONDS))
			return NULL;
		if (!command->ttl_ms)
			return "0 seconds dismiss an alert";
		return command->hold ? "hold with seconds can cut a held alert short" : NULL;
	default:
		return NULL;
	}
}

int keys_check(const struct command *command, bool whole, struct problem *problem)
{
	const char *reason = reason_for(command, whole);

	return reason ? FAIL(problem, EACCES, "%s" CURE, reason) : 0;
}

/* The name of a held alert's layer ends with a hash of its text, and with a character that no
 * client may put in a name. */
int keys_check_hold(struct span text, const struct lcdmux_value *layers, struct problem *problem)
{
	char end[16];

	snprintf(end, sizeof(end), "-%08" PRIx32 ")", span_hash(text));
	for (size_t i = 0; i < lcdmux_value_size(layers); i++) {
		const char *name =
			lcdmux_value_string(lcdmux_value_get(lcdmux_value_at(layers, i), "name"));

		if (name && strstr(name, end))
			return FAIL(problem, EACCES,
				    "an alert with this text is held already; this would replace "
				    "it" CURE);
	}
	return 0;
}
