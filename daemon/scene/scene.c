/* SPDX-License-Identifier: MIT */
#include "daemon/scene/scene.h"

#include <limits.h>

int scene_init(struct scene *scene, const struct fonts *fonts, struct canvas canvas,
	       struct look look)
{
	struct layer *base = layer_new(span_of(BASE_NAME), LAYER_BASE, canvas.width, canvas.height);

	*scene = (struct scene){ .canvas = canvas,
				 .fonts = fonts,
				 .look = look,
				 .initial_look = look,
				 .wall_offset = realtime_ms() };
	if (!base)
		return -ENOMEM;
	base->z = INT_MIN;
	scene_put(scene, base);
	return 0;
}

void scene_release(struct scene *scene)
{
	while (scene->count)
		layer_unref(scene->layers[--scene->count]);
}

static struct area on_canvas(const struct scene *scene, const struct layer *layer, struct area area)
{
	area = area_intersect(area_move(area, layer->x, layer->y), layer_area(layer));
	return area_intersect(area, area_at(0, 0, scene->canvas.width, scene->canvas.height));
}

void scene_damage(struct scene *scene, const struct layer *layer, struct area area)
{
	/* Of a declared layer that a dialect draws, it is still kept whether it is hidden. */
	if (layer_is_persistent(layer) || layer->kind == LAYER_DECLARED)
		scene->changes |= CHANGE_PERSISTENT;
	area = on_canvas(scene, layer, area);
	if (area_is_empty(area) || !scene_shows(scene, layer))
		return;
	damage_add(&scene->damage, area);
	scene->changes |= CHANGE_DRAWN;
	scene->damage_count++;
}

static void damage_whole(struct scene *scene, const struct layer *layer)
{
	scene_damage(scene, layer, bitmap_area(&layer->marks));
}

void scene_set_look(struct scene *scene, struct look look)
{
	if (!look_equals(&scene->look, &look))
		scene->changes |= CHANGE_PERSISTENT;
	scene->look = look;
}

int scene_find(const struct scene *scene, struct span name)
{
	uint32_t hash = span_hash(name);

	for (int i = 0; i < scene->count; i++)
		if (scene->layers[i]->name_hash == hash && span_is(name, scene->layers[i]->name))
			return i;
	return -ENOENT;
}

int scene_find_serial(const struct scene *scene, uint64_t serial)
{
	for (int i = 0; i < scene->count && serial; i++)
		if (scene->layers[i]->serial == serial)
			return i;
	return -ENOENT;
}

const struct layer *scene_page(const struct scene *scene)
{
	const int index = scene_find_serial(scene, scene->page);

	return index < 0 ? NULL : scene->layers[index];
}

void scene_show_page(struct scene *scene, const struct layer *page)
{
	const struct layer *present = scene_page(scene);

	if (present)
		damage_whole(scene, present);
	scene->page = page ? page->serial : 0;
	if (page) {
		scene->page_until = scene->now + page->dwell_ms;
		damage_whole(scene, page);
	}
}

/* The first page from that index on, going round the stack by steps of 1 or -1; or NULL. */
static const struct layer *next_page(const struct scene *scene, int from, int step)
{
	for (int i = 0; i < scene->count; i++) {
		const struct layer *layer =
			scene->layers[(from + i * step + scene->count) % scene->count];

		if (layer_is_page(layer))
			return layer;
	}
	return NULL;
}

void scene_turn_page(struct scene *scene, bool forwards)
{
	const int step = forwards ? 1 : -1;

	scene_show_page(
		scene,
		next_page(scene, max_int(scene_find_serial(scene, scene->page), 0) + step, step));
}

/* Declared layers come first, as they do at a start, however late a reload brought them. */
static bool comes_after(const struct layer *a, const struct layer *b)
{
	if (a->kind != b->kind)
		return b->kind == LAYER_DECLARED;
	return a->kind == LAYER_DECLARED ? a->declared_at > b->declared_at : a->serial > b->serial;
}

void scene_show_first_page(struct scene *scene)
{
	const struct layer *first = NULL;

	for (int i = 0; i < scene->count; i++)
		if (layer_is_page(scene->layers[i]) &&
		    (!first || comes_after(first, scene->layers[i])))
			first = scene->layers[i];
	scene_show_page(scene, first);
}

