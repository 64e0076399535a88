/* SPDX-License-Identifier: MIT */
/* Accepts clients on a Unix or a TCP socket. */
#include <fcntl.h>
#include <netinet/tcp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "daemon/server/bind.h"
#include "daemon/server/listener.h"
#include "daemon/server/session.h"

enum { ACCEPTS_IN_A_TURN = 16, KEEPALIVE_SECONDS = 30, KEEPALIVE_PROBES = 3 };

struct socket_listener {
	struct listener listener;
	int fd;
	int spare_fd; /* given up for a moment to turn a client away when descriptors run out */
	ino_t inode;  /* of the socket file, if we made it */
};

static bool is_allowed(const struct network_list *allow, const struct in6_addr *address)
{
	for (int i = 0; i < allow->count; i++)
		if (network_contains(&allow->networks[i], address))
			return true;
	return !allow->count;
}

/* Keep-alives end the connection, and so its bound layers, when the peer loses power. */
static void tune_tcp(int fd)
{
	static const struct {
		int level, name, value;
	} options[] = {
		{ IPPROTO_TCP, TCP_NODELAY, 1 },
		{ SOL_SOCKET, SO_KEEPALIVE, 1 },
		{ IPPROTO_TCP, TCP_KEEPIDLE, KEEPALIVE_SECONDS },
		{ IPPROTO_TCP, TCP_KEEPINTVL, KEEPALIVE_SECONDS },
		{ IPPROTO_TCP, TCP_KEEPCNT, KEEPALIVE_PROBES },
	};

	for (size_t i = 0; i < COUNT_OF(options); i++)
		setsockopt(fd, options[i].level, options[i].name, &options[i].value, sizeof(int));
}

static void welcome(struct listener *listener, int fd, const struct sockaddr_storage *from)
{
	const struct policy *policy = &listener->endpoint.policy;
	struct ucred credentials = { .uid = OWNER_REMOTE };
	struct tcp_address tcp = { 0 };
	char name[NETWORK_TEXT_SIZE];

	if (!tcp_address_from_socket(from, &tcp)) {
		getsockopt(fd, SOL_SOCKET, SO_PEERCRED, &credentials,
			   &(socklen_t){ sizeof(credentials) });
	} else if (is_allowed(&policy->guard.allow, &tcp.address)) {
		tune_tcp(fd);
	} else {
		tcp_address_format(&tcp, name);
		log_line(listener->hub->log, LOG_NOTICE, "refused %s: it is not in the allow list",
			 name);
		listener->hub->refused_clients++;
		close(fd);
		return;
	}
	session_accept(listener->hub, policy, fd, (struct peer){ credentials.uid, tcp.address });
}

/* Left waiting, the client would hang, and the loop would spin on it. */
static void turn_away(struct socket_listener *self)
{
	struct hub *hub = self->listener.hub;
	int fd;

	close(self->spare_fd);
	fd = accept4(self->fd, NULL, NULL, SOCK_CLOEXEC);
	if (fd >= 0) {
		close(fd);
		hub->refused_clients++;
		log_line(hub->log, LOG_NOTICE,
			 "refused a client: out of file descriptors; raise LimitNOFILE");
	}
	self->spare_fd = fcntl(self->fd, F_DUPFD_CLOEXEC, 0);
}

static void on_ready(uv_poll_t *poll, int status, int events)
{
	struct socket_listener *self =
		CONTAINER_OF(poll, struct socket_listener, listener.handle.poll);

	(void)status;
	(void)events;
	for (int i = 0; i < ACCEPTS_IN_A_TURN; i++) {
		struct sockaddr_storage from = { 0 };
		int fd = accept4(self->fd, (struct sockaddr *)&from, &(socklen_t){ sizeof(from) },
				 SOCK_NONBLOCK | SOCK_CLOEXEC);

		if (fd < 0 && (errno == EMFILE || errno == ENFILE))
			turn_away(self);
		if (fd < 0)
			return;
		welcome(&self->listener, fd, &from);
	}
}

static ino_t inode_of(const char *path)
{
	struct stat status;

	return lstat(path, &status) == 0 ? status.st_ino : 0;
}

static void socket_close(struct listener *listener)
{
	struct socket_listener *self = CONTAINER_OF(listener, struct socket_listener, listener);

	if (self->inode && self->inode == inode_of(listener->endpoint.name))
		unlink(listener->endpoint.name);
	close(self->fd);
	if (self->spare_fd >= 0)
		close(self->spare_fd);
}

static int socket_open(struct listener *listener, struct problem *problem)
{
	struct socket_listener *self = CONTAINER_OF(listener, struct socket_listener, listener);
	const struct endpoint *endpoint = &listener->endpoint;
	int error;

	/* A socket that was handed over stays open across reloads, so this is a copy. */
	if (endpoint->handed_fd >= 0) {
		self->fd = fcntl(endpoint->handed_fd, F_DUPFD_CLOEXEC, 0);
		if (self->fd < 0)
			return problem_system(problem, last_error(), endpoint->name);
	} else if (endpoint->kind == ENDPOINT_TCP) {
		self->fd = bind_tcp(&endpoint->tcp, problem);
	} else {
		self->fd = bind_unix(endpoint->name, endpoint->group, problem);
		self->inode = inode_of(endpoint->name);
	}
	if (self->fd < 0)
		return self->fd;
	self->spare_fd = fcntl(self->fd, F_DUPFD_CLOEXEC, 0);
	error = uv_poll_init(listener->hub->loop, &listener->handle.poll, self->fd);
	if (error) {
		socket_close(listener);
		return problem_system(problem, error, endpoint->name);
	}
	uv_poll_start(&listener->handle.poll, UV_READABLE, on_ready);
	return 0;
}

const struct listener_driver socket_listener = { sizeof(struct socket_listener), socket_open,
						 socket_close };
