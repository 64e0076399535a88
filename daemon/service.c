/* SPDX-License-Identifier: MIT */
#include "daemon/service.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "daemon/config/load.h"
#include "daemon/config/warnings.h"
#include "daemon/scene/arrange.h"
#include "daemon/scene/reconfigure.h"
#include "daemon/scene/timeline.h"
#include "daemon/server/admission.h"
#include "daemon/server/events.h"
#include "daemon/system/systemd.h"

int service_load_config(struct invocation invocation, struct config **config,
			struct problem *problem)
{
	int error = config_load(invocation.config_path, invocation.use, config, problem);

	if (!error && invocation.socket)
		snprintf((*config)->listen.socket, sizeof((*config)->listen.socket), "%s",
			 invocation.socket);
	return error;
}

static struct look initial_look(const struct config *config)
{
	return (struct look){ .contrast = CONTRAST_DEFAULT, .backlight = config->backlight };
}

struct backend *service_make_backend(struct service *service, const struct config *config)
{
	return backend_new(&config->panel, &service->fonts.cells->file);
}

static void configure_timing(struct service *service, const struct config *config)
{
	flusher_set_rates(&service->flusher, config->max_fps,
			  config->panel.bus == BUS_VIRTUAL ? 0 : config->refresh_seconds);
	idle_configure(&service->output.idle, &config->idle, uv_now(&service->loop));
}

/* With a listener of its own, a layer is closed to other users. Without one it is for everybody. */
static int declare_layer(struct scene *scene, const struct config *config,
			 const struct layer_config *layer, struct problem *problem)
{
	const struct listen_config *listen = &layer->listen;
	bool served = listen->socket[0] || listen->tcp.count || listen->pty[0] || listen->uart[0] ||
		      strcmp(config->lcdproc.layer, layer->name) == 0;
	const struct command command = {
		.op = OP_LAYER_ADD,
		.given = BIT(FIELD_X) | BIT(FIELD_Y) | BIT(FIELD_Z) | BIT(FIELD_TRANSPARENT) |
			 BIT(FIELD_DWELL) |
			 (layer->size[0] ? BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT) : 0),
		.text = span_of(layer->name),
		.x = layer->at[0],
		.y = layer->at[1],
		.z = layer->z,
		.width = layer->size[0],
		.height = layer->size[1],
		.transparent = layer->transparent,
		.dwell_ms = layer->dwell_ms,
	};

	return arrange_declare(scene, served ? geteuid() : OWNER_ANYONE,
			       (int)(layer - config->layers), &command, problem);
}

static bool declares(const struct config *config, const char *name)
{
	for (int i = 0; i < config->layer_count; i++)
		if (strcmp(config->layers[i].name, name) == 0)
			return true;
	return false;
}

int service_configure_scene(struct service *service, const struct config *config,
			    struct problem *problem)
{
	struct scene *scene = &service->scene;
	const struct canvas canvas = panel_canvas(&config->panel);
	const uint64_t page = scene->page;
	struct look look = scene->look;
	int error;

	scene->now = uv_now(&service->loop);
	if (config->backlight != scene->initial_look.backlight)
		look.backlight = config->backlight;
	scene->initial_look = initial_look(config);
	scene_set_look(scene, look);
	if (output_reserve(&service->output, canvas))
		return problem_no_memory(problem);
	error = reconfigure_canvas(scene, canvas, problem);
	for (int i = scene->count - 1; i > 0; i--)
		if (scene->layers[i]->kind == LAYER_DECLARED &&
		    !declares(config, scene->layers[i]->name))
			scene_remove(scene, i);
	for (int i = 0; i < config->layer_count && !error; i++)
		error = declare_layer(scene, config, &config->layers[i], problem);
	if (scene->page != page)
		scene_show_first_page(scene);
	return error;
}

