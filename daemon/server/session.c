/* SPDX-License-Identifier: MIT */
#include "daemon/server/session.h"

#include <stdlib.h>
#include <unistd.h>

#include "daemon/server/admission.h"
#include "daemon/server/login.h"

/* A client past the limit is kept until it speaks, to get the error in its own protocol. */
enum { REFUSAL_MS = 1000, MAX_HTTP_METHOD = 16 };

static struct client *client_of(struct stream *stream)
{
	return CONTAINER_OF(stream, struct client, stream);
}

enum sniff_result { SNIFF_INCOMPLETE, SNIFF_WEB, SNIFF_OTHER };

/* A web page can have a browser send frames to a loopback port, but only behind HTTP or TLS. */
static enum sniff_result sniff(struct span input)
{
	size_t letters = 0;

	if (span_starts(input, "\x16\x03"))
		return SNIFF_WEB;
	while (letters < input.size && input.data[letters] >= 'A' && input.data[letters] <= 'Z')
		letters++;
	if (!letters || letters > MAX_HTTP_METHOD)
		return !input.size || span_is(input, "\x16") ? SNIFF_INCOMPLETE : SNIFF_OTHER;
	input = span_after(input, letters);
	if (!input.size || span_is(input, " "))
		return SNIFF_INCOMPLETE;
	return span_starts(input, " /") || span_starts(input, " *") ? SNIFF_WEB : SNIFF_OTHER;
}

static int describe_refusal(const struct client *client, struct problem *problem)
{
	if (client->login_state == LOGIN_REFUSED)
		return FAIL(problem, ENOSPC,
			    "too many clients: at most %d may connect for each user or address, %d "
			    "on TCP and %d on Unix sockets",
			    LIMIT_CLIENTS_PER_PEER, LIMIT_CLIENTS, LIMIT_LOCAL_CLIENTS);
	if (client->stream.paused)
		return FAIL(problem, ENOKEY,
			    "too many wrong tokens have come from this address; try again later");
	return FAIL(problem, ENOKEY, "this port serves only RPC, after a login within %d seconds",
		    LIMIT_LOGIN_MS / 1000);
}

/* Without a first byte, chooses the listener's first dialect. */
static int choose_dialect(struct client *client, const uint8_t *first_byte)
{
	for (int id = 0; id < DIALECT_COUNT; id++) {
		const struct dialect *dialect = dialects[id];

		if (!(client->policy->dialects & BIT(id)) ||
		    (first_byte && dialect->opens_with && !dialect->opens_with(*first_byte)))
			continue;
		client->state = calloc(1, dialect->size);
		if (!client->state)
			break;
		client->dialect = dialect;
		dialect->open(client);
		return 0;
	}
	return -ENOMEM;
}

static int admit(struct client *client, enum sniff_result sniffed, struct span input,
		 struct problem *problem)
{
	if (sniffed == SNIFF_WEB)
		return FAIL(problem, EPROTO, "it opened as HTTP or TLS");
	if (choose_dialect(client, input.data))
		return problem_no_memory(problem);
	if (client->login_state == LOGIN_DONE ||
	    (client->login_state == LOGIN_REQUIRED && client->dialect->can_log_in))
		return 0;
	return describe_refusal(client, problem);
}

static bool step(struct stream *stream, struct span *input)
{
	struct client *client = client_of(stream);
	enum sniff_result sniffed;
	struct problem problem;
	int error;

	if (client->dialect && client->login_state == LOGIN_REQUIRED && login_defer(client))
		return true;
	if (client->dialect)
		return client->dialect->feed(client, input);
	sniffed = sniff(*input);
	if (sniffed == SNIFF_INCOMPLETE)
		return false;
	error = admit(client, sniffed, *input, &problem);
	if (error)
		client_kick(client, error, &problem);
	return !error;
}

static void writable(struct stream *stream)
{
	struct client *client = client_of(stream);

	if (client->dialect->writable)
		client->dialect->writable(client);
}

/* Before login the deadline is the login timeout. Afterwards it belongs to the dialect. */
static void expired(struct stream *stream)
{
	struct client *client = client_of(stream);
	struct problem problem;

	if (client->login_state != LOGIN_DONE)
		client_kick(client, describe_refusal(client, &problem), &problem);
	else if (client->dialect->expired)
		client->dialect->expired(client);
}

static void hung_up(struct stream *stream)
{
	struct client *client = client_of(stream);

	if (client->tty)
		client->tty->hung_up(client->tty);
	else
		client_close(client);
}

static void released(struct stream *stream)
{
	free(client_of(stream)->state);
	free(client_of(stream));
}

static const struct stream_handler handler = { step, writable, expired, hung_up, released };

static struct client *start_client(struct hub *hub, const struct policy *policy, int fd,
				   struct peer peer)
{
	struct client *client = calloc(1, sizeof(*client));

	if (!client || stream_open(&client->stream, &hub->turns, fd, &handler)) {
		free(client);
		close(fd);
		return NULL;
	}
	client->hub = hub;
	client->policy = policy;
	client->peer = peer;
	client->actor =
		(struct actor){ peer.owner, ++hub->last_connection, span_of(policy->layer) };
	LIST_INSERT_HEAD(&hub->clients, client, link);
	return client;
}

void session_accept(struct hub *hub, const struct policy *policy, int fd, struct peer peer)
{
	bool admitted = admission_make_room(hub, &peer);
	struct client *client;

	if (!admitted && !admission_can_send_refusal(hub)) {
		hub->refused_clients++;
		close(fd);
		return;
	}
	client = start_client(hub, policy, fd, peer);
	if (!client)
		return;
	if (!admitted) {
		hub->refusing_count++;
		client->login_state = LOGIN_REFUSED;
		stream_set_deadline(&client->stream, REFUSAL_MS);
		return;
	}
	hub->client_count++;
	if (policy->access.token.size) {
		client->login_state = LOGIN_REQUIRED;
		stream_set_deadline(&client->stream, LIMIT_LOGIN_MS);
	}
}

int session_attach(struct hub *hub, const struct policy *policy, int fd, struct tty *tty)
{
	tty->client = start_client(hub, policy, fd, (struct peer){ .owner = OWNER_REMOTE });
	if (!tty->client)
		return -ENOMEM;
	tty->client->tty = tty;
	tty->client->stream.overflow = OVERFLOW_DROPS;
	if (choose_dialect(tty->client, NULL) == 0)
		return 0;
	client_close(tty->client);
	return -ENOMEM;
}

void session_move(struct client *client, const struct policy *settings,
		  const struct policy *storage)
{
	client->policy = storage;
	client->actor.home =
		(struct span){ (const uint8_t *)storage->layer, strlen(settings->layer) };
	if (client->login_state == LOGIN_REQUIRED && !settings->access.token.size)
		login_accept(client);
}
