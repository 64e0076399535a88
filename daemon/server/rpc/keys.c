/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/keys.h"

#include "daemon/server/events.h"
#include "daemon/server/rpc/subscribe.h"

int keys_check_access(const struct client *client, struct problem *problem)
{
	if (client->policy->allow_keys)
		return 0;
	if (client->policy->layer[0])
		return FAIL(
			problem, EACCES,
			"this listener serves only layer '%s', and may take keys only by a grab",
			client->policy->layer);
	return FAIL(problem, EACCES,
		    "clients on TCP may not press or follow keys; set remote-keys in [listen]");
}

int keys_press(struct client *client, struct span name, struct problem *problem)
{
	int key = keys_check_access(client, problem);

	if (key == 0)
		key = key_by_name(name, problem);
	if (key < 0)
		return key;
	router_tap(client->hub->router, key);
	return 0;
}

/* A layer of that name may come and go, and may then be somebody else's. */
static bool has_layer(const struct key_handler *handler, const struct layer *layer)
{
	const struct grab *grab = CONTAINER_OF(handler, struct grab, handler);

	return strcmp(layer->name, grab->layer) == 0 &&
	       actor_may_change(&grab->client->actor, layer);
}

static bool handle(struct key_handler *handler, struct keystroke stroke, bool in_front)
{
	const struct event event = event_from_key(stroke);

	(void)in_front;
	subscriber_send(CONTAINER_OF(handler, struct grab, handler)->client, &event);
	return true;
}

int keys_grab(struct client *client, const struct command *command, struct problem *problem)
{
	struct grab *grab = &rpc_state(client)->grab;
	struct scene *scene = client->hub->scene;
	int index =
		command->on ? actor_find_layer(&client->actor, scene, command->layer, problem) : 0;

	if (index < 0)
		return index;
	keys_ungrab(client);
	if (command->on) {
		*grab = (struct grab){ .handler = { .has_layer = has_layer, .handle = handle },
				       .client = client };
		memcpy(grab->layer, scene->layers[index]->name, sizeof(grab->layer));
		router_add_handler(client->hub->router, &grab->handler);
	}
	return 0;
}

void keys_ungrab(struct client *client)
{
	struct grab *grab = &rpc_state(client)->grab;

	if (grab->client)
		router_remove_handler(client->hub->router, &grab->handler);
	grab->client = NULL;
}
