/* SPDX-License-Identifier: MIT */
/* Fits the scene to a panel, as it would come back from the state file on that panel. */
#ifndef LCDMUX_DAEMON_SCENE_RECONFIGURE_H
#define LCDMUX_DAEMON_SCENE_RECONFIGURE_H

#include "daemon/scene/scene.h"

/* Base keeps the marks that still fit. Call it inside a transaction: it may fail half way. */
int reconfigure_canvas(struct scene *scene, struct canvas canvas, struct problem *problem);

#endif
