/* SPDX-License-Identifier: MIT */
#include "daemon/scene/named.h"

#include "daemon/scene/widgets.h"

/* The actor's own come first, so that nobody can spoil a name by using it too. */
enum match { MATCH_NONE, MATCH_DENIED, MATCH_ALLOWED, MATCH_OWN };

static enum match match_of(const struct actor *actor, const struct layer *layer,
			   const struct widget *widget)
{
	if (!widget)
		return MATCH_NONE;
	if (!actor_may_change(actor, layer))
		return MATCH_DENIED;
	return layer->owner == actor->owner || widget->owner == actor->owner ? MATCH_OWN
									     : MATCH_ALLOWED;
}

static int search(const struct scene *scene, const struct actor *actor, struct span name,
		  struct problem *problem)
{
	enum match best = MATCH_NONE;
	int found = 0, other = 0;

	for (int i = 0; i < scene->count; i++) {
		const struct layer *layer = scene->layers[i];
		enum match match = match_of(actor, layer, layer_find_widget(layer, name));

		if (match > best) {
			best = match;
			found = other = i;
		} else if (match == best) {
			other = i;
		}
	}
	if (best == MATCH_NONE)
		return FAIL(problem, ENOENT,
			    "there is no widget '%.*s'; draw one with that name first",
			    SPAN_QUOTE(name));
	if (best == MATCH_DENIED)
		return actor_find_layer(actor, scene, span_of(scene->layers[found]->name), problem);
	if (other != found)
		return FAIL(problem, EINVAL,
			    "layers '%s' and '%s' both have a widget '%.*s'; say which layer",
			    scene->layers[found]->name, scene->layers[other]->name,
			    SPAN_QUOTE(name));
	return found;
}

struct found {
	struct layer *layer; /* safe to change */
	struct widget *widget;
};

static int find(struct scene *scene, const struct actor *actor, struct span layer_name,
		struct span name, struct found *found, struct problem *problem)
{
	int index = layer_name.size || actor->home.size
			    ? actor_find_layer(actor, scene, layer_name, problem)
			    : search(scene, actor, name, problem);

	if (index < 0)
		return index;
	found->layer = scene_edit(scene, index);
	if (!found->layer)
		return problem_no_memory(problem);
	found->widget = layer_find_widget(found->layer, name);
	if (!found->widget)
		return FAIL(problem, ENOENT, "there is no widget '%.*s' on layer '%s'",
			    SPAN_QUOTE(name), found->layer->name);
	return 0;
}

static int assign(struct scene *scene, const struct actor *actor, const struct command *command,
		  struct problem *problem)
{
	for (size_t i = 0; i < command->values.count; i++) {
		const struct named_value *given = &command->values.list[i];
		struct found found;
		int error = find(scene, actor, command->layer, given->name, &found, problem);

		if (error)
			return error;
		error = widgets_set(scene, found.layer, found.widget, given->value, problem);
		if (error)
			return FAIL(problem, -error, "%s: %s", found.widget->name, problem->text);
	}
	return 0;
}

/* One value cannot fail half way, and a batch that fails is undone whole. */
int named_set(struct scene *scene, const struct actor *actor, const struct command *command,
	      struct problem *problem)
{
	struct scene saved;

	if (command->values.count == 1 || scene->before)
		return assign(scene, actor, command, problem);
	if (command_cost(command) > LIMIT_BATCH_COST)
		return FAIL(problem, ENOSPC,
			    "these values are too much work for one turn; set fewer");
	scene_begin(scene, &saved);
	return scene_end(scene, &saved, assign(scene, actor, command, problem));
}

int named_remove(struct scene *scene, const struct actor *actor, const struct command *command,
		 struct problem *problem)
{
	struct found found;
	int error = find(scene, actor, command->layer, command->widget, &found, problem);

	if (!error)
		widgets_remove(scene, found.layer, found.widget);
	return error;
}
