/* SPDX-License-Identifier: MIT */
/* The commands that draw on a layer. */
#ifndef LCDMUX_DAEMON_SCENE_PAINT_H
#define LCDMUX_DAEMON_SCENE_PAINT_H

#include "daemon/scene/scene.h"

/* The owner is that of any widget which the command makes. */
int paint(struct scene *scene, int index, uint32_t owner, const struct command *command,
	  struct problem *problem);

#endif
