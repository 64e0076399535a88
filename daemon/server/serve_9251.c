/* SPDX-License-Identifier: MIT */
#include "daemon/server/serve_9251.h"

#include <sys/socket.h>

/* On a serial line the host sends a frame again after a second. Half a frame must be gone by then.
 */
enum { HALF_FRAME_MS = 500 };

/*
 * A client need not read its replies, so they never hold up its frames. Past the queue's limit
 * ACKs are merely counted. A NAK cannot be, and ends the replies for good.
 */
static void reply(struct client *client, uint8_t answer)
{
	struct stream *stream = &client->stream;

	if (!client->owed_acks && !stream_is_congested(stream)) {
		buffer_append(&stream->output, &answer, 1);
	} else if (answer == FRAME9251_ACK) {
		client->owed_acks++;
		stream_await_room(stream);
	} else if (!stream->mute) {
		log_line(client->hub->log, LOG_NOTICE,
			 "a client left over %d replies unread, and gets no more",
			 LIMIT_REPLY_QUEUE);
		stream_mute(stream);
		shutdown(stream->fd, SHUT_WR);
	}
}

void serve_9251_catch_up(struct client *client)
{
	size_t count =
		client->owed_acks < LIMIT_REPLY_QUEUE ? client->owed_acks : LIMIT_REPLY_QUEUE;
	uint8_t *room = buffer_reserve(&client->stream.output, count);

	if (room) {
		memset(room, FRAME9251_ACK, count);
		client->stream.output.size += count;
		client->owed_acks -= count;
	}
	if (client->owed_acks)
		stream_await_room(&client->stream);
}

bool serve_9251(struct client *client, struct span *input)
{
	struct line *line = client->line;
	struct command command;
	struct problem problem;
	struct span body;
	bool whole = frame9251_split(&client->splitter, input, &body);
	int error;

	if (line)
		stream_set_deadline(
			&client->stream,
			!whole && (input->size || client->splitter.skipping) ? HALF_FRAME_MS : 0);
	if (!whole)
		return false;
	error = frame9251_decode(&client->hub->decoder, client->policy->utf8, body, &command,
				 &problem);
	if (!error)
		error = client_execute(client, &command, &problem);
	client_count_command(client, error);
	reply(client, error ? FRAME9251_NAK : FRAME9251_ACK);
	/* A NAK cannot say why. */
	if (error)
		log_line(client->hub->log, LOG_NOTICE, "refused a 9251 frame: %s", problem.text);
	else if (command.op == OP_BAUD && line && line->change_rate)
		line->change_rate(line, command.level);
	return true;
}
