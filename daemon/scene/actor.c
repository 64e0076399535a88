/* SPDX-License-Identifier: MIT */
#include "daemon/scene/actor.h"

bool actor_may_change(const struct actor *actor, const struct layer *layer)
{
	if (actor->home.size)
		return span_is(actor->home, layer->name);
	return layer->owner == OWNER_ANYONE || layer->owner == actor->owner || actor->owner == 0 ||
	       !actor->connection;
}

int actor_find_layer(const struct actor *actor, const struct scene *scene, struct span name,
		     struct problem *problem)
{
	const struct layer *layer;
	int index;

	if (!name.size)
		name = actor->home;
	if (!name.size)
		return 0;
	if (actor->home.size && !span_equals(name, actor->home))
		return FAIL(problem, EACCES, "this listener serves only layer '%.*s'",
			    SPAN_QUOTE(actor->home));
	index = scene_find(scene, name);
	if (index < 0 || scene->layers[index]->kind == LAYER_ALERT)
		return FAIL(problem, ENOENT, "there is no layer '%.*s'; add it first",
			    SPAN_QUOTE(name));
	layer = scene->layers[index];
	if (actor_may_change(actor, layer))
		return index;
	if (layer->owner == OWNER_REMOTE)
		return FAIL(problem, EACCES, "layer '%s' belongs to the clients on TCP",
			    layer->name);
	return FAIL(problem, EACCES, "layer '%s' belongs to uid %u", layer->name, layer->owner);
}
