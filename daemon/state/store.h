/* SPDX-License-Identifier: MIT */
/* Keeps the state file in step with the scene, without holding up the loop. */
#ifndef LCDMUX_DAEMON_STATE_STORE_H
#define LCDMUX_DAEMON_STATE_STORE_H

#include <limits.h>
#include <uv.h>

#include "daemon/scene/scene.h"

struct store {
	struct scene *scene;
	struct log *log;
	char path[PANEL_PATH_SIZE]; /* empty when nothing is kept */
	uv_timer_t timer;
	uint32_t saved_hash; /* of what the file holds */
	bool dirty;	     /* the scene may differ from that */
	int last_error, retry_ms;

	/* The worker's, while there is a snapshot */
	uv_work_t work;
	struct {
		char path[PANEL_PATH_SIZE];
		struct scene *snapshot; /* the scene copies a layer of it before changing that */
		uint32_t hash;		/* of the file, before and after */
		int error;
		struct problem problem;
	} job;
};

void store_init(struct store *store, uv_loop_t *loop, struct scene *scene, struct log *log);

/*
 * Loads the scene from the file, and sets aside one that it cannot read. If something that is not
 * ours has that path, it says so and keeps nothing. Blocks.
 */
void store_open(struct store *store, const char *path);

/* Goes on in that file, if it is another. A state file that is there is set aside. */
void store_move(struct store *store, const char *path);

/* The last stage of the update pass. `changed` says that there is something new to save. */
void store_update(struct store *store, bool changed);

/* Writes what is unsaved, running the loop until it is, and then keeps nothing more. */
void store_close(struct store *store);

#endif
