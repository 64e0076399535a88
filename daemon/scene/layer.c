/* SPDX-License-Identifier: MIT */
#include "daemon/scene/layer.h"

struct layer *layer_new(struct span name, enum layer_kind kind, int width, int height)
{
	struct layer *layer = malloc(sizeof(*layer));

	if (!layer)
		return NULL;
	*layer = (struct layer){
		.name_hash = span_hash(name), .kind = kind, .owner = OWNER_ANYONE, .references = 1
	};
	memcpy(layer->name, name.data, min_size(name.size, LIMIT_NAME));
	if (bitmap_allocate(&layer->marks, width, height) == 0)
		return layer;
	free(layer);
	return NULL;
}

static int copy_plane(struct bitmap *copy, const struct bitmap *plane, int width, int height,
		      bool padding)
{
	/* Each batch copies the layers that it changes, so this case is not cleared first. */
	if (plane->bits && plane->width == width && plane->height == height) {
		*copy = (struct bitmap){ width, height, malloc(bitmap_size(plane)) };
		if (copy->bits)
			memcpy(copy->bits, plane->bits, bitmap_size(plane));
		return copy->bits ? 0 : -ENOMEM;
	}
	if (bitmap_allocate(copy, width, height))
		return -ENOMEM;
	if (padding)
		bitmap_fill(copy, bitmap_area(copy), true);
	if (plane->bits)
		bitmap_blit(copy, bitmap_area(copy), 0, 0, plane, BLEND_COPY);
	return 0;
}

static void free_marks(struct layer *layer)
{
	free(layer->marks.bits);
	free(layer->mask.bits);
	free(layer->letters);
}

/* Gives a shallow copy marks of its own. After a failure it has none to free. */
static int copy_marks(struct layer *copy, const struct layer *layer, int width, int height)
{
	if (copy_plane(&copy->marks, &layer->marks, width, height, false))
		return -ENOMEM;
	if (layer->mask.bits && copy_plane(&copy->mask, &layer->mask, width, height, true)) {
		free(copy->marks.bits);
		return -ENOMEM;
	}
	copy->letters = letter_grid_copy(layer->letters, &copy->marks);
	return 0;
}

struct layer *layer_copy(const struct layer *layer)
{
	const int count = layer->widget_count;
	struct widget *widgets = count ? malloc(count * sizeof(*widgets)) : NULL;
	struct layer *copy = malloc(sizeof(*copy));

	if (copy)
		*copy = *layer;
	if (!copy || (count && !widgets) ||
	    copy_marks(copy, layer, layer->marks.width, layer->marks.height)) {
		free(widgets);
		free(copy);
		return NULL;
	}
	copy->references = 1;
	copy->widgets = widgets;
	for (int i = 0; i < count; i++) {
		widgets[i] = layer->widgets[i];
		widget_retain(&widgets[i]);
	}
	return copy;
}

void layer_unref(struct layer *layer)
{
	if (--layer->references)
		return;
	for (int i = 0; i < layer->widget_count; i++)
		widget_release(&layer->widgets[i]);
	free_marks(layer);
	free(layer->widgets);
	free(layer);
}

int layer_resize(struct layer *layer, int width, int height)
{
	struct layer resized = *layer;

	if (width == layer->marks.width && height == layer->marks.height)
		return 0;
	if (copy_marks(&resized, layer, width, height))
		return -ENOMEM;
	free_marks(layer);
	*layer = resized;
	for (int i = 0; i < layer->widget_count; i++)
		widget_confine(&layer->widgets[i], width, height);
	return 0;
}

int layer_prepare_mask(struct layer *layer)
{
	const struct bitmap none = { 0 };

	if (!layer->widget_count || layer->mask.bits)
		return 0;
	return copy_plane(&layer->mask, &none, layer->marks.width, layer->marks.height, true);
}

void layer_clear_marks(struct layer *layer, struct area area)
{
	bitmap_fill(&layer->marks, area, false);
	if (layer->mask.bits)
		bitmap_fill(&layer->mask, area, true);
	if (layer->letters)
		letter_grid_clear(layer->letters, area);
}

void layer_render(const struct layer *layer, struct bitmap *target, struct area clip, int x, int y)
{
	clip = area_intersect(clip, area_move(bitmap_area(&layer->marks), x, y));
	bitmap_fill(target, clip, false);
	for (int i = 0; i < layer->widget_count; i++)
		widget_blit(&layer->widgets[i], target, clip, x, y);
	if (layer->mask.bits)
		bitmap_blit(target, clip, x, y, &layer->mask, BLEND_INVERT | BLEND_ERASE);
	bitmap_blit(target, clip, x, y, &layer->marks, BLEND_TRANSPARENT);
}

struct widget *layer_find_widget(const struct layer *layer, struct span name)
{
	uint32_t hash;

	if (!layer->widget_count || !name.size)
		return NULL;
	hash = span_hash(name);
	for (int i = 0; i < layer->widget_count; i++)
		if (layer->widgets[i].name_hash == hash && span_is(name, layer->widgets[i].name))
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

void layer_remove_widget(struct layer *layer, struct widget *widget)
{
	widget_release(widget);
	layer->widget_count--;
	memmove(widget, widget + 1,
		(layer->widgets + layer->widget_count - widget) * sizeof(*widget));
	/* Without widgets the mask is neither kept up nor saved. */
	if (!layer->widget_count) {
		free(layer->mask.bits);
		layer->mask = (struct bitmap){ 0 };
	}
}

void layer_remove_covered_widgets(struct layer *layer, struct area area,
				  const struct widget *spared)
{
	for (int i = layer->widget_count - 1; i >= 0; i--) {
		struct widget *widget = &layer->widgets[i];

		if (widget != spared &&
		    area_contains(area, area_intersect(widget->box, bitmap_area(&layer->marks))))
			layer_remove_widget(layer, widget);
	}
}
