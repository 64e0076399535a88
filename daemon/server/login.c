/* SPDX-License-Identifier: MIT */
#include "daemon/server/login.h"

enum { FIRST_DELAY_MS = 250, MAX_DELAY_MS = 1000, RESET_AFTER_MS = 60000 };

/* One IPv6 host may well have a whole /64. */
static struct bucket *bucket_of(const struct client *client)
{
	const struct in6_addr *address = &client->peer.address;
	struct span host = { address->s6_addr, IN6_IS_ADDR_V4MAPPED(address) ? 16 : 8 };

	return &client->hub->logins.buckets[span_hash(host) % LOGIN_BUCKETS];
}

static bool is_waiting(const struct client *client)
{
	return client->login_state == LOGIN_REQUIRED && client->stream.paused;
}

/*
 * The newest and the oldest waiting client of each bucket may try a token. So neither a queue
 * of guesses nor a program that keeps reconnecting delays a correct token for long.
 */
static void on_backoff_expired(uv_timer_t *timer)
{
	struct client *newest[LOGIN_BUCKETS] = { 0 }, *oldest[LOGIN_BUCKETS] = { 0 };
	struct hub *hub = CONTAINER_OF(timer, struct hub, logins.timer);
	struct client *client;

	LIST_FOREACH(client, &hub->clients, link) {
		const ptrdiff_t bucket = bucket_of(client) - hub->logins.buckets;

		if (!is_waiting(client))
			continue;
		stream_resume(&client->stream);
		newest[bucket] = newest[bucket] ? newest[bucket] : client;
		oldest[bucket] = client;
	}
	for (int bucket = 0; bucket < LOGIN_BUCKETS; bucket++)
		if (newest[bucket] &&
		    hub->logins.buckets[bucket].blocked_until <= uv_now(timer->loop))
			newest[bucket]->may_try_token = oldest[bucket]->may_try_token = true;
}

bool login_defer(struct client *client)
{
	uv_timer_t *timer = &client->hub->logins.timer;
	uint64_t now = uv_now(timer->loop), until = bucket_of(client)->blocked_until;

	if (until <= now || client->may_try_token)
		return false;
	if (!uv_is_active((uv_handle_t *)timer) || until - now < uv_timer_get_due_in(timer))
		uv_timer_start(timer, on_backoff_expired, until - now, 0);
	stream_pause(&client->stream);
	return true;
}

int login_try(struct client *client, struct span token, struct problem *problem)
{
	struct bucket *bucket = bucket_of(client);
	uint64_t now = uv_now(client->hub->loop);

	if (token_matches(&client->policy->access.token, token)) {
		login_accept(client);
		return 0;
	}
	if (now > bucket->blocked_until + RESET_AFTER_MS)
		bucket->delay_ms = 0;
	bucket->delay_ms = min_int(max_int(2 * bucket->delay_ms, FIRST_DELAY_MS), MAX_DELAY_MS);
	bucket->blocked_until = now + bucket->delay_ms;
	return FAIL(problem, ENOKEY, "the token is wrong");
}

void login_accept(struct client *client)
{
	client->login_state = LOGIN_DONE;
	stream_set_deadline(&client->stream, 0);
	if (client->stream.paused)
		stream_resume(&client->stream);
}
