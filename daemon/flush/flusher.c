/* SPDX-License-Identifier: MIT */
#include "daemon/flush/flusher.h"

#include <stdio.h>

#include "daemon/scene/letters.h"

#define MILLISECOND UINT64_C(1000000)
#define SECOND (1000 * MILLISECOND)

enum { LONGEST_DEFERRAL_MS = 50, FIRST_RETRY_MS = 100, LONGEST_RETRY_MS = 1600 };

void flusher_init(struct flusher *flusher, uv_loop_t *loop, struct output *output, struct log *log,
		  struct flusher_observer observer)
{
	*flusher = (struct flusher){ .output = output, .log = log, .observer = observer };
	uv_timer_init(loop, &flusher->timer);
	uv_fs_event_init(loop, &flusher->node);
}

void flusher_release(struct flusher *flusher)
{
	backend_free(flusher->backend);
	backend_free(flusher->trial.backend);
}

void flusher_set_backend(struct flusher *flusher, struct backend *backend)
{
	backend_free(flusher->backend);
	flusher->backend = backend;
	flusher->job.frame = (struct frame){ .picture = backend_picture(backend) };
	damage_clear(&flusher->job.damage);
	output_damage_all(flusher->output);
	flusher->report.open_count = 0;
	flusher->restart = true;
	if (backend_warning(backend))
		log_line(flusher->log, LOG_WARNING, "%s", backend_warning(backend));
}

static void schedule_refresh(struct flusher *flusher)
{
	flusher->next_refresh =
		flusher->refresh_interval ? uv_hrtime() + flusher->refresh_interval : NEVER;
}

void flusher_set_rates(struct flusher *flusher, int max_fps, int refresh_seconds)
{
	flusher->frame_interval = SECOND / max_fps;
	flusher->refresh_interval = refresh_seconds * SECOND;
	flusher->next_frame = 0;
	schedule_refresh(flusher);
}

static void end_round(struct flusher *flusher)
{
	flusher->rounds_done = flusher->rounds_started;
	flusher->observer.round_done(flusher->observer.context);
}

static void start_job(struct flusher *flusher, uv_work_cb job, uv_after_work_cb after)
{
	flusher->jobs++;
	flusher->running = true;
	uv_queue_work(flusher->timer.loop, &flusher->work, job, after);
}

static void on_node_changed(uv_fs_event_t *node, const char *name, int events, int status)
{
	(void)name;
	(void)events;
	(void)status;
	CONTAINER_OF(node, struct flusher, node)->node_changed = true;
}

/*
 * The kernel unlinks the node of a device that goes away, and may then wait for us to close it. If
 * the node cannot be watched, the next flush or refresh finds out.
 */
static void watch_node(struct flusher *flusher)
{
	char path[32];

	uv_fs_event_stop(&flusher->node);
	if (flusher->report.device_fd < 0 || uv_is_closing((uv_handle_t *)&flusher->node))
		return;
	snprintf(path, sizeof(path), "/proc/self/fd/%d", flusher->report.device_fd);
	uv_fs_event_start(&flusher->node, on_node_changed, path, 0);
	flusher->node_changed = true; /* perhaps, just before the watch began */
}

static void take_report(struct flusher *flusher)
{
	struct backend_report *report = &flusher->report;
	const unsigned int open_count = report->open_count;
	const bool light_worked = !report->backlight.text[0];

	backend_report(flusher->backend, report);
	if (light_worked && report->backlight.text[0])
		log_line(flusher->log, LOG_WARNING, "backlight fault: %s", report->backlight.text);
	else if (!light_worked && !report->backlight.text[0])
		log_line(flusher->log, LOG_INFO, "the backlight is back");
	if (report->open_count != open_count || report->device_fd < 0)
		watch_node(flusher);
}

void flusher_try_backend(struct flusher *flusher, struct backend *backend,
			 flusher_claimed_fn *claimed, void *context)
{
	flusher->trial.backend = backend;
	flusher->trial.claimed = claimed;
	flusher->trial.context = context;
	flusher->trial.look = output_look(flusher->output);
}