/* By default /run/lcdmux/lcdmux.sock has /run/lcdmux/lcdmux.state beside it. */
static void choose_state_path(const struct service *service, char path[CONFIG_PATH_SIZE])
{
	const char *configured = service->config->state, *socket = service->server.socket;
	const char *suffix = strrchr(socket, '.');
	int stem = suffix && strcmp(suffix, ".sock") == 0 ? (int)(suffix - socket)
							  : (int)strlen(socket);

	if (configured[0])
		snprintf(path, CONFIG_PATH_SIZE, "%s",
			 strcasecmp(configured, "none") == 0 ? "" : configured);
	else
		snprintf(path, CONFIG_PATH_SIZE, "%.*s.state", min_int(stem, ADDRESS_PATH_SIZE),
			 socket);
}

/* At boot, udev may be yet to give a device to its group. A manager shows the fault meanwhile. */
static int claim_panel(struct service *service, struct backend *backend, struct problem *problem)
{
	int error = backend_claim(backend, &service->scene.look, problem);

	return error == -EACCES && systemd_is_present() ? 0 : error;
}

static int open_parts(struct service *service, struct problem *problem)
{
	const struct config *config = service->config;
	struct backend *backend;
	int error = fonts_load(&service->fonts, config->fonts, &service->log, problem);

	if (error)
		return error;
	if (scene_init(&service->scene, &service->fonts, panel_canvas(&config->panel),
		       initial_look(config)))
		return problem_no_memory(problem);
	backend = service_make_backend(service, config);
	if (!backend)
		return problem_no_memory(problem);
	flusher_set_backend(&service->flusher, backend);
	configure_timing(service, config);
	error = service_configure_scene(service, config, problem);
	if (!error)
		error = server_prepare(&service->server, config, problem);
	if (!error)
		error = inputs_configure(&service->inputs, config, problem);
	return error ? error : claim_panel(service, backend, problem);
}

int service_open(struct service *service, struct flusher_observer observer, struct problem *problem)
{
	struct hub *hub = &service->server.hub;
	char state_path[CONFIG_PATH_SIZE];
	int error;

	admission_raise_fd_limit();
	service->output.scene = &service->scene;
	flusher_init(&service->flusher, &service->loop, &service->output, &service->log, observer);
	store_init(&service->store, &service->loop, &service->scene, &service->log);
	*hub = (struct hub){ .loop = &service->loop,
			     .scene = &service->scene,
			     .output = &service->output,
			     .flusher = &service->flusher,
			     .router = &service->router,
			     .log = &service->log };

	router_init(&service->router, &service->loop, &service->output, events_key_observer(hub));
	service->inputs = (struct inputs){ .router = &service->router, .log = &service->log };
	error = service_load_config(service->invocation, &service->config, problem);
	if (!error)
		error = hub_init(hub, problem);
	if (error)
		return error;
	hub_configure(hub, service->config);
	error = open_parts(service, problem);
	if (error)
		return error;
	server_commit(&service->server);
	config_log_warnings(service->config, &service->log);
	choose_state_path(service, state_path);
	uv_update_time(&service->loop);
	service->scene.now = uv_now(&service->loop);
	timeline_read_wall_clock(&service->scene);
	store_open(&service->store, state_path);
	admission_count_fds(hub);
	return 0;
}

void service_adopt(struct service *service, struct config *config)
{
	char state_path[CONFIG_PATH_SIZE];
	struct problem ignored;

	free(service->config);
	service->config = config;
	hub_configure(&service->server.hub, config);
	server_commit(&service->server);
	config_log_warnings(config, &service->log);
	configure_timing(service, config);
	/* This can only add to the fonts that the start found. */
	fonts_load(&service->fonts, config->fonts, &service->log, &ignored);
	choose_state_path(service, state_path);
	store_move(&service->store, state_path);
	admission_count_fds(&service->server.hub);
}

static void close_handle(uv_handle_t *handle, void *unused)
{
	(void)unused;
	if (!uv_is_closing(handle))
		uv_close(handle, NULL);
}

void service_close(struct service *service)
{
	server_close(&service->server);
	inputs_close(&service->inputs);
	uv_walk(&service->loop, close_handle, NULL);
	uv_run(&service->loop, UV_RUN_DEFAULT);
	uv_loop_close(&service->loop);
	hub_release(&service->server.hub);
	flusher_release(&service->flusher);
	output_release(&service->output);
	scene_release(&service->scene);
	fonts_release(&service->fonts);
	free(service->config);
}
