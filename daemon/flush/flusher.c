/* SPDX-License-Identifier: MIT */
#include "daemon/flush/flusher.h"

#include "daemon/scene/compose.h"

#define MILLISECOND UINT64_C(1000000)
#define SECOND (1000 * MILLISECOND)

enum { LONGEST_HOLD_MS = 50, FIRST_RETRY_MS = 100, LONGEST_RETRY_MS = 1600 };

void flusher_init(struct flusher *flusher, uv_loop_t *loop, struct scene *scene, struct log *log,
		  struct flusher_observer observer)
{
	*flusher = (struct flusher){ .scene = scene, .log = log, .observer = observer };
	uv_timer_init(loop, &flusher->timer);
}

void flusher_release(struct flusher *flusher)
{
	backend_free(flusher->backend);
	backend_free(flusher->next_backend);
}

void flusher_set_backend(struct flusher *flusher, struct backend *backend)
{
	backend_free(flusher->next_backend);
	flusher->next_backend = backend;
	flusher->restart = true;
}

static void schedule_refresh(struct flusher *flusher)
{
	flusher->next_refresh =
		flusher->refresh_interval ? uv_hrtime() + flusher->refresh_interval : NEVER;
}

void flusher_set_pace(struct flusher *flusher, int max_fps, int refresh_seconds)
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

static void flush(uv_work_t *work)
{
	struct flusher *flusher = CONTAINER_OF(work, struct flusher, work);

	flusher->job.error = backend_flush(flusher->backend, &flusher->job.frame, flusher->job.kind,
					   &flusher->job.problem);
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
	bool light_worked = !flusher->report.backlight.text[0];

	(void)status;
	flusher->running = false;
	backend_report(flusher->backend, &flusher->report);
	if (light_worked && flusher->report.backlight.text[0])
		log_line(flusher->log, LOG_WARNING, "backlight fault: %s",
			 flusher->report.backlight.text);
	if (flusher->job.error)
		note_fault(flusher);
	else if (flusher->error)
		log_line(flusher->log, LOG_INFO, "the panel is back");
	if (flusher->job.kind != FLUSH_CHANGES)
		schedule_refresh(flusher);
	flusher->error = flusher->job.error;
	end_round(flusher);
}

/* Copies the scene for the worker. Gives whether it differs from the last copy. */
static bool take_snapshot(struct flusher *flusher)
{
	const struct frame frame = compose(flusher->scene);
	const size_t size = bitmap_size(&frame.picture);
	struct frame *last = &flusher->job.frame;

	flusher->scene->changed = false;
	if (last->picture.width == frame.picture.width &&
	    last->picture.height == frame.picture.height && look_equals(&last->look, &frame.look) &&
	    memcmp(flusher->job.bits, frame.picture.bits, size) == 0)
		return false;
	*last = frame;
	last->picture.bits = memcpy(flusher->job.bits, frame.picture.bits, size);
	flusher->frames++;
	flusher->observer.new_frame(flusher->observer.context);
	return true;
}

/* When the panel needs a flush though nothing has changed. */
static uint64_t next_chore(const struct flusher *flusher)
{
	return flusher->error ? flusher->next_retry : flusher->next_refresh;
}

static void start_round(struct flusher *flusher, uint64_t now)
{
	bool differs = take_snapshot(flusher), chore = now >= next_chore(flusher);

	flusher->rounds_started++;
	flusher->held_since = 0;
	flusher->next_frame = now + flusher->frame_interval;
	if (!flusher->restart && !chore && (!differs || flusher->error)) {
		end_round(flusher);
		return;
	}
	if (flusher->next_backend) {
		backend_free(flusher->backend);
		flusher->backend = flusher->next_backend;
		flusher->next_backend = NULL;
	}
	flusher->job.kind = chore ? FLUSH_REFRESH : FLUSH_CHANGES;
	if (flusher->restart || flusher->error)
		flusher->job.kind = FLUSH_RESTART;
	flusher->flushes++;
	flusher->refreshes += flusher->job.kind == FLUSH_REFRESH;
	flusher->restart = false;
	flusher->running = true;
	uv_queue_work(flusher->timer.loop, &flusher->work, flush, after_flush);
}

static bool has_news(const struct flusher *flusher)
{
	return flusher->scene->changed || flusher->restart ||
	       flusher->round_wanted > flusher->rounds_started;
}

static uint64_t next_round(struct flusher *flusher, bool hold, uint64_t now)
{
	if (!has_news(flusher))
		return next_chore(flusher);
	if (hold && !flusher->held_since)
		flusher->held_since = now;
	if (hold && now >= flusher->next_frame &&
	    now - flusher->held_since < LONGEST_HOLD_MS * MILLISECOND)
		return now + MILLISECOND;
	return flusher->next_frame;
}

/* Waking the loop is enough: it polls before it waits again. */
static void wake(uv_timer_t *timer)
{
	(void)timer;
}

void flusher_poll(struct flusher *flusher)
{
	bool hold = flusher->hold;
	uint64_t now, due;

	flusher->hold = false;
	if (flusher->running)
		return;
	now = uv_hrtime();
	due = next_round(flusher, hold, now);
	if (due <= now) {
		start_round(flusher, now);
		due = flusher->running ? NEVER : next_chore(flusher);
	}
	if (due == NEVER)
		uv_timer_stop(&flusher->timer);
	else
		uv_timer_start(&flusher->timer, wake, (due - now + MILLISECOND - 1) / MILLISECOND,
			       0);
}

uint64_t flusher_ticket(struct flusher *flusher)
{
	if (has_news(flusher) || flusher->scene->rearranged)
		flusher->round_wanted = flusher->rounds_started + 1;
	return has_news(flusher) ? flusher->round_wanted : flusher->rounds_started;
}

bool flusher_is_stuck(struct flusher *flusher)
{
	unsigned int pulse = flusher->running ? backend_pulse(flusher->backend) : 0;
	bool stuck = flusher->running && flusher->round_seen == flusher->rounds_started &&
		     flusher->pulse_seen == pulse;

	flusher->round_seen = flusher->rounds_started;
	flusher->pulse_seen = pulse;
	return stuck;
}
