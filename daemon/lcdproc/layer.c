/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/layer.h"

/* No client can give a layer this name. */
#define OWN_NAME "(lcdproc)"

static int find(const struct scene *scene, const char *name)
{
	return scene_find(scene, span_of(name[0] ? name : OWN_NAME));
}

/* What lies past the far edges of the canvas is not counted. */
struct area lcdproc_layer_room(const struct scene *scene, const char *name)
{
	const int index = name[0] ? find(scene, name) : 0;
	struct area area = layer_area(scene->layers[max_int(index, 0)]);

	area.x1 = min_int(area.x1, scene->canvas.width);
	area.y1 = min_int(area.y1, scene->canvas.height);
	return area;
}

static void add_own_layer(struct scene *scene)
{
	struct layer *layer = layer_new(span_of(OWN_NAME), LAYER_NAMED, scene->canvas.width,
					scene->canvas.height);

	if (!layer)
		return;
	layer->owner = 0;
	layer->external = true;
	scene_put(scene, layer);
}

/* It keeps its serial, and with that its place among the layers of its z. */
static void arrange_own_layer(struct scene *scene, int index, bool raised)
{
	struct layer *layer;

	scene_stretch_layer(scene, index);
	layer = scene->layers[index]->raised == raised ? NULL : scene_take(scene, index);
	if (!layer)
		return;
	layer->raised = raised;
	scene_put(scene, layer);
}

static void arrange_declared_layer(struct scene *scene, int index, bool external, bool vacant)
{
	struct layer *layer = scene->layers[index];

	if (layer->external == external && layer->vacant == vacant)
		return;
	layer = scene_take(scene, index);
	if (!layer)
		return;
	layer->external = external;
	layer->vacant = vacant;
	layer_clear_marks(layer, bitmap_area(&layer->marks));
	scene_put(scene, layer);
}

static void release_layer(struct scene *scene, uint64_t serial)
{
	const int index = scene_find_serial(scene, serial);

	if (index > 0 && scene->layers[index]->kind == LAYER_DECLARED)
		arrange_declared_layer(scene, index, false, false);
	else if (index > 0)
		scene_remove(scene, index);
}

/* The serial of the layer that is wanted now, or 0. A reload may have named another. */
static uint64_t choose_layer(struct scene *scene, const char *name, bool vacant)
{
	int index;

	if (!name[0] && vacant)
		return 0;
	if (!name[0] && find(scene, name) < 0 && scene_has_room(scene))
		add_own_layer(scene);
	index = find(scene, name);
	return index < 0 ? 0 : scene->layers[index]->serial;
}

void lcdproc_layer_forget(struct lcdproc_layer *target)
{
	free(target->cells);
	target->cells = NULL;
}

/* Somebody else may have drawn on it, or changed its size. */
static struct layer *edit(struct lcdproc_layer *target, struct scene *scene, int index)
{
	struct layer *layer;

	if (scene->layers[index]->edits != target->edits)
		lcdproc_layer_forget(target);
	layer = scene_edit(scene, index);
	target->edits = scene->layers[index]->edits;
	return layer;
}

struct layer *lcdproc_layer_update(struct lcdproc_layer *target, struct scene *scene,
				   const char *name, enum lcdproc_content content)
{
	const bool vacant = content == CONTENT_NONE;
	const uint64_t serial = choose_layer(scene, name, vacant);

	if (target->serial && target->serial != serial)
		release_layer(scene, target->serial);
	if (target->serial != serial)
		lcdproc_layer_forget(target);
	target->serial = serial;
	if (!serial)
		return NULL;
	if (name[0])
		arrange_declared_layer(scene, find(scene, name), true, vacant);
	else
		arrange_own_layer(scene, find(scene, name), content == CONTENT_URGENT);
	return vacant ? NULL : edit(target, scene, find(scene, name));
}

/* Without memory for the cells, each grid is painted whole. */
static void start_blank(struct lcdproc_layer *target, struct scene *scene, struct layer *layer,
			const struct grid *grid)
{
	lcdproc_layer_forget(target);
	target->cells = calloc((size_t)grid->columns * grid->rows, sizeof(*target->cells));
	target->font_generation = grid->font->generation;
	bitmap_fill(&layer->marks, bitmap_area(&layer->marks), false);
	scene_damage(scene, layer, bitmap_area(&layer->marks));
}

void lcdproc_layer_paint(struct lcdproc_layer *target, struct scene *scene, struct layer *layer,
			 const struct grid *grid)
{
	if (!lcdproc_layer_is_painted(target, grid->font))
		start_blank(target, scene, layer, grid);
	for (int row = 0; row < grid->rows; row++) {
		const cell_dots *cells = grid->cells + row * grid->columns;
		cell_dots *old = target->cells ? target->cells + row * grid->columns : NULL;
		const size_t size = grid->columns * sizeof(*cells);
		struct area changed = { 0 };

		if (old && memcmp(old, cells, size) == 0)
			continue;
		for (int column = 0; column < grid->columns; column++)
			if (!old || old[column] != cells[column])
				changed = area_union(changed,
						     cell_paint(&grid->font->layout, cells[column],
								&layer->marks, column, row));
		if (old)
			memcpy(old, cells, size);
		scene_damage(scene, layer, changed);
	}
}

bool lcdproc_layer_can_show(const struct scene *scene, const char *name)
{
	const int index = find(scene, name);
	const struct layer *declared = name[0] && index >= 0 ? scene->layers[index] : NULL;
	struct area area = area_at(0, 0, scene->canvas.width, scene->canvas.height);

	if (index < 0 && (name[0] || !scene_has_room(scene)))
		return false;
	if (declared)
		area = area_intersect(area, layer_area(declared));
	for (int i = 0; i < scene->count; i++) {
		const struct layer *other = scene->layers[i];
		const bool stays_above =
			declared ? i > index && !(declared->dwell_ms && other->dwell_ms)
				 : other->z > 0;

		if (stays_above && scene_layer_hides(scene, other, area))
			return false;
	}
	return !area_is_empty(area) && !(declared && declared->hidden);
}
