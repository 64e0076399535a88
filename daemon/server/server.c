/* SPDX-License-Identifier: MIT */
#include "daemon/server/server.h"

#include <stdio.h>
#include <stdlib.h>

#include "daemon/system/manager.h"

static const struct listener_driver *const drivers[] = {
	[ENDPOINT_UNIX] = &socket_listener,
	[ENDPOINT_TCP] = &socket_listener,
	[ENDPOINT_PTY] = &pty_listener,
	[ENDPOINT_UART] = &uart_listener,
};

static int open_listener(struct server *server, const struct endpoint *endpoint,
			 struct problem *problem)
{
	const struct listener_driver *driver = drivers[endpoint->kind];
	struct listener *listener = calloc(1, driver->size);
	int error;

	if (!listener)
		return problem_no_memory(problem);
	listener->hub = &server->hub;
	listener->endpoint = *endpoint;
	error = driver->open(listener, problem);
	if (error)
		free(listener);
	else
		LIST_INSERT_HEAD(&server->listeners, listener, link);
	return error;
}

static void free_listener(uv_handle_t *handle)
{
	free(CONTAINER_OF(handle, struct listener, handle.any));
}

static void close_listener(struct listener *listener)
{
	const struct listener_driver *driver = drivers[listener->endpoint.kind];
	struct client *client, *next;

	for (client = LIST_FIRST(&listener->hub->clients); client; client = next) {
		next = LIST_NEXT(client, link);
		if (client->policy == &listener->endpoint.policy)
			client_close(client);
	}
	LIST_REMOVE(listener, link);
	uv_close(&listener->handle.any, free_listener);
	if (driver->close)
		driver->close(listener);
}

int server_configure(struct server *server, const struct config *config, struct problem *problem)
{
	struct endpoints *wanted;
	struct listener *listener, *next;
	bool open[COUNT_OF(wanted->list)] = { 0 };
	int error = endpoints_gather(config, manager_count_sockets(), &wanted, problem);

	if (error)
		return error;
	/* The old ones go first, since a new one may need the same port. */
	for (listener = LIST_FIRST(&server->listeners); listener; listener = next) {
		int i = 0;

		next = LIST_NEXT(listener, link);
		while (i < wanted->count &&
		       memcmp(&wanted->list[i], &listener->endpoint, sizeof(struct endpoint)) != 0)
			i++;
		if (i < wanted->count)
			open[i] = true;
		else
			close_listener(listener);
	}
	for (int i = 0; i < wanted->count && !error; i++)
		if (!open[i])
			error = open_listener(server, &wanted->list[i], problem);
	snprintf(server->socket, sizeof(server->socket), "%s", wanted->socket);
	free(wanted);
	return error;
}

void server_close(struct server *server)
{
	while (!LIST_EMPTY(&server->listeners))
		close_listener(LIST_FIRST(&server->listeners));
}
