/* SPDX-License-Identifier: MIT */
/* Flattens the layers into one picture. */
#ifndef LCDMUX_DAEMON_SCENE_COMPOSE_H
#define LCDMUX_DAEMON_SCENE_COMPOSE_H

#include "daemon/scene/scene.h"

/* Redraws what is dirty. The frame borrows the scene's bits. */
struct frame compose(struct scene *scene);

#endif
