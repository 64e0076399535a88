/* SPDX-License-Identifier: MIT */
#include "client/lib/channel.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "client/common/deadline.h"

enum { READ_SIZE = 16 * 1024, MAX_READS_AT_ONCE = 64 };

int channel_init(struct channel *channel, struct problem *problem)
{
	const struct buffer message = { .limit = LIMIT_MESSAGE };

	*channel = (struct channel){ .fd = -1,
				     .problem = problem,
				     .input.limit = LIMIT_MESSAGE + READ_SIZE,
				     .response = message,
				     .events = message,
				     .frame = message,
				     .current = message };
	return msgpack_zone_init(&channel->zone, MSGPACK_ZONE_CHUNK_SIZE) ? 0 : -ENOMEM;
}

static void close_socket(struct channel *channel)
{
	if (channel->fd >= 0)
		close(channel->fd);
	channel->fd = -1;
}

void channel_disconnect(struct channel *channel)
{
	close_socket(channel);
	channel->scanner = (struct scanner){ 0 };
	buffer_release(&channel->input);
	buffer_release(&channel->response);
	buffer_release(&channel->events);
	buffer_release(&channel->frame);
}

void channel_release(struct channel *channel)
{
	channel_disconnect(channel);
	buffer_release(&channel->current);
	msgpack_zone_destroy(&channel->zone);
}

static int keep_only(struct channel *channel, struct buffer *place, struct span bytes)
{
	buffer_truncate(place, 0);
	return buffer_append(place, bytes.data, bytes.size) ? problem_no_memory(channel->problem)
							    : 0;
}

/* A response to any other request is one that came after its time-out. */
static int route_message(struct channel *channel, struct span bytes)
{
	struct rpc_message message;

	if (rpc_parse(bytes, &channel->zone, &message, channel->problem))
		return -EPROTO;
	if (message.type == RPC_RESPONSE)
		return message.id == channel->awaited
			       ? keep_only(channel, &channel->response, bytes)
			       : 0;
	if (message.method->type != MSGPACK_OBJECT_STR ||
	    message.params->type != MSGPACK_OBJECT_ARRAY || !message.params->via.array.size)
		return 0;
	if (span_is(object_span(message.method), "error"))
		return rpc_read_error(message.params->via.array.ptr, channel->problem);
	if (span_is(object_span(message.method), "frame"))
		return keep_only(channel, &channel->frame, bytes);
	buffer_append(&channel->events, bytes.data, bytes.size);
	return 0;
}

static int route_input(struct channel *channel)
{
	struct span rest = buffer_span(&channel->input);
	ssize_t size = 0;
	int error = 0;

	while (!error &&
	       (size = scan_value(&channel->scanner, rest, LIMIT_MESSAGE, channel->problem)) > 0) {
		error = route_message(channel, (struct span){ rest.data, size });
		rest = span_after(rest, size);
	}
	buffer_drop(&channel->input, channel->input.size - rest.size);
	if (size < 0 || error == -EPROTO)
		return FAIL(channel->problem, EPROTO,
			    "the other end does not speak lcdmux's RPC: %s",
			    channel->problem->text);
	return error;
}

/* Reads once, without waiting. Gives 1 if anything came. A failure ends the connection. */
static int receive(struct channel *channel)
{
	uint8_t *room = buffer_reserve(&channel->input, READ_SIZE);
	ssize_t count;
	int error;

	if (!room)
		return problem_no_memory(channel->problem);
	count = recv(channel->fd, room, READ_SIZE, 0);
	if (count < 0 && (errno == EAGAIN || errno == EINTR))
		return 0;
	if (count > 0) {
		channel->input.size += count;
		error = route_input(channel);
	} else {
		error = FAIL(channel->problem, ECONNRESET,
			     "the daemon closed the connection; its log may say why");
	}
	if (error)
		close_socket(channel);
	return error ? error : 1;
}

