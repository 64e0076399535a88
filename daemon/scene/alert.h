/* SPDX-License-Identifier: MIT */
/*
 * The layers above all others. Each alert is one, with a widget that fills it. Held alerts lie with
 * the oldest on top. Over them lies the one passing alert, or the message that stays after exit.
 */
#ifndef LCDMUX_DAEMON_SCENE_ALERT_H
#define LCDMUX_DAEMON_SCENE_ALERT_H

#include "daemon/scene/actor.h"

/*
 * A passing alert replaces the one before it, and a held one replaces its owner's of the same text.
 * Zero seconds only takes away: the alert on show, or with `hold` the held ones of that text.
 */
int alert_run(struct scene *scene, const struct actor *actor, const struct command *command,
	      struct problem *problem);

/* Whether the alert on show is a held one. */
static inline bool alert_awaits_key(const struct scene *scene)
{
	return scene->layers[scene->count - 1]->held;
}

/* Takes away the alert on show. There must be one. */
void alert_dismiss(struct scene *scene);

int alert_count_held(const struct scene *scene);

/* Covers everything for good, with the text alone, which may be empty. */
int alert_show_exit_message(struct scene *scene, struct span text, struct problem *problem);

#endif