int scene_count_pages(const struct scene *scene)
{
	int pages = 0;

	for (int i = 0; i < scene->count; i++)
		pages += layer_is_page(scene->layers[i]);
	return pages;
}

/* While there are pages, one of them has the turn. A shorter dwell holds at once. */
static void choose_page(struct scene *scene, int from)
{
	const struct layer *page = scene_page(scene);

	if (!page || !layer_is_page(page))
		scene_show_page(scene, next_page(scene, from, 1));
	else if (scene->page_until != NEVER)
		scene->page_until = min_time(scene->page_until, scene->now + page->dwell_ms);
}

/* The area is in the layer's coordinates. */
static bool is_visible(const struct scene *scene, int index, struct area area)
{
	area = on_canvas(scene, scene->layers[index], area);
	if (area_is_empty(area) || !scene_shows(scene, scene->layers[index]))
		return false;
	for (int above = index + 1; above < scene->count; above++)
		if (scene_layer_hides(scene, scene->layers[above], area))
			return false;
	return true;
}

static bool is_under_a_widget(const struct layer *layer, int index)
{
	for (int above = index + 1; above < layer->widget_count; above++)
		if (area_contains(layer->widgets[above].box, layer->widgets[index].box))
			return true;
	return false;
}

void scene_update_visibility(struct scene *scene)
{
	for (int i = 0; i < scene->count; i++) {
		struct layer *layer = scene->layers[i];

		layer->visible = is_visible(scene, i, bitmap_area(&layer->marks));
		for (int w = 0; w < layer->widget_count; w++)
			layer->widgets[w].visible = layer->visible &&
						    !is_under_a_widget(layer, w) &&
						    is_visible(scene, i, layer->widgets[w].box);
	}
}

static bool lies_above(const struct layer *a, const struct layer *b)
{
	if (a->z != b->z)
		return a->z > b->z;
	if (a->raised != b->raised)
		return a->raised;
	return a->held ? comes_after(b, a) : comes_after(a, b);
}

bool scene_has_room(const struct scene *scene)
{
	int top = scene->count - 1;

	while (scene->layers[top]->kind == LAYER_ALERT)
		top--;
	return top < LIMIT_LAYERS;
}

struct layer *scene_edit(struct scene *scene, int index)
{
	struct layer *layer = scene->layers[index], *copy;

	layer->edits++;
	if (layer->references == 1)
		return layer;
	copy = layer_copy(layer);
	if (copy) {
		scene->layers[index] = copy;
		layer_unref(layer);
	}
	return copy;
}

static struct layer *unstack(struct scene *scene, int index)
{
	struct layer *layer = scene->layers[index];

	damage_whole(scene, layer);
	for (scene->count--; index < scene->count; index++)
		scene->layers[index] = scene->layers[index + 1];
	return layer;
}

struct layer *scene_take(struct scene *scene, int index)
{
	return scene_edit(scene, index) ? unstack(scene, index) : NULL;
}

void scene_put(struct scene *scene, struct layer *layer)
{
	int index = scene->count++;

	if (!layer->serial)
		layer->serial = ++scene->last_serial;
	for (; index && lies_above(scene->layers[index - 1], layer); index--)
		scene->layers[index] = scene->layers[index - 1];
	scene->layers[index] = layer;
	damage_whole(scene, layer);
	choose_page(scene, index);
}

void scene_remove(struct scene *scene, int index)
{
	layer_unref(unstack(scene, index));
	choose_page(scene, index);
}

void scene_stretch_layer(struct scene *scene, int index)
{
	const struct canvas canvas = scene->canvas;
	struct layer *layer = scene->layers[index];

	if (layer->marks.width == canvas.width && layer->marks.height == canvas.height)
		return;
	layer = scene_take(scene, index);
	if (!layer)
		return;
	layer_resize(layer, canvas.width, canvas.height);
	scene_put(scene, layer);
}

void scene_snapshot(struct scene *scene, struct scene *snapshot)
{
	*snapshot = *scene;
	for (int i = 0; i < scene->count; i++)
		scene->layers[i]->references++;
}

void scene_begin(struct scene *scene, struct scene *saved)
{
	scene->batches++;
	scene_snapshot(scene, saved);
	scene->before = saved;
}

int scene_end(struct scene *scene, struct scene *saved, int error)
{
	scene->before = NULL;
	scene_release(error ? scene : saved);
	if (error)
		*scene = *saved;
	return error;
}
