/* SPDX-License-Identifier: MIT */
/* Accepts clients on a Unix or a TCP socket. */
#include <fcntl.h>
#include <netinet/tcp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "daemon/server/bind.h"
#include "daemon/server/listener.h"
#include "daemon/server/session.h"
#include "daemon/system/file.h"

enum { MAX_ACCEPTS = 16, MAX_GROUPS = 1024, KEEPALIVE_SECONDS = 30, KEEPALIVE_PROBES = 3 };

struct socket_listener {
	struct listener listener;
	int fd;
	int spare_fd; /* closed to accept and reject a client when descriptors run out */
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

static struct ucred credentials_of(int fd)
{
	struct ucred credentials = { .uid = OWNER_REMOTE, .gid = -1 };

	getsockopt(fd, SOL_SOCKET, SO_PEERCRED, &credentials, &(socklen_t){ sizeof(credentials) });
	return credentials;
}

static void accept_client(struct listener *listener, int fd, const struct sockaddr_storage *from)
{
	const struct policy *policy = &listener->endpoint.policy;
	uint32_t owner = OWNER_REMOTE;
	struct tcp_address tcp = { 0 };
	char name[NETWORK_TEXT_SIZE];

	if (!tcp_address_from_socket(from, &tcp)) {
		owner = credentials_of(fd).uid;
	} else if (is_allowed(&policy->access.allow, &tcp.address)) {
		tune_tcp(fd);
	} else {
		tcp_address_format(&tcp, name);
		log_line(listener->hub->log, LOG_NOTICE, "refused %s: it is not in the allow list",
			 name);
		listener->hub->refused_clients++;
		close(fd);
		return;
	}
	session_accept(listener->hub, policy, fd, (struct peer){ owner, tcp.address });
}

/* Left waiting, the client would hang, and the loop would spin on it. */
static void reject_without_fd(struct socket_listener *self)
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
	for (int i = 0; i < MAX_ACCEPTS; i++) {
		struct sockaddr_storage from = { 0 };
		int fd = accept4(self->fd, (struct sockaddr *)&from, &(socklen_t){ sizeof(from) },
				 SOCK_NONBLOCK | SOCK_CLOEXEC);

		if (fd < 0 && (errno == EMFILE || errno == ENFILE))
			reject_without_fd(self);
		if (fd < 0)
			return;
		accept_client(&self->listener, fd, &from);
	}
}

static ino_t inode_of(const char *path)
{
	struct stat status;

	return lstat(path, &status) == 0 ? status.st_ino : 0;
}

static struct socket_listener *self_of(struct listener *listener)
{
	return CONTAINER_OF(listener, struct socket_listener, listener);
}

static bool owns_file(const struct socket_listener *self)
{
	return self->inode && self->inode == inode_of(self->listener.endpoint.name);
}

static void remove_file(struct socket_listener *self)
{
	if (owns_file(self))
		unlink(self->listener.endpoint.name);
	self->inode = 0;
}

static void socket_close(struct listener *listener)
{
	struct socket_listener *self = self_of(listener);

	remove_file(self);
	close(self->fd);
	if (self->spare_fd >= 0)
		close(self->spare_fd);
}

/* An inherited socket must survive reloads, so it is duplicated. */
static int make_socket(struct socket_listener *self, struct problem *problem)
{
	const struct endpoint *endpoint = &self->listener.endpoint;
	int fd;

	if (endpoint->inherited_fd >= 0) {
		fd = fcntl(endpoint->inherited_fd, F_DUPFD_CLOEXEC, 0);
		return fd < 0 ? problem_system(problem, last_error(), endpoint->name) : fd;
	}
	if (endpoint->kind == ENDPOINT_TCP)
		return bind_tcp(&endpoint->tcp, problem);
	fd = bind_unix(endpoint->name, endpoint->group, problem);
	if (fd >= 0)
		self->inode = inode_of(endpoint->name);
	return fd;
}

