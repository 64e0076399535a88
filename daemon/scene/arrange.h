/* SPDX-License-Identifier: MIT */
/* The commands that add, change and remove layers. */
#ifndef LCDMUX_DAEMON_SCENE_ARRANGE_H
#define LCDMUX_DAEMON_SCENE_ARRANGE_H

#include "daemon/scene/actor.h"

int arrange_add(struct scene *scene, const struct actor *actor, const struct command *command,
		struct problem *problem);
int arrange_set(struct scene *scene, const struct actor *actor, const struct command *command,
		struct problem *problem);
int arrange_remove(struct scene *scene, const struct actor *actor, const struct command *command,
		   struct problem *problem);
int arrange_page(struct scene *scene, const struct actor *actor, const struct command *command,
		 struct problem *problem);

/* Adds or updates the layer at that position in the configuration, from a layer_add command. */
int arrange_declare(struct scene *scene, uint32_t owner, int position,
		    const struct command *command, struct problem *problem);

/* Removes the layers that an owner's clients have added. */
void arrange_remove_all(struct scene *scene, uint32_t owner);

/* Removes the layers that were bound to a connection. */
void arrange_disconnect(struct scene *scene, uint64_t connection);

/* Bound layers stay when their connections end. They are still not kept across a restart. */
void arrange_keep_bound_layers(struct scene *scene);

#endif
