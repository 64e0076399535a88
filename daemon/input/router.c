/* SPDX-License-Identifier: MIT */
#include "daemon/input/router.h"

#include "daemon/scene/alert.h"
#include "daemon/scene/pause.h"

enum { FIRST_REPEAT_MS = 500, REPEAT_MS = 125 };

void router_init(struct router *router, uv_loop_t *loop, struct output *output,
		 struct router_observer observer)
{
	*router = (struct router){ .output = output, .observer = observer };
	uv_timer_init(loop, &router->timer);
}

void router_add_handler(struct router *router, struct key_handler *handler)
{
	LIST_INSERT_HEAD(&router->handlers, handler, link);
}

void router_remove_handler(struct router *router, struct key_handler *handler)
{
	LIST_REMOVE(handler, link);
	for (int key = 0; key < KEY_NAME_COUNT; key++)
		if (router->keys[key].handler == handler)
			router->keys[key] = (struct key_route){ .state = ROUTE_DROPPED };
}

static struct scene *current_scene(const struct router *router)
{
	router->output->scene->now = uv_now(router->timer.loop);
	return router->output->scene;
}

void router_note_activity(struct router *router)
{
	idle_reset(&router->output->idle, current_scene(router)->now);
}

bool router_wake(struct router *router)
{
	current_scene(router);
	return output_wake(router->output);
}

/* An alert on a dimmed panel may not have been read. */
bool router_intercept(struct router *router)
{
	struct scene *scene = current_scene(router);
	const bool was_idle = output_is_idle(router->output);

	if (router_wake(router))
		return true;
	if (!alert_awaits_key(scene))
		return false;
	if (!was_idle)
		alert_dismiss(scene);
	return true;
}

/* Handlers are offered the key from the top of the stack down. */
static struct key_route offer(struct router *router, struct keystroke stroke)
{
	struct scene *scene = router->output->scene;
	struct key_handler *handler;

	scene_update_visibility(scene);
	for (int i = scene->count - 1; i >= 0; i--) {
		LIST_FOREACH(handler, &router->handlers, link)
			if (scene->layers[i]->visible &&
			    handler->has_layer(handler, scene->layers[i]) &&
			    handler->handle(handler, stroke, true))
				return (struct key_route){ ROUTE_HANDLED, handler, true };
	}
	LIST_FOREACH(handler, &router->handlers, link)
		if (handler->is_fallback && handler->handle(handler, stroke, false))
			return (struct key_route){ ROUTE_HANDLED, handler, false };
	return (struct key_route){ .state = ROUTE_UNHANDLED };
}

void router_turn_page(struct router *router, bool forwards)
{
	struct scene *scene = current_scene(router);

	if (!scene_has_alert(scene))
		scene_turn_page(scene, forwards);
}

static void toggle_pause(struct scene *scene)
{
	if (scene_has_alert(scene) || scene_count_pages(scene) < 2)
		return;
	pause_by_key(scene, !pause_is_on(scene));
	pause_show_sign(scene);
}

static void use_unhandled(struct router *router, struct keystroke stroke)
{
	if (stroke.down && (stroke.key == KEY_NAME_RIGHT || stroke.key == KEY_NAME_LEFT))
		router_turn_page(router, stroke.key == KEY_NAME_RIGHT);
	if (stroke.down && !stroke.repeat && stroke.key == KEY_NAME_ENTER)
		toggle_pause(current_scene(router));
	router->observer.key(router->observer.context, stroke);
}

static void follow_press(struct router *router, struct keystroke stroke)
{
	const struct key_route route = router->keys[stroke.key];

	if (route.state == ROUTE_HANDLED)
		route.handler->handle(route.handler, stroke, route.in_front);
	else if (route.state == ROUTE_UNHANDLED)
		use_unhandled(router, stroke);
}

static bool has_visible_layer(const struct key_handler *handler, struct scene *scene)
{
	scene_update_visibility(scene);
	for (int i = 0; i < scene->count; i++)
		if (scene->layers[i]->visible && handler->has_layer(handler, scene->layers[i]))
			return true;
	return false;
}

/* A key stops repeating once nobody would see what it does. */
static void repeat(uv_timer_t *timer)
{
	struct router *router = CONTAINER_OF(timer, struct router, timer);
	const struct key_route *route = &router->keys[router->repeating];

	if (route->state == ROUTE_DROPPED || router->output->scene->look.asleep ||
	    (route->in_front && !has_visible_layer(route->handler, router->output->scene))) {
		uv_timer_stop(timer);
		return;
	}
	router_wake(router);
	follow_press(router, (struct keystroke){ router->repeating, .down = true, .repeat = true });
}

static void release(struct router *router, int key)
{
	current_scene(router);
	if (key == router->repeating)
		uv_timer_stop(&router->timer);
	follow_press(router, (struct keystroke){ .key = key });
	router->keys[key] = (struct key_route){ .state = ROUTE_RELEASED };
}

static void press(struct router *router, int key, bool turn)
{
	const struct keystroke stroke = { .key = key, .down = true, .turn = turn };

	if (router_intercept(router)) {
		router->keys[key].state = ROUTE_DROPPED;
		return;
	}
	router->keys[key] = offer(router, stroke);
	if (router->keys[key].state == ROUTE_UNHANDLED)
		use_unhandled(router, stroke);
	router->repeating = key;
	uv_timer_start(&router->timer, repeat, FIRST_REPEAT_MS, REPEAT_MS);
}

/* Where two sources hold one key, the later press ends the earlier. */
void router_key(struct router *router, int key, bool down)
{
	release(router, key);
	if (down)
		press(router, key, false);
}

void router_turn(struct router *router, int key)
{
	release(router, key);
	press(router, key, true);
	release(router, key);
}

void router_tap(struct router *router, int key)
{
	router_key(router, key, true);
	router_key(router, key, false);
}
