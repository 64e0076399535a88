/* SPDX-License-Identifier: MIT */
#include "daemon/reload.h"

#include <stdlib.h>

enum mode { DRY_RUN, APPLY };

static int change_scene(struct reload *reload, enum mode mode, struct problem *problem)
{
	struct scene *scene = &reload->service->scene, saved;
	int error;

	scene_begin(scene, &saved);
	error = service_configure_scene(reload->service, reload->config, problem);
	scene_end(scene, &saved, mode == DRY_RUN ? -ECANCELED : error);
	return error;
}

static int claim_inputs(struct reload *reload, struct problem *problem)
{
	struct service *service = reload->service;
	int error = server_prepare(&service->server, reload->config, problem);

	if (error)
		return error;
	reload->inputs_touched = true;
	return inputs_configure(&service->inputs, reload->config, problem);
}

static void undo(struct reload *reload)
{
	struct service *service = reload->service;
	struct problem problem;

	server_abort(&service->server);
	if (reload->inputs_touched && inputs_configure(&service->inputs, service->config, &problem))
		log_line(&service->log, LOG_ERR, "%s; reload to get it back", problem.text);
	free(reload->config);
}

static void finish(struct reload *reload, int error, const struct problem *problem)
{
	if (error)
		undo(reload);
	else
		service_adopt(reload->service, reload->config);
	reload->config = NULL;
	reload->inputs_touched = false;
	reload->done(reload, error, problem);
}

/* Clients have gone on meanwhile, so the scene can still refuse. */
static void on_panel_claimed(void *context, int error, const struct problem *refusal)
{
	struct reload *reload = context;
	struct problem problem;

	if (error) {
		finish(reload, error, refusal);
		return;
	}
	error = claim_inputs(reload, &problem);
	if (!error)
		error = change_scene(reload, APPLY, &problem);
	flusher_end_trial(&reload->service->flusher, !error);
	finish(reload, error, &problem);
}

/* What is busy now may be the old panel's. It is asked for again once that has let go. */
static int try_panel(struct reload *reload, struct problem *problem)
{
	struct service *service = reload->service;
	struct backend *backend;
	int error = claim_inputs(reload, problem);

	if (error && error != -EBUSY && error != -EALREADY)
		return error;
	if (error) {
		reload->inputs_touched = true;
		inputs_close(&service->inputs);
	}
	backend = service_make_backend(service, reload->config);
	if (!backend)
		return problem_no_memory(problem);
	flusher_try_backend(&service->flusher, backend, on_panel_claimed, reload);
	return 0;
}

static bool changes_panel(const struct reload *reload)
{
	const struct panel_config *panel = &reload->config->panel;

	/* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-*): the padding is zeroed. */
	return memcmp(panel, &reload->service->config->panel, sizeof(*panel)) != 0;
}

static void try_config(struct reload *reload)
{
	struct problem problem;
	int error = change_scene(reload, DRY_RUN, &problem);
	if (!error && changes_panel(reload)) {
		error = try_panel(reload, &problem);
		if (!error)
			return;
	}
	if (!error)
		error = claim_inputs(reload, &problem);
	if (!error)
		error = change_scene(reload, APPLY, &problem);
	finish(reload, error, &problem);
}

void reload_start(struct reload *reload)
{
	struct problem problem;
	int error = service_load_config(reload->service->invocation, &reload->config, &problem);

	if (!error)
		error = fonts_check(reload->config->fonts, &problem);
	if (error)
		finish(reload, error, &problem);
	else
		try_config(reload);
}

void reload_resize(struct reload *reload, struct panel_size size)
{
	struct problem problem;

	reload->config = malloc(sizeof(*reload->config));
	if (!reload->config) {
		finish(reload, problem_no_memory(&problem), &problem);
		return;
	}
	memcpy(reload->config, reload->service->config, sizeof(*reload->config));
	reload->config->panel.width = size.width;
	reload->config->panel.height = size.height;
	try_config(reload);
}
