/* SPDX-License-Identifier: MIT */
#include "backends/gpio/watch.h"

#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "backends/device.h"
#include "backends/gpio/claim.h"

enum {
	QUIET_MS = 20, /* from the last edge until a line that is not debounced is reread */
	MAX_EDGES = 16 * GPIO_EDGES_AT_ONCE,
	FOREVER = -1,
};

struct watch {
	int count, debounce_ms, poll_ms;
	struct gpio *gpios[WATCH_MAX_LINES];
	struct pollfd fds[1 + WATCH_MAX_LINES]; /* the thread's end of the socket, then the edges */
	int reader;
	bool polling, running;
	pthread_t thread;

	/* Used only by the thread */
	uint8_t levels, reported;
	uint64_t changed_ns;
	bool stopped;
};

struct line_edge {
	struct gpio_edge edge;
	int line;
};

static void report_levels(struct watch *watch)
{
	watch->reported = watch->levels;
	watch->stopped |= send(watch->fds[0].fd, &watch->levels, 1, MSG_NOSIGNAL) < 0;
}

static void update_levels(struct watch *watch, uint8_t levels)
{
	if (levels == watch->levels)
		return;
	watch->levels = levels;
	watch->changed_ns = device_now_ns();
	if (!watch->debounce_ms)
		report_levels(watch);
}

static uint8_t with_level(uint8_t levels, int line, bool high)
{
	return (levels & ~BIT(line)) | high << line;
}

/* A line that cannot be read, as after noise on an expander's bus, keeps its last level. */
static uint8_t read_levels(struct watch *watch)
{
	uint8_t levels = watch->levels;

	for (int line = 0; line < watch->count; line++) {
		int level = gpio_get(watch->gpios[line]);

		watch->stopped |= level == -ENODEV;
		if (level >= 0)
			levels = with_level(levels, line, level);
	}
	return levels;
}

/* Adds a line's waiting edges to a list that is in order of time, and returns the new count. */
static int merge_edges(struct watch *watch, int line, struct line_edge *list, int count)
{
	struct gpio_edge edges[GPIO_EDGES_AT_ONCE];
	int more = gpio_read_edges(watch->gpios[line], edges);

	watch->stopped |= more < 0 && more != -EINTR && more != -EAGAIN;
	for (int i = 0; i < more; i++) {
		int at = count++;

		for (; at && list[at - 1].edge.nanoseconds > edges[i].nanoseconds; at--)
			list[at] = list[at - 1];
		list[at] = (struct line_edge){ edges[i], line };
	}
	return count;
}

/* Each line has a queue of its own, so all are emptied before any edge counts. */
static void process_edges(struct watch *watch)
{
	struct line_edge list[MAX_EDGES];
	int count = 0;

	while (!watch->stopped && count <= MAX_EDGES - WATCH_MAX_LINES * GPIO_EDGES_AT_ONCE &&
	       poll(watch->fds + 1, watch->count, 0) > 0)
		for (int line = 0; line < watch->count; line++)
			if (watch->fds[1 + line].revents)
				count = merge_edges(watch, line, list, count);
	for (int i = 0; i < count; i++)
		update_levels(watch, with_level(watch->levels, list[i].line, list[i].edge.rising));
}

/*
 * Rereads the levels, since the kernel drops edges when its queue is full, and reports them once
 * they have lasted for the debounce time. Returns whether nothing is left to report.
 */
static bool debounce(struct watch *watch)
{
	update_levels(watch, read_levels(watch));
	if (watch->levels != watch->reported &&
	    device_now_ns() - watch->changed_ns >= watch->debounce_ms * UINT64_C(1000000))
		report_levels(watch);
	return watch->levels == watch->reported;
}

static void *watch_thread(void *argument)
{
	struct watch *watch = argument;
	const int quiet_ms = watch->debounce_ms ? watch->debounce_ms : QUIET_MS;
	bool stable = true;

	while (!watch->stopped) {
		int wait_ms = stable ? FOREVER : quiet_ms;
		int ready = poll(watch->fds, 1 + watch->count,
				 watch->polling ? watch->poll_ms : wait_ms);

		if (ready > 0 && watch->fds[0].revents)
			break;
		if (ready > 0)
			process_edges(watch);
		stable = !ready && debounce(watch);
	}
	shutdown(watch->fds[0].fd, SHUT_WR);
	return NULL;
}

static int start(struct watch *watch, const struct watch_request *request, struct problem *problem)
{
	int ends[2], error;

	for (int line = 0; line < watch->count; line++) {
		struct pollfd *edges = &watch->fds[1 + line];

		error = gpio_claim_input(request->chip, request->lines[line], request->pull,
					 &watch->gpios[line], &edges->fd, problem);
		if (error)
			return error;
		edges->events = POLLIN;
		watch->polling |= edges->fd < 0;
	}
	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) < 0)
		return problem_system(problem, last_error(), request->chip);
	watch->reader = ends[0];
	watch->fds[0] = (struct pollfd){ .fd = ends[1], .events = POLLIN };
	watch->levels = read_levels(watch);
	report_levels(watch);
	error = pthread_create(&watch->thread, NULL, watch_thread, watch);
	watch->running = !error;
	return error ? problem_system(problem, -error, "cannot start a thread") : 0;
}

int watch_start(const struct watch_request *request, struct watch **watch, struct problem *problem)
{
	struct watch *started = malloc(sizeof(*started));
	int error;

	if (!started)
		return problem_no_memory(problem);
	*started = (struct watch){ .count = request->count,
				   .debounce_ms = request->debounce_ms,
				   .poll_ms = request->poll_ms,
				   .levels = request->idle_levels,
				   .reader = -1 };
	error = start(started, request, problem);
	if (error) {
		watch_stop(started);
		return error;
	}
	*watch = started;
	return started->reader;
}

bool watch_is_polling(const struct watch *watch)
{
	return watch->polling;
}

void watch_stop(struct watch *watch)
{
	if (!watch)
		return;
	if (watch->reader >= 0)
		close(watch->reader);
	if (watch->running)
		pthread_join(watch->thread, NULL);
	if (watch->reader >= 0)
		close(watch->fds[0].fd);
	for (int line = 0; line < watch->count; line++)
		gpio_close(watch->gpios[line]);
	free(watch);
}