static int socket_open(struct listener *listener, struct problem *problem)
{
	struct socket_listener *self = self_of(listener);
	int error;

	self->fd = make_socket(self, problem);
	if (self->fd < 0)
		return self->fd;
	self->spare_fd = fcntl(self->fd, F_DUPFD_CLOEXEC, 0);
	error = uv_poll_init(listener->hub->loop, &listener->handle.poll, self->fd);
	if (!error)
		return 0;
	socket_close(listener);
	return problem_system(problem, error, listener->endpoint.name);
}

static void socket_start(struct listener *listener)
{
	uv_poll_start(&listener->handle.poll, UV_READABLE, on_ready);
}

static void socket_update(struct listener *listener, const struct endpoint *before)
{
	if (listener->endpoint.group != before->group && owns_file(self_of(listener)))
		file_share(listener->endpoint.name, listener->endpoint.group);
}

/* The connections that it has accepted go on. */
static void socket_withdraw(struct listener *listener)
{
	uv_poll_stop(&listener->handle.poll);
	shutdown(self_of(listener)->fd, SHUT_RDWR);
	remove_file(self_of(listener));
}

/* The handle is tied to the descriptor's number. */
static int socket_restore(struct listener *listener, struct problem *problem)
{
	int fd = make_socket(self_of(listener), problem);

	if (fd < 0)
		return fd;
	dup3(fd, self_of(listener)->fd, O_CLOEXEC);
	close(fd);
	socket_start(listener);
	return 0;
}

const struct listener_driver socket_listener = {
	.size = sizeof(struct socket_listener),
	.open = socket_open,
	.start = socket_start,
	.update = socket_update,
	.withdraw = socket_withdraw,
	.restore = socket_restore,
	.close = socket_close,
};

bool socket_matches_endpoint(const struct client *client, const struct endpoint *endpoint)
{
	struct sockaddr_storage address = { 0 };
	struct tcp_address local = { 0 }, any;

	getsockname(client->stream.fd, (struct sockaddr *)&address,
		    &(socklen_t){ sizeof(address) });
	if (!tcp_address_from_socket(&address, &local))
		return false;
	any = local;
	if (address.ss_family == AF_INET)
		any.address.s6_addr32[3] = INADDR_ANY;
	else
		any.address = in6addr_any;
	return memcmp(&endpoint->tcp, &local, sizeof(local)) == 0 ||
	       memcmp(&endpoint->tcp, &any, sizeof(any)) == 0;
}

/* Whether the peer could open a socket of this group, by its credentials at connect(). */
static bool may_open(int fd, int group)
{
	const struct ucred peer = credentials_of(fd);
	gid_t wanted = group == CONFIG_NO_GROUP ? getegid() : (gid_t)group, groups[MAX_GROUPS];
	socklen_t size = sizeof(groups);

	if (peer.uid == 0 || peer.uid == geteuid() || peer.gid == wanted)
		return true;
	if (getsockopt(fd, SOL_SOCKET, SO_PEERGROUPS, groups, &size) < 0)
		return false;
	for (size_t i = 0; i < size / sizeof(groups[0]); i++)
		if (groups[i] == wanted)
			return true;
	return false;
}

bool socket_still_allowed(const struct client *client, const struct endpoint *endpoint)
{
	const struct endpoint *before = CONTAINER_OF(client->policy, struct endpoint, policy);
	const struct tcp_access *old = &before->policy.access, *access = &endpoint->policy.access;

	/* The client relies on the layer and the protocol that it connected with. */
	if (strcmp(before->policy.layer, endpoint->policy.layer) != 0 ||
	    before->policy.dialects != endpoint->policy.dialects)
		return false;
	if (before->policy.allow_keys && !endpoint->policy.allow_keys)
		return false;
	if (endpoint->kind == ENDPOINT_UNIX)
		return endpoint->group == before->group || endpoint->inherited_fd >= 0 ||
		       may_open(client->stream.fd, endpoint->group);
	if (!is_allowed(&access->allow, &client->peer.address))
		return false;
	return !access->token.size || client->login_state != LOGIN_DONE ||
	       token_matches(&access->token,
			     (struct span){ (const uint8_t *)old->token.text, old->token.size });
}
