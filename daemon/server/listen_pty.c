/* SPDX-License-Identifier: MIT */
/*
 * A pseudo-terminal that stands in for the module's serial port.
 *
 * While no program has it open, the master reports POLLHUP continuously. So the client is paused
 * then, and an edge-triggered epoll set tells when the next program has written or gone.
 */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "daemon/server/listener.h"
#include "daemon/server/session.h"
#include "daemon/system/file.h"

#define SLAVE_DIR "/dev/pts/"

struct pty_listener {
	struct listener listener;
	struct tty tty;
	int edges, lock;
	char slave[64];
};

static struct pty_listener *self_of(struct listener *listener)
{
	return CONTAINER_OF(listener, struct pty_listener, listener);
}

static bool link_has_prefix(const char *path, const char *prefix)
{
	char target[64] = "";

	return readlink(path, target, sizeof(target) - 1) > 0 &&
	       span_starts(span_of(target), prefix);
}

static void remove_link(struct pty_listener *self)
{
	if (self->lock < 0)
		return;
	if (link_has_prefix(self->listener.endpoint.name, self->slave))
		unlink(self->listener.endpoint.name);
	close(self->lock);
	self->lock = -1;
}

/* Terminal numbers are reused, so only a lock tells a live link from one that was left behind. */
static int make_link(struct pty_listener *self, struct problem *problem)
{
	const char *path = self->listener.endpoint.name;

	file_make_folder(path);
	if (self->lock < 0)
		self->lock = file_lock_beside(path, problem);
	if (self->lock < 0)
		return self->lock;
	if (link_has_prefix(path, SLAVE_DIR))
		unlink(path);
	if (symlink(self->slave, path) == 0)
		return 0;
	if (errno == EEXIST)
		return FAIL(problem, EEXIST,
			    "%s exists and is not a link to a pty; choose another path", path);
	return problem_system(problem, last_error(), path);
}

/* Makes a terminal, and its client, paused. After a failure the present ones stay. */
static int make_pty(struct pty_listener *self, struct problem *problem)
{
	const struct endpoint *endpoint = &self->listener.endpoint;
	struct epoll_event wanted = { .events = EPOLLIN | EPOLLET };
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC), error;
	struct client *old = self->tty.client, *fresh;
	char slave[sizeof(self->slave)];

	if (master < 0 || unlockpt(master) < 0 || ptsname_r(master, slave, sizeof(slave)) ||
	    uart_configure(master, endpoint->baud) || file_share(slave, endpoint->group) ||
	    epoll_ctl(self->edges, EPOLL_CTL_ADD, master, &wanted) < 0) {
		error = problem_system(problem, last_error(), "cannot make a pty");
		if (master >= 0)
			close(master);
		return error;
	}
	if (session_attach(self->listener.hub, &endpoint->policy, master, &self->tty)) {
		self->tty.client = old;
		return problem_no_memory(problem);
	}
	fresh = self->tty.client;
	if (old)
		client_close(old);
	self->tty.client = fresh;
	fresh->stream.is_pty = true;
	stream_pause(&fresh->stream);
	memcpy(self->slave, slave, sizeof(slave));
	return 0;
}

static bool slave_is_closed(const struct pty_listener *self)
{
	struct pollfd master = { .fd = self->tty.client->stream.fd, .events = POLLIN };

	return poll(&master, 1, 0) == 1 && master.revents == POLLHUP;
}

/*
 * What the last program left must not reach the next: replies that it did not read, output that it
 * stopped, and TIOCEXCL. That flag shuts out even us, unless we are root. Only a new terminal
 * helps then.
 */
static void reset_slave(struct pty_listener *self)
{
	bool closed = slave_is_closed(self);
	int slave = open(self->slave, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct problem problem;

	if (slave >= 0) {
		tcflush(slave, TCIFLUSH);
		tcflow(slave, TCOON);
		if (closed)
			ioctl(slave, TIOCNXCL);
		close(slave);
	} else if (errno == EBUSY && slave_is_closed(self) &&
		   (make_pty(self, &problem) ||
		    (self->listener.phase == LISTENER_SERVING && make_link(self, &problem)))) {
		log_line(self->listener.hub->log, LOG_ERR, "%s was left in exclusive mode: %s",
			 self->listener.endpoint.name, problem.text);
	}
}

static uint32_t read_edge(const struct pty_listener *self)
{
	struct epoll_event edge = { 0 };

	return epoll_wait(self->edges, &edge, 1, 0) == 1 ? edge.events : 0;
}

static void pty_start(struct listener *listener)
{
	uv_poll_stop(&listener->handle.poll);
	stream_resume(&self_of(listener)->tty.client->stream);
}

/* After a bare hang-up the client reads end-of-file, which leads to hung_up(). */
static void on_edge(uv_poll_t *poll, int status, int events)
{
	struct listener *listener = CONTAINER_OF(poll, struct listener, handle.poll);

	(void)status;
	(void)events;
	if (read_edge(self_of(listener)))
		pty_start(listener);
}

/* reset_slave() closes the slave, which makes an edge. Consume it, or this would loop. */
static void hung_up(struct tty *tty)
{
	struct pty_listener *self = CONTAINER_OF(tty, struct pty_listener, tty);

	stream_pause(&tty->client->stream);
	reset_slave(self);
	if (read_edge(self) & EPOLLIN)
		pty_start(&self->listener);
	else
		uv_poll_start(&self->listener.handle.poll, UV_READABLE, on_edge);
}

static void pty_close(struct listener *listener)
{
	remove_link(self_of(listener));
	close(self_of(listener)->edges);
}

static int pty_open(struct listener *listener, struct problem *problem)
{
	struct pty_listener *self = self_of(listener);
	int error;

	self->tty.hung_up = hung_up;
	self->lock = -1;
	self->edges = epoll_create1(EPOLL_CLOEXEC);
	if (self->edges < 0)
		return problem_system(problem, last_error(), "cannot make a pty");
	error = make_pty(self, problem);
	if (!error)
		error = make_link(self, problem);
	if (!error && uv_poll_init(listener->hub->loop, &listener->handle.poll, self->edges))
		error = problem_no_memory(problem);
	if (error && self->tty.client)
		client_close(self->tty.client);
	if (error)
		pty_close(listener);
	return error;
}

static void pty_update(struct listener *listener, const struct endpoint *before)
{
	struct pty_listener *self = self_of(listener);

	if (listener->endpoint.group != before->group)
		file_share(self->slave, listener->endpoint.group);
	if (listener->endpoint.baud != before->baud)
		uart_configure(self->tty.client->stream.fd, listener->endpoint.baud);
}

static void pty_withdraw(struct listener *listener)
{
	remove_link(self_of(listener));
}

static int pty_restore(struct listener *listener, struct problem *problem)
{
	return make_link(self_of(listener), problem);
}

const struct listener_driver pty_listener = {
	.size = sizeof(struct pty_listener),
	.open = pty_open,
	.start = pty_start,
	.update = pty_update,
	.withdraw = pty_withdraw,
	.restore = pty_restore,
	.close = pty_close,
};
