/* SPDX-License-Identifier: MIT */
#include "client/lib/connect.h"

#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "client/common/deadline.h"
#include "protocol/command.h"
#include "protocol/common/address.h"

static int finish_connecting(int fd, int64_t deadline)
{
	int ready = deadline_wait(fd, POLLOUT, deadline), error = 0;

	if (ready < 0)
		return ready;
	getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &(socklen_t){ sizeof(error) });
	return -error;
}

static int connect_to(const struct sockaddr *address, socklen_t size, int64_t deadline)
{
	int fd = socket(address->sa_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0),
	    error = 0;

	if (fd < 0)
		return last_error();
	if (address->sa_family != AF_UNIX)
		setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){ 1 }, sizeof(int));
	if (connect(fd, address, size) < 0)
		error = errno == EINPROGRESS ? finish_connecting(fd, deadline) : last_error();
	if (!error)
		return fd;
	close(fd);
	return error;
}

static int connect_tcp(const char *text, const struct address *address, int64_t deadline,
		       struct problem *problem)
{
	struct addrinfo *found;
	int result = address_resolve(address, &found);

	if (result)
		return FAIL(problem, EHOSTUNREACH, "cannot connect to %s: %s", text,
			    gai_strerror(result));
	result = -EHOSTUNREACH;
	for (const struct addrinfo *entry = found; entry && result < 0; entry = entry->ai_next)
		result = connect_to(entry->ai_addr, entry->ai_addrlen, deadline);
	freeaddrinfo(found);
	if (result < 0)
		problem_describe(
			problem,
			"cannot connect to %s: %s; check tcp in the daemon's [listen] section",
			text, strerror(-result));
	return result;
}

static int connect_unix(const char *path, int64_t deadline, struct problem *problem)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int result;

	memcpy(address.sun_path, path, strlen(path) + 1);
	result = connect_to((struct sockaddr *)&address, sizeof(address), deadline);
	if (result < 0)
		problem_describe(problem, "cannot connect to %s: %s; %s", path, strerror(-result),
				 result == -EACCES ? "join the socket's group (sudo adduser $USER "
						     "lcdmux) and log in again"
						   : "start lcdmuxd (systemctl start "
						     "lcdmuxd.socket), or name its socket "
						     "with --socket or " ADDRESS_VARIABLE);
	return result;
}

/* The user's own daemon comes first. Its folder may be in /tmp, so it must be the user's. */
static int connect_by_name(const char *name, int64_t deadline, struct problem *problem)
{
	char folder[ADDRESS_PATH_SIZE];
	struct address address;
	struct stat status;
	int fd;

	if (!name_is_valid(span_of(name)))
		return FAIL(problem, EINVAL, "'%.64s' is not a panel's name; " NAME_RULE, name);
	address_user_folder(folder, sizeof(folder));
	if (geteuid() && lstat(folder, &status) == 0 && status.st_uid == geteuid() &&
	    address_in_folder(folder, name, &address, problem) == 0) {
		fd = connect_unix(address.path, deadline, problem);
		if (fd >= 0)
			return fd;
	}
	if (address_in_folder(ADDRESS_SYSTEM_FOLDER, name, &address, problem))
		return -EINVAL;
	return connect_unix(address.path, deadline, problem);
}

int connect_address(const char *text, int64_t deadline, struct problem *problem)
{
	struct address address;

	if (!text)
		text = secure_getenv(ADDRESS_VARIABLE);
	if (!text || !text[0])
		return connect_by_name(ADDRESS_DEFAULT_NAME, deadline, problem);
	if (text[0] == '@')
		return connect_by_name(text + 1, deadline, problem);
	if (address_parse(text, &address, problem))
		return -EINVAL;
	return address.tcp ? connect_tcp(text, &address, deadline, problem)
			   : connect_unix(address.path, deadline, problem);
}
