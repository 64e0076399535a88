/* SPDX-License-Identifier: MIT */
/* Flattens the layers into one picture. */
#ifndef LCDMUX_DAEMON_SCENE_COMPOSE_H
#define LCDMUX_DAEMON_SCENE_COMPOSE_H

#include "daemon/scene/scene.h"

/*
 * Redraws what is damaged, and adds that to `redrawn`. The picture is as large as the canvas, and
 * holds the last result.
 */
void compose(struct scene *scene, struct bitmap *picture, struct damage *redrawn);

#endif
