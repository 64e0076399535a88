/* SPDX-License-Identifier: MIT */
#include "daemon/scene/compose.h"

/* The area lies within one strip of 8 rows. */
static void blend_layer(const struct layer *layer, struct bitmap *picture, struct area area)
{
	const unsigned int blend =
		(layer->inverted ? BLEND_INVERT : 0) | (layer->transparent ? BLEND_TRANSPARENT : 0);
	const int top = area.y0 - area.y0 % 8;
	uint8_t bits[LIMIT_SIDE];
	struct bitmap strip = { area.x1 - area.x0, 8, bits };

	if (!layer->widget_count) {
		bitmap_blit(picture, area, layer->x, layer->y, &layer->marks, blend);
		return;
	}
	memset(bits, 0, strip.width);
	layer_render(layer, &strip, area_move(area, -area.x0, -top), layer->x - area.x0,
		     layer->y - top);
	bitmap_blit(picture, area, area.x0, top, &strip, blend);
}

/* Starts from the highest layer that hides all below it. Base always does. */
static void compose_area(struct scene *scene, struct bitmap *picture, struct area area)
{
	int lowest = scene->count - 1;

	while (lowest && !scene_layer_hides(scene, scene->layers[lowest], area))
		lowest--;
	for (int i = lowest; i < scene->count; i++) {
		const struct layer *layer = scene->layers[i];
		const struct area part = area_intersect(layer_area(layer), area);

		if (area_is_empty(part) || !scene_shows(scene, layer))
			continue;
		blend_layer(layer, picture, part);
		scene->blends++;
	}
}

void compose(struct scene *scene, struct bitmap *picture, struct damage *redrawn)
{
	for (int strip = scene->damage.first; strip < scene->damage.end; strip++) {
		const struct area area = area_intersect(damage_in_strip(&scene->damage, strip),
							bitmap_area(picture));

		if (!area_is_empty(area))
			compose_area(scene, picture, area);
		damage_add(redrawn, area);
	}
	damage_clear(&scene->damage);
}
