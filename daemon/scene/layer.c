/* SPDX-License-Identifier: MIT */
#include "daemon/scene/layer.h"

#include <stdlib.h>

struct layer *layer_new(struct span name, enum layer_kind kind, int width, int height)
{
	struct layer model = {
		.name_hash = span_hash(name), .kind = kind, .owner = OWNER_ANYONE, .expires = NEVER
	};

	memcpy(model.name, name.data, min_size(name.size, LIMIT_NAME));
	return layer_copy(&model, width, height);
}

struct layer *layer_copy(const struct layer *layer, int width, int height)
{
	size_t widgets_size = layer->widget_count * sizeof(struct widget);
	struct layer *copy = malloc(sizeof(*copy));

	if (!copy)
		return NULL;
	*copy = *layer;
	copy->references = 1;
	copy->widgets = widgets_size ? malloc(widgets_size) : NULL;
	if (bitmap_allocate(&copy->picture, width, height) || (widgets_size && !copy->widgets)) {
		layer_unref(copy);
		return NULL;
	}
	if (widgets_size)
		memcpy(copy->widgets, layer->widgets, widgets_size);
	bitmap_blit(&copy->picture, bitmap_area(&copy->picture), 0, 0, &layer->picture, BLEND_COPY);
	return copy;
}

void layer_unref(struct layer *layer)
{
	if (--layer->references)
		return;
	free(layer->picture.bits);
	free(layer->widgets);
	free(layer);
}

struct widget *layer_find_widget(const struct layer *layer, struct area box)
{
	for (int i = 0; i < layer->widget_count; i++)
		if (layer->widgets[i].box.x0 == box.x0 && layer->widgets[i].box.y0 == box.y0)
			return &layer->widgets[i];
	return NULL;
}

struct widget *layer_add_widget(struct layer *layer)
{
	struct widget *widgets =
		realloc(layer->widgets, (layer->widget_count + 1) * sizeof(*widgets));

	if (!widgets)
		return NULL;
	layer->widgets = widgets;
	return &widgets[layer->widget_count++];
}

void layer_drop_widgets(struct layer *layer, struct area area)
{
	int kept = 0;

	for (int i = 0; i < layer->widget_count; i++) {
		struct area box =
			area_intersect(layer->widgets[i].box, bitmap_area(&layer->picture));

		if (!area_contains(area, box))
			layer->widgets[kept++] = layer->widgets[i];
	}
	layer->widget_count = kept;
}
