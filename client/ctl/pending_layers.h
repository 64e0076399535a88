/* SPDX-License-Identifier: MIT */
/* The layers as they will be once the open batch is applied. The daemon cannot say that yet. */
#ifndef LCDMUX_CLIENT_CTL_PENDING_LAYERS_H
#define LCDMUX_CLIENT_CTL_PENDING_LAYERS_H

#include "client/lib/lcdmux.h"
#include "protocol/common/problem.h"
#include "protocol/limits.h"

/* Starts zeroed. Each entry stands for at least one call of the batch. */
struct pending_layers {
	bool all_removed;
	int count;
	struct pending_layer {
		char name[LIMIT_NAME + 1];
		int size[2]; /* 0 once it is removed */
	} layers[LIMIT_BATCH];
};

void pending_layers_resize(struct pending_layers *pending, const char *name, const int size[2]);
void pending_layers_remove(struct pending_layers *pending, const char *name);
void pending_layers_remove_all(struct pending_layers *pending);

/* Gives 1 with the size, 0 if there will be no such layer, or the library's error. */
int pending_layers_find(const struct pending_layers *pending, struct lcdmux *lcd, const char *name,
			int size[2]);

#endif
