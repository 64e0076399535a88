/* SPDX-License-Identifier: MIT */
/* The one executor, for commands from either protocol and from the state file. */
#ifndef LCDMUX_DAEMON_SCENE_EXECUTE_H
#define LCDMUX_DAEMON_SCENE_EXECUTE_H

#include "daemon/scene/actor.h"

/* Applies a command below OP_SCENE_COUNT whole, or fails and changes nothing. */
int execute(struct scene *scene, const struct actor *actor, const struct command *command,
	    struct problem *problem);

#endif
