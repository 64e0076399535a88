/* SPDX-License-Identifier: MIT */
#include "daemon/server/server.h"

#include <stdio.h>
#include <stdlib.h>

#include "daemon/server/session.h"
#include "daemon/system/file.h"
#include "daemon/system/systemd.h"

static const struct listener_driver *const drivers[] = {
	[ENDPOINT_UNIX] = &socket_listener,
	[ENDPOINT_TCP] = &socket_listener,
	[ENDPOINT_PTY] = &pty_listener,
	[ENDPOINT_UART] = &uart_listener,
};

static const struct listener_driver *driver_of(const struct listener *listener)
{
	return drivers[listener->endpoint.kind];
}

static bool is_same_address(const struct endpoint *one, const struct endpoint *other)
{
	return one->kind == other->kind && strcmp(one->name, other->name) == 0;
}

static struct listener *find_listener(const struct server *server, const struct endpoint *endpoint)
{
	struct listener *listener;

	LIST_FOREACH(listener, &server->listeners, link)
		if (is_same_address(&listener->endpoint, endpoint))
			break;
	return listener;
}

static const struct endpoint *find_wanted(const struct server *server,
					  const struct listener *listener)
{
	for (int i = 0; i < server->wanted->count; i++)
		if (is_same_address(&server->wanted->list[i], &listener->endpoint))
			return &server->wanted->list[i];
	return NULL;
}

/* Withdraws the unwanted listeners that hold this TCP port, or with port 0 this file. */
static void withdraw_conflicting(struct server *server, int port, const char *path)
{
	struct listener *listener;

	LIST_FOREACH(listener, &server->listeners, link) {
		const struct endpoint *endpoint = &listener->endpoint;

		if (listener->phase != LISTENER_SERVING || endpoint->tcp.port != port ||
		    find_wanted(server, listener) || !(port || file_is_same(endpoint->name, path)))
			continue;
		listener->phase = LISTENER_WITHDRAWN;
		driver_of(listener)->withdraw(listener);
	}
}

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
	withdraw_conflicting(server, endpoint->tcp.port, endpoint->name);
	error = driver->open(listener, problem);
	if (error)
		free(listener);
	else
		LIST_INSERT_HEAD(&server->listeners, listener, link);
	return error;
}

int server_prepare(struct server *server, const struct config *config, struct problem *problem)
{
	int error = 0;

	if (!server->wanted)
		error = endpoints_collect(config, systemd_listen_fds(), &server->wanted, problem);
	if (error)
		return error;
	withdraw_conflicting(server, 0, config->panel.device);
	for (int i = 0; i < server->wanted->count && !error; i++)
		if (!find_listener(server, &server->wanted->list[i]))
			error = open_listener(server, &server->wanted->list[i], problem);
	return error;
}

static void free_listener(uv_handle_t *handle)
{
	free(CONTAINER_OF(handle, struct listener, handle.any));
}

static void close_listener(struct listener *listener)
{
	struct client *client, *next;

	for (client = LIST_FIRST(&listener->hub->clients); client; client = next) {
		next = LIST_NEXT(client, link);
		if (client->policy == &listener->endpoint.policy)
			client_close(client);
	}
	LIST_REMOVE(listener, link);
	uv_close(&listener->handle.any, free_listener);
	if (driver_of(listener)->close)
		driver_of(listener)->close(listener);
}

/* The endpoint that the client would reach under the new configuration, or NULL. */
static const struct endpoint *find_new_endpoint(const struct server *server,
						const struct client *client)
{
	const struct listener *listener =
		CONTAINER_OF(client->policy, struct listener, endpoint.policy);
	const struct endpoint *same = find_wanted(server, listener);

	if (same || listener->endpoint.kind != ENDPOINT_TCP)
		return same;
	for (int i = 0; i < server->wanted->count; i++)
		if (socket_matches_endpoint(client, &server->wanted->list[i]))
			return &server->wanted->list[i];
	return NULL;
}

/* The listeners still have their old settings, for comparison. */
static void recheck_clients(struct server *server)
{
	struct client *client, *next;

	for (client = LIST_FIRST(&server->hub.clients); client; client = next) {
		const struct endpoint *endpoint = find_new_endpoint(server, client);

		next = LIST_NEXT(client, link);
		if (endpoint && (client->tty || socket_still_allowed(client, endpoint)))
			session_move(client, &endpoint->policy,
				     &find_listener(server, endpoint)->endpoint.policy);
		else
			client_close(client);
	}
}

static void free_wanted(struct server *server)
{
	free(server->wanted);
	server->wanted = NULL;
}

void server_commit(struct server *server)
{
	struct listener *listener, *next;

	recheck_clients(server);
	for (listener = LIST_FIRST(&server->listeners); listener; listener = next) {
		const struct endpoint *wanted = find_wanted(server, listener);
		const struct endpoint before = listener->endpoint;

		next = LIST_NEXT(listener, link);
		if (!wanted) {
			close_listener(listener);
			continue;
		}
		listener->endpoint = *wanted;
		if (listener->phase == LISTENER_SERVING) {
			driver_of(listener)->update(listener, &before);
		} else {
			listener->phase = LISTENER_SERVING;
			driver_of(listener)->start(listener);
		}
	}
	server->hub.serving = true;
	snprintf(server->socket, sizeof(server->socket), "%s", server->wanted->socket);
	free_wanted(server);
}

/* The new ones go first, since they may hold what the old ones gave up. */
void server_abort(struct server *server)
{
	struct listener *listener, *next;
	struct problem problem;

	for (listener = LIST_FIRST(&server->listeners); listener; listener = next) {
		next = LIST_NEXT(listener, link);
		if (listener->phase == LISTENER_PREPARED)
			close_listener(listener);
	}
	for (listener = LIST_FIRST(&server->listeners); listener; listener = next) {
		next = LIST_NEXT(listener, link);
		if (listener->phase != LISTENER_WITHDRAWN)
			continue;
		listener->phase = LISTENER_SERVING;
		if (driver_of(listener)->restore(listener, &problem)) {
			log_line(server->hub.log, LOG_ERR, "%s; reload to listen there again",
				 problem.text);
			close_listener(listener);
		}
	}
	free_wanted(server);
}

void server_close(struct server *server)
{
	server->hub.serving = false;
	while (!LIST_EMPTY(&server->listeners))
		close_listener(LIST_FIRST(&server->listeners));
	free_wanted(server);
}
