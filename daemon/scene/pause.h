/* SPDX-License-Identifier: MIT */
/* While pages are paused they do not turn by themselves. Keys and commands still turn them. */
#ifndef LCDMUX_DAEMON_SCENE_PAUSE_H
#define LCDMUX_DAEMON_SCENE_PAUSE_H

#include "daemon/scene/actor.h"

static inline bool pause_is_on(const struct scene *scene)
{
	return scene->now < scene->paused_until;
}

int pause_run(struct scene *scene, const struct actor *actor, const struct command *command,
	      struct problem *problem);

/* A key may have been meant for something else, so its pause ends by itself. */
void pause_by_key(struct scene *scene, bool on);

/* Shows the sign for pause or for play in a corner, for a moment. */
void pause_show_sign(struct scene *scene);

#endif