static int await(struct channel *channel, short events, int64_t deadline)
{
	int ready;

	if (channel->fd < 0)
		return FAIL(channel->problem, ENOTCONN, "not connected to a daemon");
	ready = deadline_wait(channel->fd, events, deadline);
	if (ready == -ETIMEDOUT)
		return FAIL(channel->problem, ETIMEDOUT, "the daemon did not answer in time");
	if (ready < 0)
		return problem_system(channel->problem, ready, "poll");
	ready = ready & ~POLLOUT ? receive(channel) : 0;
	/* A peer that keeps sending other things does not hold off the deadline. */
	if (ready > 0 && !channel->response.size && deadline_in(0) > deadline)
		return FAIL(channel->problem, ETIMEDOUT, "the daemon did not answer in time");
	return min_int(ready, 0);
}

/* It reads while it waits: the daemon may have stopped reading until we do, or be saying why it
 * hung up. */
int channel_send(struct channel *channel, struct span message, int64_t deadline)
{
	struct span rest = message;
	int error = 0;

	while (rest.size && !error) {
		ssize_t count = channel->fd < 0
					? -1
					: send(channel->fd, rest.data, rest.size, MSG_NOSIGNAL);

		if (count >= 0)
			rest = span_after(rest, count);
		else
			error = await(channel,
				      errno == EAGAIN || errno == EINTR ? POLLIN | POLLOUT : POLLIN,
				      deadline);
	}
	/* Nothing can follow half a message. */
	if (error && rest.size != message.size)
		close_socket(channel);
	return error;
}

/* msgpack-c leaves strings in the input, where they have no terminator. */
static bool terminate_strings(msgpack_object *object, msgpack_zone *zone)
{
	bool done = true;

	if (object->type == MSGPACK_OBJECT_STR) {
		size_t size = object->via.str.size;
		char *copy = msgpack_zone_malloc(zone, size + 1);

		if (!copy)
			return false;
		if (size)
			memcpy(copy, object->via.str.ptr, size);
		copy[size] = '\0';
		object->via.str.ptr = copy;
	}
	for (uint32_t i = 0; object->type == MSGPACK_OBJECT_ARRAY && i < object->via.array.size;
	     i++)
		done &= terminate_strings(&object->via.array.ptr[i], zone);
	for (uint32_t i = 0; object->type == MSGPACK_OBJECT_MAP && i < object->via.map.size; i++)
		done &= terminate_strings(&object->via.map.ptr[i].key, zone) &&
			terminate_strings(&object->via.map.ptr[i].val, zone);
	return done;
}

static int take(struct channel *channel, struct buffer *queue, struct rpc_message *message)
{
	ssize_t size = scan_value(&(struct scanner){ 0 }, buffer_span(queue), LIMIT_MESSAGE,
				  channel->problem);
	int error = keep_only(channel, &channel->current, (struct span){ queue->data, size });
	bool done;

	buffer_drop(queue, size);
	if (!error)
		error = rpc_parse(buffer_span(&channel->current), &channel->zone, message,
				  channel->problem);
	if (error)
		return error;
	if (message->type == RPC_RESPONSE)
		done = terminate_strings((msgpack_object *)message->result, &channel->zone);
	else
		done = terminate_strings((msgpack_object *)message->method, &channel->zone) &&
		       terminate_strings((msgpack_object *)message->params, &channel->zone);
	return done ? 0 : problem_no_memory(channel->problem);
}

int channel_await_response(struct channel *channel, uint32_t id, int64_t deadline,
			   struct rpc_message *response)
{
	int error = 0;

	buffer_truncate(&channel->response, 0);
	channel->awaited = id;
	while (!channel->response.size && !error)
		error = await(channel, POLLIN, deadline);
	channel->awaited = 0;
	return channel->response.size ? take(channel, &channel->response, response) : error;
}

int channel_await_event(struct channel *channel, int64_t deadline, struct rpc_message *event)
{
	int result = 1;

	for (int i = 0;
	     i < MAX_READS_AT_ONCE && result > 0 && channel->fd >= 0 && !channel->events.size; i++)
		result = receive(channel);
	while (!channel->events.size && !channel->frame.size && result >= 0)
		result = await(channel, POLLIN, deadline);
	if (channel->events.size)
		return take(channel, &channel->events, event);
	return channel->frame.size ? take(channel, &channel->frame, event) : result;
}
