/* SPDX-License-Identifier: MIT */
/*
 * The flush scheduler. A round takes all that has changed in the scene and, if the picture is new,
 * has a worker thread put it on the glass. One runs at a time; changes pile up for the next.
 * With nothing new, a round is a refresh, a retry, or a poll that the back end has asked for.
 */
#ifndef LCDMUX_DAEMON_FLUSH_FLUSHER_H
#define LCDMUX_DAEMON_FLUSH_FLUSHER_H

#include <uv.h>

#include "daemon/output/output.h"

struct flusher_observer {
	void (*new_frame)(void *context); /* the picture or its look is different */
	void (*round_done)(void *context);
	void *context;
};

/* The problem holds only during the call, and only if there is an error. */
typedef void flusher_claimed_fn(void *context, int error, const struct problem *problem);

struct flusher {
	struct output *output;
	struct log *log;
	struct flusher_observer observer;
	struct backend *backend;
	uv_timer_t timer;
	uv_fs_event_t node; /* of the panel's device */

	struct {
		struct backend *backend;     /* NULL between trials */
		flusher_claimed_fn *claimed; /* NULL once it has been called */
		void *context;
		struct look look;
	} trial;

	/* Times are uv_hrtime(). */
	uint64_t frame_interval, refresh_interval;
	uint64_t next_frame, next_refresh, next_retry, deferred_since;
	int retry_ms;
	uint64_t damage_seen; /* the scene's count, as of the last frame */
	bool restart, node_changed;
	uint64_t rounds_started, rounds_done, round_wanted;

	int error; /* of the last flush */
	struct problem fault;
	struct backend_report report;
	uint64_t frames, flushes, refreshes, faults;
	unsigned int progress_seen;
	uint64_t jobs, jobs_seen;

	/* The worker's, while it is running */
	bool running;
	uv_work_t work;
	struct {
		struct frame frame;
		struct damage damage; /* since the last flush */
		struct letters letters;
		enum flush_kind kind;
		bool polling; /* in place of a flush */
		int error;
		struct problem problem;
	} job;
};

void flusher_init(struct flusher *flusher, uv_loop_t *loop, struct output *output, struct log *log,
		  struct flusher_observer observer);

/* No flush may be running. */
void flusher_release(struct flusher *flusher);

/* Takes over the back end without a trial. Nothing may be running. */
void flusher_set_backend(struct flusher *flusher, struct backend *backend);

/*
 * Takes over a back end, and claims its devices off the loop, after any flush that is running. The
 * callback comes on the loop, and never from inside this call. There is one trial at a time.
 *
 * After a refusal the new back end is gone, and the old one goes on: from a reset, if it had to let
 * go of a device. After a success the old one holds no device, and nothing is flushed until
 * flusher_end_trial().
 */
void flusher_try_backend(struct flusher *flusher, struct backend *backend,
			 flusher_claimed_fn *claimed, void *context);

/* After a success, in the callback or later: keeps the new back end, or goes back to the old. */
void flusher_end_trial(struct flusher *flusher, bool keep);

static inline bool flusher_is_trying(const struct flusher *flusher)
{
	return flusher->trial.backend;
}

void flusher_set_rates(struct flusher *flusher, int max_fps, int refresh_seconds);

/*
 * The flush stage of the update pass. `more_input` says that more of a client's write is about to
 * be read, which defers a round, for a short while at most.
 */
void flusher_update(struct flusher *flusher, bool more_input);

/* Makes the next round start from a hardware reset. */
static inline void flusher_restart(struct flusher *flusher)
{
	flusher->restart = true;
}

/* Gives a round after which all changes so far have reached the glass, or flusher->error is set. */
uint64_t flusher_request_round(struct flusher *flusher);

static inline bool flusher_has_finished(const struct flusher *flusher, uint64_t round)
{
	return flusher->rounds_done >= round;
}

/* Whether one flush has been inside one bus call ever since this was last asked. */
bool flusher_is_stuck(struct flusher *flusher);

#endif
