/* SPDX-License-Identifier: MIT */
#include "daemon/state/store.h"

#include <stdio.h>
#include <stdlib.h>

#include "daemon/state/disk.h"
#include "daemon/state/format.h"
#include "daemon/system/file.h"

enum { SAVE_DELAY_MS = 500, LONGEST_RETRY_MS = 4000 };

void store_init(struct store *store, uv_loop_t *loop, struct scene *scene, struct log *log)
{
	*store = (struct store){ .scene = scene, .log = log };
	uv_timer_init(loop, &store->timer);
}

static void give_up(struct store *store, const char *cause)
{
	log_line(store->log, LOG_WARNING, "%s, so the picture will not be kept", cause);
	store->path[0] = '\0';
}

static void set_aside(struct store *store, const char *cause)
{
	int number = disk_set_aside(store->path);
	struct problem problem;

	if (number > 0) {
		log_line(store->log, LOG_WARNING, "%s; set aside as " DISK_ASIDE_NAME, cause,
			 store->path, number);
		return;
	}
	problem_describe(&problem, "%s; it cannot be set aside (%s)", cause, strerror(-number));
	give_up(store, problem.text);
}

/* Gives whether a file of ours is there. A folder that is not there yet may come. */
static bool take_path(struct store *store, const char *path)
{
	struct problem problem;
	int error;

	snprintf(store->path, sizeof(store->path), "%s", path);
	if (!path[0])
		return false;
	file_make_folder(path);
	error = disk_check(path, &problem);
	if (error == -EEXIST)
		give_up(store, problem.text);
	return !error;
}

/* Gives whether all of the file is now in the scene. */
static bool load(struct store *store)
{
	struct buffer file = { .limit = STATE_MAX };
	struct problem problem;
	int result = file_read(store->path, &file, &problem);

	if (result == 0) {
		store->saved_hash = span_hash(buffer_span(&file));
		result = state_decode(store->scene, buffer_span(&file), &problem);
		if (result)
			problem_describe(&problem, "%s: %s", store->path, problem.text);
	}
	if (result > 0)
		log_line(store->log, LOG_WARNING, "%s; %d of its records were skipped",
			 problem.text, result);
	else if (result < 0 && result != -ENOENT)
		set_aside(store, problem.text);
	buffer_release(&file);
	return result == 0;
}

void store_open(struct store *store, const char *path)
{
	struct buffer file = { .limit = STATE_MAX };
	const bool loaded = take_path(store, path) && load(store);

	/* The scene as it starts is no change, so records that were skipped stay in the file. */
	store->scene->changes = 0;
	if (!loaded && state_encode(store->scene, &file) == 0)
		store->saved_hash = span_hash(buffer_span(&file));
	buffer_release(&file);
}

void store_move(struct store *store, const char *path)
{
	struct problem problem;
	bool same = disk_check(path, &problem) == 0 && file_is_same(path, store->path);

	if (strcmp(path, store->path) == 0)
		return;
	if (take_path(store, path) && !same)
		set_aside(store, "the new state file exists already");
	uv_timer_stop(&store->timer);
	store->last_error = store->retry_ms = 0;
	store->saved_hash = 0;
	store->dirty = true;
}

static void write_file(uv_work_t *work)
{
	struct store *store = CONTAINER_OF(work, struct store, work);
	struct buffer file = { .limit = STATE_MAX };
	uint32_t old_hash = store->job.hash;
	int error = state_encode(store->job.snapshot, &file);

	store->job.hash = span_hash(buffer_span(&file));
	if (error)
		problem_system(&store->job.problem, error, store->job.path);
	else if (store->job.hash != old_hash)
		error = disk_replace(store->job.path, buffer_span(&file), &store->job.problem);
	store->job.error = error;
	buffer_release(&file);
}

static void after_write(uv_work_t *work, int status)
{
	struct store *store = CONTAINER_OF(work, struct store, work);

	(void)status;
	scene_release(store->job.snapshot);
	free(store->job.snapshot);
	store->job.snapshot = NULL;
	if (strcmp(store->job.path, store->path) != 0)
		return;
	if (store->job.error && store->job.error != store->last_error)
		log_line(store->log, LOG_WARNING, "cannot keep the picture: %s; trying again",
			 store->job.problem.text);
	if (!store->job.error && store->last_error)
		log_line(store->log, LOG_INFO, "the picture is being kept again");
	store->saved_hash = store->job.error ? 0 : store->job.hash;
	store->retry_ms = store->job.error ? min_int(max_int(2 * store->retry_ms, SAVE_DELAY_MS),
						     LONGEST_RETRY_MS)
					   : 0;
	store->last_error = store->job.error;
}

static void save(uv_timer_t *timer)
{
	struct store *store = CONTAINER_OF(timer, struct store, timer);

	store->job.snapshot = store->path[0] ? malloc(sizeof(struct scene)) : NULL;
	if (!store->job.snapshot)
		return;
	store->dirty = false;
	scene_snapshot(store->scene, store->job.snapshot);
	store->job.hash = store->saved_hash;
	memcpy(store->job.path, store->path, sizeof(store->path));
	uv_queue_work(timer->loop, &store->work, write_file, after_write);
}

void store_update(struct store *store, bool changed)
{
	store->dirty |= changed;
	if ((store->dirty || store->last_error) && store->path[0] && !store->job.snapshot &&
	    !uv_is_active((uv_handle_t *)&store->timer))
		uv_timer_start(&store->timer, save, max_int(store->retry_ms, SAVE_DELAY_MS), 0);
}

static void await_write(struct store *store)
{
	while (store->job.snapshot)
		uv_run(store->timer.loop, UV_RUN_ONCE);
}

void store_close(struct store *store)
{
	await_write(store);
	uv_timer_stop(&store->timer);
	/* A page that has turned by itself is not worth a write, but is kept now. */
	save(&store->timer);
	await_write(store);
	store->path[0] = '\0';
}