void flusher_end_trial(struct flusher *flusher, bool keep)
{
	if (keep) {
		flusher_set_backend(flusher, flusher->trial.backend);
	} else {
		backend_free(flusher->trial.backend);
		take_report(flusher);
		flusher->restart |= !flusher->report.started;
	}
	flusher->trial.backend = NULL;
}

static void claim(uv_work_t *work)
{
	struct flusher *flusher = CONTAINER_OF(work, struct flusher, work);

	flusher->job.error = backend_take_over(flusher->trial.backend, flusher->backend,
					       &flusher->trial.look, &flusher->job.problem);
}

static void after_claim(uv_work_t *work, int status)
{
	struct flusher *flusher = CONTAINER_OF(work, struct flusher, work);
	flusher_claimed_fn *claimed = flusher->trial.claimed;

	(void)status;
	flusher->running = false;
	flusher->trial.claimed = NULL;
	if (flusher->job.error)
		flusher_end_trial(flusher, false);
	claimed(flusher->trial.context, flusher->job.error, &flusher->job.problem);
}

static void flush(uv_work_t *work)
{
	struct flusher *flusher = CONTAINER_OF(work, struct flusher, work);
	const struct frame *frame = &flusher->job.frame;
	struct problem *problem = &flusher->job.problem;

	if (flusher->job.polling)
		flusher->job.error = backend_poll(flusher->backend, frame, problem);
	else
		flusher->job.error =
			backend_flush(flusher->backend, frame, flusher->job.kind, problem);
}

static void note_fault(struct flusher *flusher)
{
	if (!flusher->error) {
		log_line(flusher->log, LOG_ERR, "panel fault: %s", flusher->job.problem.text);
		flusher->faults++;
		flusher->retry_ms = FIRST_RETRY_MS / 2;
	}
	flusher->fault = flusher->job.problem;
	flusher->retry_ms = min_int(flusher->retry_ms * 2, LONGEST_RETRY_MS);
	flusher->next_retry = uv_hrtime() + flusher->retry_ms * MILLISECOND;
}

static void after_flush(uv_work_t *work, int status)
{
	struct flusher *flusher = CONTAINER_OF(work, struct flusher, work);

	(void)status;
	flusher->running = false;
	damage_clear(&flusher->job.damage);
	take_report(flusher);
	if (flusher->job.error)
		note_fault(flusher);
	else if (flusher->error)
		log_line(flusher->log, LOG_INFO, "the panel is back");
	if (flusher->job.kind != FLUSH_CHANGES)
		schedule_refresh(flusher);
	flusher->error = flusher->job.error;
	end_round(flusher);
}

/* Gives whether they differ from the last ones. */
static bool take_letters(struct flusher *flusher, const struct bitmap *picture)
{
	struct letters letters;

	letters.count = 0;
	if (flusher->output->scene->canvas.letters)
		letters_collect(flusher->output->scene, picture, &letters);
	if (letters_equal(&letters, &flusher->job.letters))
		return false;
	flusher->job.letters = letters;
	return true;
}

/* Copies what differs into the worker's picture, and gives whether anything did. */
static bool take_dots(struct flusher *flusher, const struct frame *frame)
{
	const struct damage *damage = frame->damage;
	bool differs = false;

	for (int strip = damage->first; strip < damage->end; strip++) {
		const struct area area = damage_in_strip(damage, strip);
		const uint8_t *dots = bitmap_page(&frame->picture, strip) + area.x0;
		uint8_t *copy = bitmap_page(&flusher->job.frame.picture, strip) + area.x0;

		if (memcmp(copy, dots, area.x1 - area.x0) == 0)
			continue;
		memcpy(copy, dots, area.x1 - area.x0);
		damage_add(&flusher->job.damage, area);
		differs = true;
	}
	damage_clear(&flusher->output->damage);
	return differs;
}

/* Copies the scene for the worker. Gives whether it differs from the last copy. */
static bool take_snapshot(struct flusher *flusher)
{
	const struct frame frame = output_frame(flusher->output);
	const bool new_letters = take_letters(flusher, &frame.picture);
	const bool new_dots = take_dots(flusher, &frame);
	struct frame *last = &flusher->job.frame;

	flusher->damage_seen = flusher->output->scene->damage_count;
	/* A new back end has had no frame yet. */
	if (last->damage && !new_letters && !new_dots && look_equals(&last->look, &frame.look))
		return false;
	last->look = frame.look;
	last->letters = &flusher->job.letters;
	last->damage = &flusher->job.damage;
	flusher->frames++;
	flusher->observer.new_frame(flusher->observer.context);
	return true;
}

