/* SPDX-License-Identifier: MIT */
#include "daemon/run.h"

#include <stdlib.h>
#include <unistd.h>

#include "daemon/reload.h"
#include "daemon/scene/alert.h"
#include "daemon/scene/arrange.h"
#include "daemon/scene/timeline.h"
#include "daemon/server/events.h"
#include "daemon/system/systemd.h"
#include "daemon/system/wall_clock.h"
#include "daemon/update.h"

enum {
	/* What a client sent just before the signal is still drawn. */
	DRAIN_MS = 20,
	LONGEST_EXIT_MS = 10000,
};

static const int signals[] = { SIGHUP, SIGTERM, SIGINT };

struct daemon {
	struct service service;
	struct reload reload;
	struct wall_clock wall;
	struct updater updater;
	uv_timer_t watchdog, exit, resize;
	struct panel_size refused_size; /* that the panel told, and the scene could not take */
	uv_signal_t signals[COUNT_OF(signals)];
	bool stopping, reload_again;
	int notified_error;
	uint64_t last_round; /* once the scene is final */
};

static void notify_status(struct daemon *daemon, const char *assignment)
{
	const struct service *service = &daemon->service;
	const struct panel_config *panel = &service->config->panel;

	daemon->notified_error = service->flusher.error;
	if (service->flusher.error)
		systemd_notify("%sSTATUS=Panel fault: %s", assignment, service->flusher.fault.text);
	else
		systemd_notify("%sSTATUS=Driving %s on bus %s, %dx%d", assignment, panel->model,
			       bus_names[panel->bus], service->scene.canvas.width,
			       service->scene.canvas.height);
}

static void on_new_frame(void *context)
{
	events_send(&((struct daemon *)context)->service.server.hub,
		    (struct event){ .type = EVENT_FRAME });
}

static bool needs_resize(const struct daemon *daemon)
{
	const struct panel_config *panel = &daemon->service.config->panel;
	const struct panel_size size = daemon->service.flusher.report.size;

	return size.width && (size.width != panel->width || size.height != panel->height) &&
	       memcmp(&size, &daemon->refused_size, sizeof(size)) != 0 && !daemon->stopping &&
	       !reload_is_running(&daemon->reload);
}

/* A framebuffer has come, or has changed its mode. */
static void on_resize(uv_timer_t *timer)
{
	struct daemon *daemon = CONTAINER_OF(timer, struct daemon, resize);
	const struct panel_size size = daemon->service.flusher.report.size;

	if (!needs_resize(daemon))
		return;
	log_line(&daemon->service.log, LOG_INFO, "the panel now has %dx%d dots", size.width,
		 size.height);
	daemon->refused_size = size; /* until it succeeds */
	reload_resize(&daemon->reload, size);
}

static void on_round_done(void *context)
{
	struct daemon *daemon = context;
	struct service *service = &daemon->service;

	hub_resume_clients(&service->server.hub);
	if (service->flusher.error != daemon->notified_error)
		notify_status(daemon, "");
	/* A round can end inside the update pass, where the scene must not change. */
	if (needs_resize(daemon))
		uv_timer_start(&daemon->resize, on_resize, 0, 0);
	if (daemon->last_round && flusher_has_finished(&service->flusher, daemon->last_round))
		uv_stop(&service->loop);
}

static void on_wall_changed(struct wall_clock *wall)
{
	struct service *service = &CONTAINER_OF(wall, struct daemon, wall)->service;

	service->scene.now = uv_now(&service->loop);
	timeline_read_wall_clock(&service->scene);
}

static void on_watchdog(uv_timer_t *timer)
{
	struct service *service = &CONTAINER_OF(timer, struct daemon, watchdog)->service;

	if (flusher_is_stuck(&service->flusher))
		log_line(&service->log, LOG_ERR,
			 "a bus call has not returned; leaving it to the watchdog");
	else
		systemd_notify("WATCHDOG=1");
}

/* The file may have changed since the reload that is running read it. */
static void ask_for_reload(struct daemon *daemon)
{
	daemon->reload_again = reload_is_running(&daemon->reload);
	if (daemon->reload_again)
		return;
	systemd_notify("RELOADING=1\nMONOTONIC_USEC=%ju", (uintmax_t)uv_hrtime() / 1000);
	reload_start(&daemon->reload);
}

static void on_reloaded(struct reload *reload, int error, const struct problem *problem)
{
	struct daemon *daemon = CONTAINER_OF(reload, struct daemon, reload);
	struct log *log = &daemon->service.log;

	if (error)
		log_line(log, LOG_ERR, "%s; keeping the old settings", problem->text);
	else
		log_line(log, LOG_INFO, "reloaded");
	if (!error)
		daemon->refused_size = (struct panel_size){ 0 };
	if (daemon->stopping)
		return;
	if (error && !daemon->service.flusher.error)
		systemd_notify("READY=1\nSTATUS=Reload refused: %s", problem->text);
	else
		notify_status(daemon, "READY=1\n");
	if (daemon->reload_again)
		ask_for_reload(daemon);
}

