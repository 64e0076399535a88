/* SPDX-License-Identifier: MIT */
#include "daemon/server/admission.h"

#include <fcntl.h>
#include <sys/resource.h>

enum {
	MAX_REFUSING = 32,
	MAX_FDS = 4096,
	/* For the state file, a reload, and devices that come back. */
	RESERVED_FDS = 8,
};

/* The connections that count against a new client's limits. */
struct usage {
	int peer_count, pool_count;
	struct client *peer_victim, *pool_victim; /* the oldest that has not logged in */
};

void admission_raise_fd_limit(void)
{
	struct rlimit limit;

	if (getrlimit(RLIMIT_NOFILE, &limit) < 0 || limit.rlim_cur >= MAX_FDS)
		return;
	limit.rlim_cur = limit.rlim_max < MAX_FDS ? limit.rlim_max : MAX_FDS;
	setrlimit(RLIMIT_NOFILE, &limit);
}

static int fd_limit(void)
{
	struct rlimit limit;

	if (getrlimit(RLIMIT_NOFILE, &limit) < 0 || limit.rlim_cur > MAX_FDS)
		return MAX_FDS;
	return (int)limit.rlim_cur;
}

void admission_count_fds(struct hub *hub)
{
	int open = 0;

	for (int fd = fd_limit() - 1; fd >= 0; fd--)
		open += fcntl(fd, F_GETFD) >= 0;
	hub->own_fds = open - hub->client_count - hub->refusing_count;
}

static int free_fds(const struct hub *hub)
{
	return fd_limit() - RESERVED_FDS - hub->own_fds - hub->client_count - hub->refusing_count;
}

/* There are three pools: TCP, root, and all other users. */
static bool share_a_pool(uint32_t owner, uint32_t other)
{
	return (owner == OWNER_REMOTE) == (other == OWNER_REMOTE) && !owner == !other;
}

static struct usage count_usage(const struct hub *hub, const struct peer *peer)
{
	struct usage usage = { 0 };
	struct client *client;

	LIST_FOREACH(client, &hub->clients, link) {
		bool same = memcmp(&client->peer, peer, sizeof(*peer)) == 0;

		if (client->tty || client->login_state == LOGIN_REFUSED ||
		    !share_a_pool(client->peer.owner, peer->owner))
			continue;
		usage.pool_count++;
		usage.peer_count += same;
		if (client->login_state != LOGIN_REQUIRED)
			continue;
		usage.pool_victim = client;
		if (same)
			usage.peer_victim = client;
	}
	return usage;
}

/* When descriptors are scarce, an owner may hold two thirds of those that others do not use. */
static bool has_fd_for(struct hub *hub, int held)
{
	if (held < 2 * free_fds(hub))
		return true;
	log_line(hub->log, LOG_NOTICE,
		 "nearly out of file descriptors, so fewer clients fit; raise LimitNOFILE");
	return false;
}

static bool evict(struct client *victim)
{
	struct problem problem;

	if (victim)
		client_kick(victim,
			    FAIL(&problem, ENOSPC, "too many clients are waiting to log in"),
			    &problem);
	return victim;
}

bool admission_make_room(struct hub *hub, const struct peer *peer)
{
	const struct usage usage = count_usage(hub, peer);
	bool remote = peer->owner == OWNER_REMOTE;

	if (usage.peer_count >= LIMIT_CLIENTS_PER_PEER)
		return evict(usage.peer_victim);
	if (usage.pool_count >= (remote ? LIMIT_CLIENTS : LIMIT_LOCAL_CLIENTS) ||
	    !has_fd_for(hub, remote ? usage.pool_count : usage.peer_count))
		return evict(usage.pool_victim);
	return true;
}

bool admission_can_send_refusal(const struct hub *hub)
{
	return hub->refusing_count < min_int(MAX_REFUSING, free_fds(hub) / 4);
}
