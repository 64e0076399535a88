/* SPDX-License-Identifier: MIT */
/*
 * In formats 1 and 2 a layer's picture also holds the dots of its widgets, with whatever was drawn
 * over them. Today only the latter is kept, so it is found by drawing each widget and comparing.
 */
#ifndef LCDMUX_DAEMON_STATE_MIGRATE_H
#define LCDMUX_DAEMON_STATE_MIGRATE_H

#include "daemon/scene/scene.h"

/* Starts zeroed. */
struct migration {
	bool same_size;	       /* the file is from a canvas as large as the present one */
	struct bitmap picture; /* of the layer whose records are being read */
};

/* Call it after each call of such a file has been executed. Gives 0 or -ENOMEM. */
int migration_follow(struct migration *migration, struct scene *scene,
		     const struct command *command);
void migration_release(struct migration *migration);

#endif
