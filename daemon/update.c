/* SPDX-License-Identifier: MIT */
#include "daemon/update.h"

#include "daemon/scene/backlog.h"
#include "daemon/scene/timeline.h"
#include "daemon/server/events.h"

/*
 * Each stage runs once, and reads only what commands and the stages above it have left. Gives the
 * time at which the pass is due again even if nothing comes in.
 */
static uint64_t update(struct service *service)
{
	struct scene *scene = &service->scene;
	struct output *output = &service->output;
	struct hub *hub = &service->server.hub;
	/* What the pass changes by itself is no activity, and is not worth saving. */
	const unsigned int changes = scene->changes;
	uint64_t due;

	scene->changes = 0;
	scene->now = uv_now(&service->loop);
	timeline_expire(scene);
	output_update_idle(output, changes);
	due = hub_update_dialects(hub);
	scene_update_visibility(scene);
	events_announce_visibility(hub);
	due = min_time(due, timeline_animate(scene, output_is_asleep(output)));
	if (backlog_draw(scene))
		hub_resume_clients(hub);
	if (scene->backlog_parts)
		due = scene->now;
	else
		flusher_update(&service->flusher, turns_have_partial_write(&hub->turns));
	store_update(&service->store, changes & CHANGE_PERSISTENT);
	scene->changes = 0;
	return min_time(due, output_due(output));
}

/* Waking the loop is enough: the pass runs before it waits again. */
static void wake(uv_timer_t *timer)
{
	(void)timer;
}

static void before_wait(uv_prepare_t *prepare)
{
	struct updater *updater = CONTAINER_OF(prepare, struct updater, before_wait);
	const uint64_t due = update(updater->service), now = uv_now(prepare->loop);

	if (due == NEVER)
		uv_timer_stop(&updater->timer);
	else if (due != updater->due || !uv_is_active((uv_handle_t *)&updater->timer))
		uv_timer_start(&updater->timer, wake, due > now ? due - now : 0, 0);
	updater->due = due;
}

void updater_start(struct updater *updater, struct service *service)
{
	updater->service = service;
	uv_timer_init(&service->loop, &updater->timer);
	uv_prepare_init(&service->loop, &updater->before_wait);
	uv_prepare_start(&updater->before_wait, before_wait);
}
