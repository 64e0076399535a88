/* SPDX-License-Identifier: MIT */
#include "daemon/server/stream.h"

#include <errno.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "protocol/limits.h"

enum {
	READ_SIZE = 16 * 1024,
	TURN_NS = 150000,
	/* The clock is read after this much input, where a step counts for 16 bytes more. */
	CLOCK_EVERY = 256,
};

static void take_turn(struct stream *stream, int ready);

bool stream_is_congested(const struct stream *stream)
{
	return stream->output.size >= LIMIT_REPLY_QUEUE;
}

static bool may_step(const struct stream *stream)
{
	return !stream->closed && !stream->paused &&
	       !(stream->overflow == OVERFLOW_WAITS && stream_is_congested(stream));
}

static bool wants_input(const struct stream *stream)
{
	return may_step(stream) && !stream->backlog && !stream->at_end;
}

static void receive(struct stream *stream)
{
	uint8_t *room = buffer_reserve(&stream->input, READ_SIZE);
	ssize_t count = room ? read(stream->fd, room, READ_SIZE) : 0;

	if (count > 0) {
		stream->input.size += count;
		stream->backlog = true;
	} else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
		stream->at_end = true;
	}
	stream->brimful = count == READ_SIZE;
}

static void process(struct stream *stream)
{
	struct span rest = buffer_span(&stream->input);
	uint64_t deadline = 0;
	size_t work = 0;

	while (stream->backlog && may_step(stream)) {
		size_t before = rest.size;

		stream->backlog = stream->handler->step(stream, &rest);
		work += before - rest.size + 16;
		if (work < CLOCK_EVERY)
			continue;
		if (deadline && uv_hrtime() > deadline)
			break;
		if (!deadline)
			deadline = uv_hrtime() + TURN_NS;
		work = 0;
	}
	buffer_drop(&stream->input, stream->input.size - rest.size);
}

static void transmit(struct stream *stream)
{
	ssize_t count = 0;

	if (stream->output.size && !stream->mute)
		count = write(stream->fd, stream->output.data, stream->output.size);
	if (count < 0 && errno != EAGAIN && errno != EINTR && stream->overflow != OVERFLOW_DROPS)
		stream->mute = true;
	if (stream->mute || stream->overflow == OVERFLOW_DROPS)
		buffer_release(&stream->output);
	else if (count > 0)
		buffer_drop(&stream->output, count);
}

static bool withholds_output(const struct stream *stream)
{
	int waiting = 0;

	return stream->reads_first && stream->output.size < LIMIT_REPLY_QUEUE - READ_SIZE &&
	       (stream->backlog || (ioctl(stream->fd, FIONREAD, &waiting) == 0 && waiting));
}

static void on_ready(uv_poll_t *poll, int status, int events)
{
	struct stream *stream = CONTAINER_OF(poll, struct stream, poll);

	/* libuv stops polling at an error, but there may be frames left to read. */
	if (status < 0)
		stream->events = 0;
	take_turn(stream, status < 0 ? UV_READABLE | UV_WRITABLE : events);
}

static void on_idle(uv_idle_t *idle)
{
	take_turn(CONTAINER_OF(idle, struct stream, idle), 0);
}

static void rearm(struct stream *stream)
{
	int events = (wants_input(stream) ? UV_READABLE : 0) |
		     (stream->output.size || stream->awaits_room ? UV_WRITABLE : 0);

	if (stream->backlog && may_step(stream))
		uv_idle_start(&stream->idle, on_idle);
	else
		uv_idle_stop(&stream->idle);
	if (events != stream->events)
		uv_poll_start(&stream->poll, events, on_ready);
	stream->events = events;
}

static bool is_finished(const struct stream *stream)
{
	return stream->at_end && may_step(stream) && !stream->backlog && !stream->output.size &&
	       !stream->awaits_room;
}

static void take_turn(struct stream *stream, int ready)
{
	if (ready & UV_READABLE && wants_input(stream))
		receive(stream);
	if (ready & UV_WRITABLE && stream->awaits_room && !stream->output.size) {
		stream->awaits_room = false;
		stream->handler->has_room(stream);
	}
	process(stream);
	if (stream->closed)
		return;
	if (!withholds_output(stream))
		transmit(stream);
	stream->awaits_room &= !stream->mute;
	if (may_step(stream) && (stream->brimful || stream->backlog))
		stream->handler->interrupted(stream);
	if (is_finished(stream))
		stream->handler->hung_up(stream);
	if (!stream->closed)
		rearm(stream);
}

int stream_open(struct stream *stream, uv_loop_t *loop, int fd,
		const struct stream_handler *handler)
{
	int error;

	*stream = (struct stream){
		.handler = handler,
		.input.limit = LIMIT_MESSAGE + READ_SIZE,
		/* The last reply before congestion always fits. */
		.output.limit = LIMIT_REPLY_QUEUE + LIMIT_MESSAGE,
		.fd = fd,
	};
	error = uv_poll_init(loop, &stream->poll, fd);
	if (error)
		return error;
	uv_idle_init(loop, &stream->idle);
	uv_timer_init(loop, &stream->timer);
	stream->poll.data = stream->idle.data = stream->timer.data = stream;
	stream->open_handles = 3;
	rearm(stream);
	return 0;
}

static void on_handle_closed(uv_handle_t *handle)
{
	struct stream *stream = handle->data;

	if (--stream->open_handles)
		return;
	buffer_release(&stream->input);
	buffer_release(&stream->output);
	stream->handler->released(stream);
}

void stream_close(struct stream *stream)
{
	transmit(stream);
	stream->closed = true;
	uv_close((uv_handle_t *)&stream->poll, on_handle_closed);
	uv_close((uv_handle_t *)&stream->idle, on_handle_closed);
	uv_close((uv_handle_t *)&stream->timer, on_handle_closed);
	close(stream->fd);
}

void stream_wake(struct stream *stream)
{
	uv_idle_start(&stream->idle, on_idle);
}

void stream_pause(struct stream *stream)
{
	stream->paused = true;
}

/* A pty's end is not final: the next program may open it. */
void stream_resume(struct stream *stream)
{
	stream->paused = stream->at_end = false;
	stream_wake(stream);
}

void stream_await_room(struct stream *stream)
{
	if (!stream->awaits_room)
		stream_wake(stream);
	stream->awaits_room = true;
}

static void on_deadline(uv_timer_t *timer)
{
	struct stream *stream = CONTAINER_OF(timer, struct stream, timer);

	stream->handler->expired(stream);
}

void stream_set_deadline(struct stream *stream, int milliseconds)
{
	if (milliseconds)
		uv_timer_start(&stream->timer, on_deadline, milliseconds, 0);
	else
		uv_timer_stop(&stream->timer);
}

void stream_mute(struct stream *stream)
{
	stream->mute = true;
	buffer_release(&stream->output);
}
