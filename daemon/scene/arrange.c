/* SPDX-License-Identifier: MIT */
#include "daemon/scene/arrange.h"

#include "daemon/scene/backlog.h"

static int given_or(const struct command *command, enum field field, int given, int otherwise)
{
	return command_has(command, field) ? given : otherwise;
}

/* A new layer reaches from its place to the far corner of the canvas. */
static struct area choose_area(const struct scene *scene, const struct layer *old,
			       const struct command *command)
{
	const struct canvas canvas = scene->canvas;
	int x = given_or(command, FIELD_X, command->x, old ? old->x : 0);
	int y = given_or(command, FIELD_Y, command->y, old ? old->y : 0);
	int width, height;

	pen_snap((struct pen){ .cells = canvas.cells }, &x, &y);
	width = old ? old->marks.width : canvas.width - (x > 0 && x < canvas.width ? x : 0);
	height = old ? old->marks.height : canvas.height - (y > 0 && y < canvas.height ? y : 0);
	return area_at(x, y, given_or(command, FIELD_WIDTH, command->width, width),
		       given_or(command, FIELD_HEIGHT, command->height, height));
}

static size_t memory_per_owner(struct canvas canvas)
{
	const size_t canvases =
		LIMIT_CANVASES_PER_OWNER * bitmap_bytes(canvas.width, canvas.height);

	return canvases > LIMIT_LAYER_MEMORY_PER_OWNER ? canvases : LIMIT_LAYER_MEMORY_PER_OWNER;
}

/*
 * The counts leave out the layer that is about to be replaced. Layers that were made on a larger
 * panel may take more memory than this one allows, so only growth is refused.
 */
static int check_quota(const struct scene *scene, const struct layer *old, uint32_t owner,
		       struct area area, bool restored, struct problem *problem)
{
	const size_t size = bitmap_bytes(area.x1 - area.x0, area.y1 - area.y0);
	const size_t share = memory_per_owner(scene->canvas);
	const bool grows = !restored && (!old || size > bitmap_size(&old->marks));
	size_t memory = size, owned_memory = size;
	int in_all = 0, owned = 0;

	for (int i = 1; i < scene->count; i++) {
		const struct layer *layer = scene->layers[i];

		if (layer != old && layer->kind != LAYER_ALERT) {
			in_all++;
			owned += layer->owner == owner;
			memory += bitmap_size(&layer->marks);
			owned_memory += layer->owner == owner ? bitmap_size(&layer->marks) : 0;
		}
	}
	if (in_all >= LIMIT_LAYERS || owned >= LIMIT_LAYERS_PER_OWNER)
		return FAIL(problem, ENOSPC,
			    "there may be %d layers for each owner and %d in all; remove one",
			    LIMIT_LAYERS_PER_OWNER, LIMIT_LAYERS);
	if (grows && (memory > LIMIT_OWNERS_SHARES * share || owned_memory > share))
		return FAIL(problem, ENOSPC,
			    "layers may take %zu KiB for each owner and %zu KiB in all; remove or "
			    "shrink one",
			    share / 1024, LIMIT_OWNERS_SHARES * share / 1024);
	return 0;
}

/* What the command leaves out stays as it was, but layer_add always states the lifetime. */
static void apply_options(const struct scene *scene, const struct actor *actor, struct layer *layer,
			  const struct command *command)
{
	bool adding = command->op == OP_LAYER_ADD;

	layer->z = given_or(command, FIELD_Z, command->z, layer->z);
	layer->transparent =
		given_or(command, FIELD_TRANSPARENT, command->transparent, layer->transparent);
	layer->hidden = given_or(command, FIELD_HIDDEN, command->hidden, layer->hidden);
	layer->inverted = given_or(command, FIELD_INVERSE, command->inverse, layer->inverted);
	layer->dwell_ms = given_or(command, FIELD_DWELL, command->dwell_ms, layer->dwell_ms);
	if (adding || command_has(command, FIELD_TTL)) {
		layer->ttl_ms = command->ttl_ms;
		layer->renewed = (int64_t)scene->now - command->age_ms;
	}
	if (adding || command_has(command, FIELD_BOUND))
		layer->connection = command->bound ? actor->connection : 0;
}