static void stop_loop(uv_timer_t *timer)
{
	uv_stop(timer->loop);
}

/* exit() would wait for the worker. */
static void on_exit_timeout(uv_timer_t *timer)
{
	log_line(&CONTAINER_OF(timer, struct daemon, exit)->service.log, LOG_ERR,
		 "the last flush or save did not finish; leaving the glass as it is");
	_exit(EXIT_FAILURE);
}

static void on_signal(uv_signal_t *handle, int number)
{
	struct daemon *daemon = handle->data;

	if (daemon->stopping)
		return;
	if (number == SIGHUP) {
		ask_for_reload(daemon);
		return;
	}
	daemon->stopping = true;
	uv_timer_start(&daemon->exit, stop_loop, DRAIN_MS, 0);
}

static void start_handles(struct daemon *daemon)
{
	uv_loop_t *loop = &daemon->service.loop;

	uv_timer_init(loop, &daemon->watchdog);
	uv_timer_init(loop, &daemon->exit);
	uv_timer_init(loop, &daemon->resize);
	updater_start(&daemon->updater, &daemon->service);
	for (size_t i = 0; i < COUNT_OF(signals); i++) {
		uv_signal_init(loop, &daemon->signals[i]);
		daemon->signals[i].data = daemon;
		uv_signal_start(&daemon->signals[i], on_signal, signals[i]);
	}
}

static void apply_on_exit(struct service *service)
{
	const struct config *config = service->config;
	struct look look = service->scene.look;
	struct problem ignored;

	if (config->on_exit == EXIT_KEEP)
		return;
	look.asleep = config->on_exit == EXIT_SLEEP;
	if (!look.asleep) {
		look.inverted = false;
		alert_show_exit_message(
			&service->scene,
			span_of(config->on_exit == EXIT_MESSAGE ? config->exit_message : ""),
			&ignored);
	}
	service->output.backlight_off = false;
	scene_set_look(&service->scene, look);
}

static void finish(struct daemon *daemon)
{
	struct service *service = &daemon->service;

	systemd_notify("STOPPING=1");
	uv_timer_start(&daemon->exit, on_exit_timeout, LONGEST_EXIT_MS, 0);
	while (reload_is_running(&daemon->reload))
		uv_run(&service->loop, UV_RUN_ONCE);
	/* What is on show stays on show, bound layers too. */
	arrange_keep_bound_layers(&service->scene);
	server_close(&service->server);
	inputs_close(&service->inputs);
	store_close(&service->store);
	apply_on_exit(service);
	daemon->last_round = flusher_request_round(&service->flusher);
	while (!flusher_has_finished(&service->flusher, daemon->last_round) ||
	       service->flusher.running)
		uv_run(&service->loop, UV_RUN_DEFAULT);
}

static void serve(struct daemon *daemon)
{
	struct service *service = &daemon->service;
	const struct panel_config *panel = &service->config->panel;
	uint64_t watchdog_ms = systemd_watchdog_ms();

	if (watchdog_ms)
		uv_timer_start(&daemon->watchdog, on_watchdog, 0, watchdog_ms / 3 + 1);
	log_line(&service->log, LOG_INFO, "driving %s on bus %s; listening on %s", panel->model,
		 bus_names[panel->bus], service->server.socket);
	notify_status(daemon, "READY=1\n");
	uv_run(&service->loop, UV_RUN_DEFAULT);
	finish(daemon);
}

int run_daemon(struct invocation invocation)
{
	struct daemon daemon = { .service.invocation = invocation };
	struct service *service = &daemon.service;
	struct problem problem;
	int error;

	daemon.reload = (struct reload){ .service = service, .done = on_reloaded };
	log_init(&service->log);
	error = uv_loop_init(&service->loop);
	if (error) {
		log_line(&service->log, LOG_ERR, "cannot start the loop: %s", uv_strerror(error));
		return EXIT_FAILURE;
	}
	start_handles(&daemon);
	wall_clock_open(&daemon.wall, &service->loop, &service->log, on_wall_changed);
	error = service_open(service,
			     (struct flusher_observer){ on_new_frame, on_round_done, &daemon },
			     &problem);
	if (error)
		log_line(&service->log, LOG_ERR, "%s", problem.text);
	else
		serve(&daemon);
	service_close(service);
	wall_clock_release(&daemon.wall);
	return error ? EXIT_FAILURE : EXIT_SUCCESS;
}
