/* SPDX-License-Identifier: MIT */
#include "daemon/server/events.h"

void events_send(struct hub *hub, struct event event)
{
	for (int id = 0; id < DIALECT_COUNT; id++)
		if (dialects[id]->broadcast)
			dialects[id]->broadcast(hub, &event);
}

static void on_button(void *hub, const char *name, bool down)
{
	events_send(hub, (struct event){ EVENT_BUTTON, name, .on = down });
}

static void on_key(void *hub, struct keystroke stroke)
{
	events_send(hub, event_from_key(stroke));
}

struct router_observer events_key_observer(struct hub *hub)
{
	return (struct router_observer){ on_button, on_key, hub };
}

static void send_visibility(struct hub *hub, const char *name, bool visible)
{
	events_send(hub, (struct event){ EVENT_VISIBILITY, name, .on = visible });
}

static bool visibility_changed(const struct hub *hub)
{
	int count = 0;

	for (int i = 0; i < hub->scene->count; i++) {
		const struct layer *layer = hub->scene->layers[i];

		if (layer->visible && (count == hub->visible_count ||
				       strcmp(layer->name, hub->visible[count++]) != 0))
			return true;
	}
	return count != hub->visible_count;
}

void events_announce_visibility(struct hub *hub)
{
	const struct scene *scene = hub->scene;
	bool was_visible[COUNT_OF(scene->layers)] = { 0 };

	if (!visibility_changed(hub))
		return;
	for (int i = 0; i < hub->visible_count; i++) {
		int index = scene_find(scene, span_of(hub->visible[i]));

		if (index >= 0 && scene->layers[index]->visible)
			was_visible[index] = true;
		else
			send_visibility(hub, hub->visible[i], false);
	}
	hub->visible_count = 0;
	for (int i = 0; i < scene->count; i++) {
		const struct layer *layer = scene->layers[i];

		if (!layer->visible)
			continue;
		if (!was_visible[i])
			send_visibility(hub, layer->name, true);
		memcpy(hub->visible[hub->visible_count++], layer->name, sizeof(layer->name));
	}
}