/* A negative index makes a new layer. */
static int place(struct scene *scene, const struct actor *actor, int index,
		 const struct command *command, struct problem *problem)
{
	struct layer *old = index < 0 ? NULL : scene->layers[index];
	struct area area = choose_area(scene, old, command);
	int width = area.x1 - area.x0, height = area.y1 - area.y0;
	const bool resized = old && (width != old->marks.width || height != old->marks.height);
	uint32_t owner = old ? old->owner : actor->owner;
	int error = check_quota(scene, old, owner, area, command->restored, problem);
	struct layer *layer;

	if (width * height > LIMIT_DOTS)
		return FAIL(problem, EINVAL, "a layer may have %d dots, and %dx%d is more",
			    LIMIT_DOTS, width, height);
	if (error)
		return error;
	if (old && old->kind == LAYER_DECLARED && (command->ttl_ms || command->bound))
		return FAIL(problem, EACCES,
			    "layer '%s' is declared in the configuration, and lasts", old->name);
	layer = old ? scene_take(scene, index)
		    : layer_new(command->text, LAYER_NAMED, width, height);
	if (!layer)
		return problem_no_memory(problem);
	error = layer_resize(layer, width, height);
	if (!error) {
		layer->x = area.x0;
		layer->y = area.y0;
		layer->owner = owner;
		apply_options(scene, actor, layer, command);
	}
	scene_put(scene, layer);
	if (resized)
		backlog_check(scene);
	return error ? problem_no_memory(problem) : 0;
}

static int find_named(const struct scene *scene, const struct actor *actor, struct span name,
		      struct problem *problem)
{
	if (!name_is_valid(name))
		return FAIL(problem, EINVAL, "'%.*s' will not do; " NAME_RULE, SPAN_QUOTE(name));
	if (span_is(name, BASE_NAME))
		return FAIL(problem, EINVAL, "layer 'base' is always there, under all others");
	return actor_find_layer(actor, scene, name, problem);
}

int arrange_add(struct scene *scene, const struct actor *actor, const struct command *command,
		struct problem *problem)
{
	int index = find_named(scene, actor, command->text, problem);

	return index >= 0 || index == -ENOENT ? place(scene, actor, index, command, problem)
					      : index;
}

int arrange_set(struct scene *scene, const struct actor *actor, const struct command *command,
		struct problem *problem)
{
	int index = find_named(scene, actor, command->text, problem);

	return index < 0 ? index : place(scene, actor, index, command, problem);
}

int arrange_remove(struct scene *scene, const struct actor *actor, const struct command *command,
		   struct problem *problem)
{
	int index = find_named(scene, actor, command->text, problem);

	if (index == -ENOENT)
		return FAIL(problem, ENOENT, "there is no layer '%.*s' to remove",
			    SPAN_QUOTE(command->text));
	if (index < 0)
		return index;
	if (scene->layers[index]->kind == LAYER_DECLARED)
		return FAIL(problem, EACCES,
			    "layer '%s' is declared in the configuration; hide it instead",
			    scene->layers[index]->name);
	scene_remove(scene, index);
	return 0;
}

/* Anyone may turn to any page, as with a button. */
int arrange_page(struct scene *scene, const struct actor *actor, const struct command *command,
		 struct problem *problem)
{
	int index = scene_find(scene, command->text);

	(void)actor;
	if (!command_has(command, FIELD_NAME))
		scene_turn_page(scene, true);
	else if (index >= 0 && layer_is_page(scene->layers[index]))
		scene_show_page(scene, scene->layers[index]);
	else
		return FAIL(problem, ENOENT,
			    "there is no page '%.*s'; a page is a shown layer with a dwell time",
			    SPAN_QUOTE(command->text));
	return 0;
}

int arrange_declare(struct scene *scene, uint32_t owner, int position,
		    const struct command *command, struct problem *problem)
{
	const struct actor daemon = { .owner = owner };
	struct command whole = *command;
	struct area area = choose_area(scene, NULL, command);
	struct layer *layer;
	int error;

	whole.width = area.x1 - area.x0;
	whole.height = area.y1 - area.y0;
	whole.given |= BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT);
	whole.restored = true;
	error = arrange_add(scene, &daemon, &whole, problem);
	if (error)
		return error;
	layer = scene_take(scene, scene_find(scene, command->text));
	if (!layer)
		return problem_no_memory(problem);
	layer->kind = LAYER_DECLARED;
	layer->declared_at = position;
	layer->owner = owner;
	scene_put(scene, layer);
	return 0;
}

void arrange_keep_bound_layers(struct scene *scene)
{
	const uint64_t never_ends = UINT64_MAX;

	for (int i = 0; i < scene->count; i++)
		if (scene->layers[i]->connection)
			scene->layers[i]->connection = never_ends;
}

void arrange_remove_all(struct scene *scene, uint32_t owner)
{
	for (int i = scene->count - 1; i > 0; i--) {
		const struct layer *layer = scene->layers[i];

		if (layer->kind == LAYER_NAMED && layer->owner == owner &&
		    name_is_valid(span_of(layer->name)))
			scene_remove(scene, i);
	}
}

void arrange_disconnect(struct scene *scene, uint64_t connection)
{
	for (int i = scene->count - 1; i > 0; i--)
		if (scene->layers[i]->connection == connection)
			scene_remove(scene, i);
}
