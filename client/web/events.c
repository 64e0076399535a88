/* SPDX-License-Identifier: MIT */
/*
 * GET /events. A viewer subscribes by itself, and takes a frame only when its socket has room. The
 * daemon keeps no queue of frames, so a viewer that has stalled goes on with the latest.
 */
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdlib.h>

#include "client/common/deadline.h"
#include "client/common/json.h"
#include "client/web/link.h"
#include "client/web/respond.h"
#include "client/web/routes.h"

enum {
	RECONNECT_MS = 250,
	/* Even with a wait for the daemon on top, a quiet stream does not count as idle. */
	HEARTBEAT_MS = WEB_IDLE_SECONDS * 1000 / 3,
	BLOCK_SIZE = 16 * 1024,
	UNSENT_MAX = 1024,
};

struct viewer {
	struct web *web;
	int fd;
	struct lcdmux *lcd; /* NULL while the daemon is away */
	bool told_away;
	struct buffer output;
};

static int append(const char *text, size_t size, void *buffer)
{
	return buffer_append(buffer, text, size);
}

static void put_text(struct viewer *viewer, const char *text)
{
	append(text, strlen(text), &viewer->output);
}

/* Takes over the reference. */
static void put_event(struct viewer *viewer, const char *name, json_t *data)
{
	put_text(viewer, "event: ");
	put_text(viewer, name);
	put_text(viewer, "\ndata: ");
	viewer->output.overflowed |= json_dump_callback(data, append, &viewer->output, JSON_OUTPUT);
	put_text(viewer, "\n\n");
	json_decref(data);
}

static int subscribe(struct viewer *viewer, struct problem *problem)
{
	const int error = link_open(viewer->web, &viewer->lcd, problem);

	if (error)
		return error;
	return link_report(viewer->lcd, lcdmux_subscribe(viewer->lcd, LCDMUX_EVENT_FRAME), problem);
}

/* Passes on what the daemon has sent, or that it has gone. */
static void follow_daemon(struct viewer *viewer)
{
	const struct lcdmux_value *value = NULL;
	const char *name = "";
	struct problem problem;
	int result = viewer->lcd ? 0 : subscribe(viewer, &problem);

	if (!result)
		result = link_report(viewer->lcd, lcdmux_next_event(viewer->lcd, 0, &name, &value),
				     &problem);
	if (result > 0) {
		put_event(viewer, name, json_from_value(value));
		viewer->told_away = false;
	} else if (result < 0) {
		lcdmux_free(viewer->lcd);
		viewer->lcd = NULL;
		if (!viewer->told_away)
			put_event(viewer, "away", json_pack("{s:s}", "message", problem.text));
		viewer->told_away = true;
	}
}

/* Gives false if the viewer has left, or if the server has shut its socket down in order to end. */
static bool await_output(struct viewer *viewer)
{
	const int64_t heartbeat = deadline_in(HEARTBEAT_MS);

	for (follow_daemon(viewer); !viewer->output.size; follow_daemon(viewer)) {
		struct pollfd fds[] = {
			{ .fd = viewer->fd, .events = POLLRDHUP },
			{ .fd = viewer->lcd ? lcdmux_fd(viewer->lcd) : -1, .events = POLLIN },
		};
		const int remaining = deadline_remaining(heartbeat);

		if (!remaining) {
			put_text(viewer, ":\n\n");
			break;
		}
		poll(fds, COUNT_OF(fds), viewer->lcd ? remaining : RECONNECT_MS);
		if (fds[0].revents)
			return false;
	}
	return true;
}

static ssize_t read_events(void *data, uint64_t position, char *block, size_t size)
{
	struct viewer *viewer = data;

	(void)position;
	if ((!viewer->output.size && !await_output(viewer)) || viewer->output.overflowed)
		return MHD_CONTENT_READER_END_WITH_ERROR;
	size = min_size(size, viewer->output.size);
	memcpy(block, viewer->output.data, size);
	buffer_drop(&viewer->output, size);
	return (ssize_t)size;
}

static void free_viewer(void *data)
{
	struct viewer *viewer = data;

	atomic_fetch_sub(&viewer->web->viewers, 1);
	lcdmux_free(viewer->lcd);
	buffer_release(&viewer->output);
	free(viewer);
}

int route_events(struct request *request)
{
	struct viewer *viewer = malloc(sizeof(*viewer));
	struct MHD_Response *response;

	if (!viewer)
		return problem_no_memory(&request->problem);
	*viewer = (struct viewer){ request->web, request_fd(request),
				   .output.limit = (size_t)2 * LIMIT_MESSAGE };
	if (atomic_fetch_add(&request->web->viewers, 1) >= WEB_VIEWERS) {
		free_viewer(viewer);
		return FAIL(&request->problem, EUSERS, "there may be at most %d viewers",
			    WEB_VIEWERS);
	}
	/* Stale frames must not pile up in the kernel either. */
	setsockopt(viewer->fd, IPPROTO_TCP, TCP_NOTSENT_LOWAT, &(int){ UNSENT_MAX }, sizeof(int));
	put_event(viewer, "hello", json_pack("{s:b}", "keys", request->web->keys));
	response = MHD_create_response_from_callback(MHD_SIZE_UNKNOWN, BLOCK_SIZE, read_events,
						     viewer, free_viewer);
	if (!response)
		free_viewer(viewer);
	return respond(request, "text/event-stream", response);
}
