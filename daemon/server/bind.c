/* SPDX-License-Identifier: MIT */
#include "daemon/server/bind.h"

#include <stdio.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "daemon/system/file.h"

#define SOCKET_TYPE (SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC)

static int remove_stale_socket(const struct sockaddr_un *address, struct problem *problem)
{
	const char *path = address->sun_path;
	struct stat status;
	int probe, error;

	if (lstat(path, &status) < 0)
		return 0;
	if (!S_ISSOCK(status.st_mode))
		return FAIL(problem, EEXIST, "%s exists and is not a socket; choose another path",
			    path);
	probe = socket(AF_UNIX, SOCKET_TYPE, 0);
	if (probe < 0)
		return problem_system(problem, last_error(), path);
	error = connect(probe, (const struct sockaddr *)address, sizeof(*address)) < 0
			? last_error()
			: 0;
	close(probe);
	if (!error || error == -EAGAIN)
		return FAIL(problem, EADDRINUSE,
			    "%s: another daemon is already listening there; stop it, or choose "
			    "another socket",
			    path);
	if (error == -ECONNREFUSED)
		error = unlink(path) < 0 ? last_error() : 0;
	return error ? problem_system(problem, error, path) : 0;
}

static int fail_listen(int fd, const char *name, struct problem *problem)
{
	int error = problem_system(problem, last_error(), name);

	if (fd >= 0)
		close(fd);
	return FAIL(problem, -error, "cannot listen on %s", problem->text);
}

/* Nobody can connect before listen(), so setting the mode after bind() is no race. */
int bind_unix(const char *path, int group, struct problem *problem)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd, error;

	snprintf(address.sun_path, sizeof(address.sun_path), "%s", path);
	file_make_folder(path);
	error = remove_stale_socket(&address, problem);
	if (error)
		return error;
	fd = socket(AF_UNIX, SOCKET_TYPE, 0);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) < 0 ||
	    file_share(path, group) < 0 || listen(fd, SOMAXCONN) < 0)
		return fail_listen(fd, path, problem);
	return fd;
}

int bind_tcp(const struct tcp_address *address, struct problem *problem)
{
	struct sockaddr_storage storage;
	socklen_t size = tcp_address_to_socket(address, &storage);
	int fd = socket(storage.ss_family, SOCKET_TYPE, 0);
	char name[NETWORK_TEXT_SIZE];
	const int on = 1;

	if (fd >= 0 && setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof(on)) == 0 &&
	    (storage.ss_family == AF_INET ||
	     setsockopt(fd, IPPROTO_IPV6, IPV6_V6ONLY, &on, sizeof(on)) == 0) &&
	    bind(fd, (struct sockaddr *)&storage, size) == 0 && listen(fd, SOMAXCONN) == 0)
		return fd;
	tcp_address_format(address, name);
	return fail_listen(fd, name, problem);
}
