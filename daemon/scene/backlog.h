/* SPDX-License-Identifier: MIT */
/*
 * Caps the drawing in one turn of the loop. A short message can leave many widgets to be drawn, as
 * a line for each of many full logs does. Past the cap they are a backlog, which is drawn a part at
 * a time. No picture is composed until it has gone.
 */
#ifndef LCDMUX_DAEMON_SCENE_BACKLOG_H
#define LCDMUX_DAEMON_SCENE_BACKLOG_H

#include "daemon/scene/scene.h"

/* For after any widgets may have lost their dots. */
void backlog_check(struct scene *scene);

/* The same for one widget, which is quick if that is cheap to draw. */
void backlog_check_widget(struct scene *scene, const struct widget *widget);

/* The stage of the update pass that draws the next part. Gives whether that ended a backlog. */
bool backlog_draw(struct scene *scene);

#endif
