/* SPDX-License-Identifier: MIT */
/* What time does to a scene, as of scene->now: layers expire, pages turn, widgets move. */
#ifndef LCDMUX_DAEMON_SCENE_TIMELINE_H
#define LCDMUX_DAEMON_SCENE_TIMELINE_H

#include "daemon/scene/scene.h"

/* Removes the layers whose ttl has run out, and turns a page whose dwell has. */
void timeline_expire(struct scene *scene);

/*
 * Moves the widgets that are due, after scene_update_visibility(). Time stands still for pages and
 * widgets that nobody can see, so they cause no wake-ups. Gives when the scene is next due.
 */
uint64_t timeline_animate(struct scene *scene, bool asleep);

/* The system's clock has been set, or its time zone changed. Clocks fall due at once. */
void timeline_read_wall_clock(struct scene *scene);

#endif
