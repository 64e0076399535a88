/* SPDX-License-Identifier: MIT */
#include "client/ctl/pending_layers.h"

#include <stdio.h>

#include "client/ctl/reply.h"

static int index_of(const struct pending_layers *pending, const char *name)
{
	int index = 0;

	while (index < pending->count && strcmp(pending->layers[index].name, name) != 0)
		index++;
	return index;
}

void pending_layers_resize(struct pending_layers *pending, const char *name, const int size[2])
{
	int index = index_of(pending, name);

	if (index == LIMIT_BATCH)
		return;
	pending->count += index == pending->count;
	pending->layers[index] = (struct pending_layer){ .size = { size[0], size[1] } };
	snprintf(pending->layers[index].name, sizeof(pending->layers[index].name), "%s", name);
}

void pending_layers_remove(struct pending_layers *pending, const char *name)
{
	pending_layers_resize(pending, name, (int[2]){ 0 });
}

void pending_layers_remove_all(struct pending_layers *pending)
{
	pending->all_removed = true;
	pending->count = 0;
}

int pending_layers_find(const struct pending_layers *pending, struct lcdmux *lcd, const char *name,
			int size[2])
{
	const struct lcdmux_value *layers;
	int index = index_of(pending, name), error;

	if (index < pending->count) {
		memcpy(size, pending->layers[index].size, sizeof(pending->layers[index].size));
		return size[0] != 0;
	}
	error = lcdmux_layer_list(lcd, &layers);
	if (error)
		return error;
	for (size_t i = 0; i < lcdmux_value_size(layers); i++) {
		const struct lcdmux_value *layer = lcdmux_value_at(layers, i);

		if (reply_is(layer, "name", name)) {
			size[0] = reply_integer(layer, "width", 1, LIMIT_SIDE);
			size[1] = reply_integer(layer, "height", 1, LIMIT_SIDE);
			return !(pending->all_removed && reply_is(layer, "kind", "named"));
		}
	}
	return 0;
}
