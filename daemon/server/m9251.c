/* SPDX-License-Identifier: MIT */
#include "daemon/server/m9251.h"

#include <sys/socket.h>

/* A serial host resends after a second, so a partial frame must be dropped before that. */
enum { FRAME_TIMEOUT_MS = 500 };

/* In bytes. About ten short frames, none of which can be much work. */
enum { CLOCK_INTERVAL = 128 };

struct m9251_client {
	struct splitter9251 splitter;
	uint64_t pending_acks; /* to be sent once the output has drained */
};

static int start(void *decoder, struct problem *problem)
{
	(void)problem;
	decoder9251_open(decoder);
	return 0;
}

static void stop(void *decoder)
{
	decoder9251_close(decoder);
}

int m9251_decode(const struct client *client, struct span body, struct command *command,
		 struct problem *problem)
{
	return frame9251_decode(client->hub->shared[DIALECT_9251], client->policy->utf8, body,
				command, problem);
}

/* A TCP client that hangs up with a reply unread loses what its kernel has yet to send. */
static void open_client(struct client *client)
{
	client->stream.reads_first = client->peer.owner == OWNER_REMOTE && !client->tty;
	client->stream.clock_interval = CLOCK_INTERVAL;
}

/*
 * A client need not read its replies, so they never hold up its frames. Past the queue's limit
 * ACKs are merely counted. A NAK cannot be, and ends the replies for good.
 */
static void reply(struct client *client, uint8_t answer)
{
	struct m9251_client *state = client->state;
	struct stream *stream = &client->stream;

	if (!state->pending_acks && !stream_is_congested(stream)) {
		buffer_append(&stream->output, &answer, 1);
	} else if (answer == FRAME9251_ACK) {
		state->pending_acks++;
		stream_await_writable(stream);
	} else if (!stream->mute) {
		log_line(client->hub->log, LOG_NOTICE,
			 "a client left over %d replies unread, and gets no more",
			 LIMIT_REPLY_QUEUE);
		stream_mute(stream);
		shutdown(stream->fd, SHUT_WR);
	}
}

static void send_pending_acks(struct client *client)
{
	struct m9251_client *state = client->state;
	size_t count =
		state->pending_acks < LIMIT_REPLY_QUEUE ? state->pending_acks : LIMIT_REPLY_QUEUE;
	uint8_t *room = buffer_reserve(&client->stream.output, count);

	if (room) {
		memset(room, FRAME9251_ACK, count);
		client->stream.output.size += count;
		state->pending_acks -= count;
	}
	if (state->pending_acks)
		stream_await_writable(&client->stream);
}

static bool feed(struct client *client, struct span *input)
{
	struct m9251_client *state = client->state;
	struct tty *tty = client->tty;
	struct command command;
	struct problem problem;
	struct span body;
	bool whole = frame9251_split(&state->splitter, input, &body);
	int error;

	if (tty)
		stream_set_deadline(
			&client->stream,
			!whole && (input->size || state->splitter.skipping) ? FRAME_TIMEOUT_MS : 0);
	if (!whole)
		return false;
	error = m9251_decode(client, body, &command, &problem);
	if (!error)
		error = client_execute(client, &command, &problem);
	client_count_command(client, error);
	reply(client, error ? FRAME9251_NAK : FRAME9251_ACK);
	/* A NAK cannot say why. */
	if (error)
		log_line(client->hub->log, LOG_NOTICE, "refused a 9251 frame: %s", problem.text);
	else if (command.op == OP_BAUD && tty && tty->change_rate)
		tty->change_rate(tty, command.level);
	return true;
}

static void drop_partial_frame(struct client *client)
{
	struct m9251_client *state = client->state;

	buffer_release(&client->stream.input);
	state->splitter = (struct splitter9251){ 0 };
}

static void close_client(struct client *client, int error, const struct problem *problem)
{
	(void)problem;
	if (error)
		buffer_append(&client->stream.output, &(uint8_t){ FRAME9251_NAK }, 1);
}

const struct dialect m9251_dialect = {
	.name = "9251",
	.size = sizeof(struct m9251_client),
	.shared_size = sizeof(struct decoder9251),
	.start = start,
	.stop = stop,
	.open = open_client,
	.feed = feed,
	.writable = send_pending_acks,
	.expired = drop_partial_frame,
	.close = close_client,
};
