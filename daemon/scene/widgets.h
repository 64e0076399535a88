/* SPDX-License-Identifier: MIT */
/* Puts widgets on layers, changes them and takes them off. Each layer must be safe to change. */
#ifndef LCDMUX_DAEMON_SCENE_WIDGETS_H
#define LCDMUX_DAEMON_SCENE_WIDGETS_H

#include "daemon/scene/scene.h"

/* The pen that a command asks for. With no font named: the normal one if `height` allows it. */
int widgets_choose_pen(const struct scene *scene, const struct command *command, int height,
		       struct pen *pen, struct problem *problem);

/* Makes the command's widget as it would be on that layer, but leaves the layer alone. */
int widgets_make(const struct scene *scene, const struct layer *layer,
		 const struct command *command, const struct widget *previous,
		 struct widget *widget, struct problem *problem);

/* Makes the command's widget, in place of the one with its name or, with none, at its corner. */
int widgets_add(struct scene *scene, struct layer *layer, uint32_t owner,
		const struct command *command, struct problem *problem);

int widgets_set(struct scene *scene, struct layer *layer, struct widget *widget, struct value value,
		struct problem *problem);
void widgets_remove(struct scene *scene, struct layer *layer, struct widget *widget);

/* A widget has come, changed or gone in that area: the marks there go, and it is drawn again. */
void widgets_expose(struct scene *scene, struct layer *layer, struct area area);

#endif
