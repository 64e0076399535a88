/* SPDX-License-Identifier: MIT */
#include "daemon/server/endpoints.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "daemon/system/systemd.h"

static struct endpoint *add(struct endpoints *endpoints, enum endpoint_kind kind, const char *name,
			    const struct listen_config *listen, const char *layer)
{
	struct endpoint *endpoint = &endpoints->list[endpoints->count++];

	memset(endpoint, 0, sizeof(*endpoint));
	endpoint->kind = kind;
	endpoint->inherited_fd = -1;
	endpoint->baud = kind >= ENDPOINT_PTY ? listen->baud : 0;
	endpoint->group = listen->group;
	endpoint->policy.dialects =
		BIT(DIALECT_9251) | (kind < ENDPOINT_PTY ? BIT(DIALECT_RPC) : 0);
	endpoint->policy.utf8 = listen->utf8;
	endpoint->policy.allow_keys = !layer[0] && (kind == ENDPOINT_UNIX || listen->remote_keys);
	snprintf(endpoint->name, sizeof(endpoint->name), "%s", name);
	snprintf(endpoint->policy.layer, sizeof(endpoint->policy.layer), "%s", layer);
	if (kind == ENDPOINT_TCP)
		endpoint->policy.access = listen->access;
	if (kind == ENDPOINT_UNIX && !layer[0] && !endpoints->socket)
		endpoints->socket = endpoint->name;
	return endpoint;
}

static void add_section(struct endpoints *endpoints, const struct listen_config *listen,
			const char *layer)
{
	if (listen->socket[0])
		add(endpoints, ENDPOINT_UNIX, listen->socket, listen, layer);
	for (int i = 0; i < listen->tcp.count; i++) {
		char name[NETWORK_TEXT_SIZE];

		tcp_address_format(&listen->tcp.addresses[i], name);
		add(endpoints, ENDPOINT_TCP, name, listen, layer)->tcp = listen->tcp.addresses[i];
	}
	if (listen->pty[0])
		add(endpoints, ENDPOINT_PTY, listen->pty, listen, layer);
	if (listen->uart[0])
		add(endpoints, ENDPOINT_UART, listen->uart, listen, layer);
}

static void add_lcdproc(struct endpoints *endpoints, const struct lcdproc_config *lcdproc)
{
	int first = endpoints->count;

	add_section(endpoints, &lcdproc->listen, lcdproc->layer);
	for (int i = first; i < endpoints->count; i++)
		endpoints->list[i].policy.dialects = BIT(DIALECT_LCDPROC);
}

/* An inherited socket gets the settings of the section with its address, or else of [listen]. */
static int add_inherited(struct endpoints *endpoints, const struct config *config, int fd,
			 struct problem *problem)
{
	struct sockaddr_storage address = { 0 };
	struct endpoint *endpoint = NULL;
	struct tcp_address tcp = { 0 };
	char name[CONFIG_PATH_SIZE];
	int listening = 0;
	bool is_tcp;

	getsockopt(fd, SOL_SOCKET, SO_ACCEPTCONN, &listening, &(socklen_t){ sizeof(listening) });
	getsockname(fd, (struct sockaddr *)&address, &(socklen_t){ sizeof(address) });
	is_tcp = tcp_address_from_socket(&address, &tcp);
	if (is_tcp)
		tcp_address_format(&tcp, name);
	else
		snprintf(name, sizeof(name), "%.108s", ((struct sockaddr_un *)&address)->sun_path);
	/* An abstract socket has no permissions, so it would be open to every user. */
	if (!listening || !(is_tcp || (address.ss_family == AF_UNIX && name[0])))
		return FAIL(problem, EINVAL,
			    "systemd must hand over a path or a TCP port, by ListenStream with "
			    "Accept=no");
	for (int i = 0; i < endpoints->count; i++)
		if (endpoints->list[i].kind <= ENDPOINT_TCP &&
		    strcmp(endpoints->list[i].name, name) == 0)
			endpoint = &endpoints->list[i];
	if (!endpoint)
		endpoint = add(endpoints, is_tcp ? ENDPOINT_TCP : ENDPOINT_UNIX, name,
			       &config->listen, "");
	endpoint->inherited_fd = fd;
	endpoint->tcp = tcp;
	if (is_tcp && !tcp_access_is_safe(&endpoint->policy.access, &tcp))
		return FAIL(problem, EACCES, "%s, from systemd, " TCP_ACCESS_NEEDED " in [listen]",
			    name);
	return 0;
}

/* The user's folder may be in /tmp, where somebody else could have made it first. */
static int add_default(struct endpoints *endpoints, const struct config *config,
		       struct problem *problem)
{
	const char *variable = getenv(ADDRESS_VARIABLE);
	char folder[CONFIG_PATH_SIZE];
	struct address address;
	struct stat status;

	if (!variable || variable[0] == '@' || address_parse(variable, &address, problem) ||
	    address.tcp) {
		address_user_folder(folder, sizeof(folder));
		mkdir(folder, geteuid() ? 0700 : 0755);
		if (geteuid() && lstat(folder, &status) == 0 && status.st_uid != geteuid())
			return FAIL(problem, EACCES, "%s belongs to another user; give --socket",
				    folder);
		if (address_in_folder(folder, ADDRESS_DEFAULT_NAME, &address, problem))
			return -EINVAL;
	}
	add(endpoints, ENDPOINT_UNIX, address.path, &config->listen, "");
	return 0;
}

int endpoints_collect(const struct config *config, int inherited_count,
		      struct endpoints **endpoints, struct problem *problem)
{
	/* Clearing the whole list would make it resident, though little of it is used. */
	struct endpoints *all = malloc(sizeof(*all));
	int error = 0;

	if (!all)
		return problem_no_memory(problem);
	all->count = 0;
	all->socket = NULL;
	if (inherited_count > ENDPOINTS_MAX_INHERITED)
		error = FAIL(problem, ENOSPC, "systemd may hand over at most %d sockets",
			     ENDPOINTS_MAX_INHERITED);
	add_section(all, &config->listen, "");
	for (int i = 0; i < config->layer_count; i++)
		add_section(all, &config->layers[i].listen, config->layers[i].name);
	add_lcdproc(all, &config->lcdproc);
	for (int i = 0; i < inherited_count && !error; i++)
		error = add_inherited(all, config, SYSTEMD_LISTEN_FDS_START + i, problem);
	if (!error && !all->socket)
		error = add_default(all, config, problem);
	if (error)
		free(all);
	else
		*endpoints = all;
	return error;
}