/* When the panel needs a flush though nothing has changed. */
static uint64_t next_rewrite(const struct flusher *flusher)
{
	return flusher->error ? flusher->next_retry : flusher->next_refresh;
}

/* During a fault, the retries stand in for the back end's polls. */
static uint64_t next_maintenance(const struct flusher *flusher)
{
	uint64_t poll = flusher->node_changed ? 0 : flusher->report.next_poll;

	return flusher->error || next_rewrite(flusher) < poll ? next_rewrite(flusher) : poll;
}

static bool has_changes(const struct flusher *flusher)
{
	const struct look look = output_look(flusher->output);

	return flusher->restart || flusher->damage_seen != flusher->output->scene->damage_count ||
	       !look_equals(&look, &flusher->job.frame.look);
}

static void start_round(struct flusher *flusher, uint64_t now)
{
	bool differs = false, rewrite = now >= next_rewrite(flusher);

	if (has_changes(flusher)) {
		differs = take_snapshot(flusher) && !flusher->error;
		flusher->deferred_since = 0;
		flusher->next_frame = now + flusher->frame_interval;
	}
	flusher->rounds_started++;
	if (!flusher->restart && !differs && now < next_maintenance(flusher)) {
		end_round(flusher);
		return;
	}
	flusher->job.kind = rewrite ? FLUSH_REFRESH : FLUSH_CHANGES;
	if (flusher->restart || flusher->error)
		flusher->job.kind = FLUSH_RESTART;
	flusher->job.polling = flusher->job.kind == FLUSH_CHANGES && !differs;
	flusher->flushes += !flusher->job.polling;
	flusher->refreshes += flusher->job.kind == FLUSH_REFRESH;
	flusher->restart = flusher->node_changed = false;
	start_job(flusher, flush, after_flush);
}

static uint64_t next_round(struct flusher *flusher, bool defer, uint64_t now)
{
	if (!has_changes(flusher))
		return next_maintenance(flusher);
	if (defer && !flusher->deferred_since)
		flusher->deferred_since = now;
	if (defer && now >= flusher->next_frame &&
	    now - flusher->deferred_since < LONGEST_DEFERRAL_MS * MILLISECOND)
		return now + MILLISECOND;
	return flusher->next_frame;
}

/* Waking the loop is enough: the update pass runs before it waits again. */
static void wake(uv_timer_t *timer)
{
	(void)timer;
}

void flusher_update(struct flusher *flusher, bool more_input)
{
	uint64_t now, due;

	if (flusher->trial.claimed && !flusher->running)
		start_job(flusher, claim, after_claim);
	if (flusher->running || flusher_is_trying(flusher))
		return;
	if (flusher->round_wanted > flusher->rounds_started && !has_changes(flusher)) {
		flusher->rounds_started++;
		end_round(flusher);
	}
	now = uv_hrtime();
	due = next_round(flusher, more_input, now);
	if (due <= now) {
		start_round(flusher, now);
		due = flusher->running ? NEVER : next_maintenance(flusher);
	}
	if (due == NEVER)
		uv_timer_stop(&flusher->timer);
	else
		uv_timer_start(&flusher->timer, wake, (due - now + MILLISECOND - 1) / MILLISECOND,
			       0);
}

uint64_t flusher_request_round(struct flusher *flusher)
{
	flusher->round_wanted = flusher->rounds_started + 1;
	return flusher->round_wanted;
}

bool flusher_is_stuck(struct flusher *flusher)
{
	unsigned int progress = flusher->running ? backend_progress(flusher->backend) : 0;
	bool stuck = flusher->running && flusher->jobs_seen == flusher->jobs &&
		     flusher->progress_seen == progress;

	flusher->jobs_seen = flusher->jobs;
	flusher->progress_seen = progress;
	return stuck;
}
