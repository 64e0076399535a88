/* SPDX-License-Identifier: MIT */
#include "client/web/server.h"

#include <netdb.h>
#include <stdlib.h>

#include "client/web/access.h"
#include "client/web/respond.h"
#include "client/web/routes.h"

enum {
	/* Most clients read a refusal only once they have sent all, so this much is read and
	   dropped. */
	UPLOAD_MAX = 128 * WEB_BODY,
	STACK_SIZE = 1024 * 1024,
};

/* A path that ends with a slash stands for all below it. The first that fits is taken. */
static const struct route {
	const char *path;
	bool posted;
	int (*serve)(struct request *request);
} routes[] = {
	{ "/api/", true, route_api },
	{ "/events", false, route_events },
	{ "/screen.png", false, route_screen },
	{ "/", false, route_page },
};

static const struct route *find_route(const char *path)
{
	for (const struct route *route = routes; route < routes + COUNT_OF(routes); route++) {
		const size_t length = strlen(route->path);

		if (strncmp(path, route->path, length) == 0 &&
		    (!path[length] || path[length - 1] == '/'))
			return route;
	}
	return NULL;
}

static int serve(struct request *request, const char *method, const char *path)
{
	const struct route *route = find_route(path);
	struct problem *problem = &request->problem;
	const int error = access_check(request);

	if (error)
		return error;
	if (!route)
		return FAIL(problem, EINVAL, "a path must start with a slash");
	if (route->posted && strcmp(method, "POST") != 0)
		return FAIL(problem, EOPNOTSUPP, "%.64s takes only POST", path);
	if (!route->posted && strcmp(method, "GET") != 0 && strcmp(method, "HEAD") != 0)
		return FAIL(problem, EROFS, "%.64s takes only GET; calls go to /api/METHOD", path);
	if (request->uploaded > request->body.size)
		return FAIL(problem, EFBIG, "a body may have at most %d KiB", WEB_BODY / 1024);
	request->name = path + strlen(route->path);
	/* What stands if the route cannot make its response. */
	problem_no_memory(problem);
	return route->serve(request);
}

/* Called once for the headers, once for each part of the body, and once more at its end. */
static enum MHD_Result on_request(void *web, struct MHD_Connection *connection, const char *path,
				  const char *method, const char *version, const char *part,
				  size_t *part_size, void **state)
{
	struct request *request = *state;
	const char *length;
	int error;

	(void)version;
	if (!request) {
		*state = request = malloc(sizeof(*request));
		if (!request)
			return MHD_NO;
		*request = (struct request){ web, connection, .body.limit = WEB_BODY };
		length = request_header(request, "Content-Length");
		if (!length || strtoull(length, NULL, 10) <= UPLOAD_MAX)
			return MHD_YES;
		request->uploaded = UPLOAD_MAX;
	} else if (*part_size) {
		buffer_append(&request->body, part, *part_size);
		request->uploaded += *part_size;
		*part_size = 0;
		return request->uploaded <= UPLOAD_MAX ? MHD_YES : MHD_NO;
	}
	error = serve(request, method, path);
	return error && respond_error(request, error) ? MHD_NO : MHD_YES;
}

static void on_completed(void *unused, struct MHD_Connection *connection, void **state,
			 enum MHD_RequestTerminationCode reason)
{
	struct request *request = *state;

	(void)unused;
	(void)connection;
	(void)reason;
	if (request)
		buffer_release(&request->body);
	free(request);
	*state = NULL;
}

static int listen_on(const struct addrinfo *address, struct problem *problem)
{
	const int fd = socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
	int error;

	if (fd < 0)
		return problem_system(problem, last_error(), "socket");
	setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &(int){ 1 }, sizeof(int));
	if (bind(fd, address->ai_addr, address->ai_addrlen) == 0 && listen(fd, SOMAXCONN) == 0)
		return fd;
	error = FAIL(problem, EINVAL, "%s; choose another with --listen", strerror(errno));
	close(fd);
	return error;
}

static int open_listener(const struct web *web, struct problem *problem)
{
	struct addrinfo *found;
	int result = address_resolve(&web->listen, &found);

	if (result)
		return FAIL(problem, EINVAL, "%s", gai_strerror(result));
	if (web->token.size || access_is_loopback(found->ai_addr))
		result = listen_on(found, problem);
	else
		result = FAIL(problem, EINVAL,
			      "it reaches beyond loopback, so it needs a token; give --token-file");
	freeaddrinfo(found);
	return result;
}

struct MHD_Daemon *server_start(struct web *web, struct problem *problem)
{
	const int fd = open_listener(web, problem);
	struct MHD_OptionItem options[] = {
		{ MHD_OPTION_LISTEN_SOCKET, fd, NULL },
		{ MHD_OPTION_CONNECTION_LIMIT, WEB_CONNECTIONS, NULL },
		{ MHD_OPTION_PER_IP_CONNECTION_LIMIT, WEB_CONNECTIONS_PER_ADDRESS, NULL },
		{ MHD_OPTION_CONNECTION_MEMORY_LIMIT, WEB_HEADERS, NULL },
		{ MHD_OPTION_CONNECTION_TIMEOUT, WEB_IDLE_SECONDS, NULL },
		{ MHD_OPTION_THREAD_STACK_SIZE, STACK_SIZE, NULL },
		{ MHD_OPTION_END, 0, NULL },
	};
	struct MHD_Daemon *server;

	if (fd < 0)
		return NULL;
	server = MHD_start_daemon(MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION |
					  MHD_USE_ITC,
				  0, NULL, NULL, on_request, web, MHD_OPTION_NOTIFY_COMPLETED,
				  on_completed, NULL, MHD_OPTION_ARRAY, options, MHD_OPTION_END);
	if (!server)
		problem_describe(problem, "libmicrohttpd did not start: %s", strerror(errno));
	return server;
}
