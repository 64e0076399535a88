/* SPDX-License-Identifier: MIT */
/*
 * A pseudo-terminal that stands in for the module's serial port.
 *
 * While no program has it open, the master reports a hang-up without end. So the client is paused
 * then, and an edge-triggered epoll set tells when the next program has written.
 */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "daemon/server/listener.h"
#include "daemon/server/session.h"
#include "daemon/system/file.h"

#define SLAVE_FOLDER "/dev/pts/"

struct pty_listener {
	struct listener listener;
	struct line line;
	int master, edges, lock;
	char slave[64];
};

static void on_edge(uv_poll_t *poll, int status, int events)
{
	struct pty_listener *self = CONTAINER_OF(poll, struct pty_listener, listener.handle.poll);
	struct epoll_event edge = { 0 };

	(void)status;
	(void)events;
	if (epoll_wait(self->edges, &edge, 1, 0) == 1 && edge.events & EPOLLIN) {
		uv_poll_stop(poll);
		stream_resume(&self->line.client->stream);
	}
}

/* Replies that the last program left unread must not reach the next. */
static void hung_up(struct line *line)
{
	struct pty_listener *self = CONTAINER_OF(line, struct pty_listener, line);
	int slave = open(self->slave, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (slave >= 0) {
		tcflush(slave, TCIFLUSH);
		close(slave);
	}
	stream_pause(&line->client->stream);
	uv_poll_start(&self->listener.handle.poll, UV_READABLE, on_edge);
}

static bool links_into(const char *path, const char *prefix)
{
	char target[64] = "";

	return readlink(path, target, sizeof(target) - 1) > 0 &&
	       span_starts(span_of(target), prefix);
}

/* Terminal numbers are reused, so only a lock tells a live link from one that was left behind. */
static int make_link(struct pty_listener *self, struct problem *problem)
{
	const char *path = self->listener.endpoint.name;

	file_make_folder(path);
	self->lock = file_lock_beside(path, problem);
	if (self->lock < 0)
		return self->lock;
	if (links_into(path, SLAVE_FOLDER))
		unlink(path);
	if (symlink(self->slave, path) == 0)
		return 0;
	if (errno == EEXIST)
		return FAIL(problem, EEXIST,
			    "%s exists and is not a link to a pty; choose another path", path);
	return problem_system(problem, last_error(), path);
}

static int make_pty(struct pty_listener *self, struct problem *problem)
{
	struct epoll_event wanted = { .events = EPOLLIN | EPOLLET };

	self->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	self->edges = epoll_create1(EPOLL_CLOEXEC);
	if (self->master < 0 || self->edges < 0 || unlockpt(self->master) < 0 ||
	    ptsname_r(self->master, self->slave, sizeof(self->slave)) ||
	    uart_configure(self->master, self->listener.endpoint.baud) ||
	    file_share(self->slave, self->listener.endpoint.group) ||
	    epoll_ctl(self->edges, EPOLL_CTL_ADD, self->master, &wanted) < 0)
		return problem_system(problem, last_error(), "cannot make a pty");
	return 0;
}

static void pty_close(struct listener *listener)
{
	struct pty_listener *self = CONTAINER_OF(listener, struct pty_listener, listener);
	const int fds[] = { self->master, self->edges, self->lock };

	if (self->lock >= 0 && links_into(listener->endpoint.name, self->slave))
		unlink(listener->endpoint.name);
	for (size_t i = 0; i < COUNT_OF(fds); i++)
		if (fds[i] >= 0)
			close(fds[i]);
}

static int pty_open(struct listener *listener, struct problem *problem)
{
	struct pty_listener *self = CONTAINER_OF(listener, struct pty_listener, listener);
	int error;

	self->line.hung_up = hung_up;
	self->lock = -1;
	error = make_pty(self, problem);
	if (!error)
		error = make_link(self, problem);
	if (!error && (session_attach(listener->hub, &listener->endpoint.policy,
				      fcntl(self->master, F_DUPFD_CLOEXEC, 0), &self->line) ||
		       uv_poll_init(listener->hub->loop, &listener->handle.poll, self->edges)))
		error = FAIL(problem, EMFILE, "%s: out of memory or file descriptors",
			     listener->endpoint.name);
	if (error && self->line.client)
		client_close(self->line.client);
	if (error)
		pty_close(listener);
	return error;
}

const struct listener_driver pty_listener = { sizeof(struct pty_listener), pty_open, pty_close };
