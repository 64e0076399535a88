/* SPDX-License-Identifier: MIT */
#include "daemon/server/stream.h"

#include <errno.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "protocol/limits.h"

enum {
	READ_SIZE = 16 * 1024,
	/* Linux passes a write to a terminal on in chunks of this size, and may sleep between. */
	PTY_CHUNK = 2048,
	NEXT_CHUNK_MS = 25,
};

bool stream_is_congested(const struct stream *stream)
{
	return stream->output.size >= LIMIT_REPLY_QUEUE;
}

static bool may_step(const struct stream *stream)
{
	return !stream->closed && !stream->paused &&
	       !(stream->overflow == OVERFLOW_WAITS && stream_is_congested(stream));
}

static bool has_work(const struct stream *stream)
{
	return stream->input_pending && may_step(stream);
}

static bool wants_input(const struct stream *stream)
{
	return may_step(stream) && !stream->input_pending && !stream->eof;
}

/* Returns the number of bytes read. */
static size_t read_some(struct stream *stream, size_t most)
{
	uint8_t *room = buffer_reserve(&stream->input, most);
	ssize_t count = room ? read(stream->fd, room, most) : 0;

	if (count > 0) {
		stream->input.size += count;
		stream->input_pending = true;
		return count;
	}
	if (count == 0 || (errno != EAGAIN && errno != EINTR))
		stream->eof = true;
	return 0;
}

/* A short read empties a socket, but not a pty. */
static void receive(struct stream *stream)
{
	size_t total = 0, count;

	do {
		count = read_some(stream, READ_SIZE - total);
		total += count;
	} while (stream->is_pty && count && total < READ_SIZE);
	if (total < READ_SIZE)
		stream->readable = false;
	stream->burst = (stream->turn.input_deadline ? stream->burst : 0) + total;
}

/* Serves at least one message. clock_interval saves clock reads where messages are cheap. */
static void process(struct stream *stream, uint64_t deadline)
{
	struct span rest = buffer_span(&stream->input);
	size_t size_at_check = rest.size;

	while (has_work(stream)) {
		stream->input_pending = stream->handler->step(stream, &rest);
		if (!rest.size || size_at_check - rest.size <= stream->clock_interval)
			continue;
		if (uv_hrtime() > deadline)
			break;
		size_at_check = rest.size;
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

static int count_unread(const struct stream *stream)
{
	int unread = 0;

	return ioctl(stream->fd, FIONREAD, &unread) == 0 ? unread : 0;
}

/* The replies to one read go out in one write, as far as the queue has room. */
static bool withholds_output(const struct stream *stream)
{
	return stream->output.size < LIMIT_REPLY_QUEUE - READ_SIZE &&
	       (has_work(stream) || (stream->reads_first && count_unread(stream)));
}

/* A long write to a pty is probably unfinished if it ends with a full chunk, or inside a message.
 */
static bool expects_chunk(const struct stream *stream)
{
	return stream->is_pty && may_step(stream) && !stream->eof && stream->burst >= PTY_CHUNK &&
	       (stream->burst % PTY_CHUNK == 0 || stream->input.size);
}

static void on_ready(uv_poll_t *poll, int status, int events);

static void watch(struct stream *stream, int events)
{
	if (events != stream->events)
		uv_poll_start(&stream->poll, events, on_ready);
	stream->events = events;
}

static bool is_finished(const struct stream *stream)
{
	return stream->eof && may_step(stream) && !stream->input_pending && !stream->output.size &&
	       !stream->awaits_writable;
}

static void rearm(struct stream *stream)
{
	if (has_work(stream) || (stream->readable && wants_input(stream)))
		stream_wake(stream);
	else
		watch(stream,
		      (wants_input(stream) ? UV_READABLE : 0) |
			      (stream->output.size || stream->awaits_writable ? UV_WRITABLE : 0));
}

static void take_turn(struct turn *turn, uint64_t deadline)
{
	struct stream *stream = CONTAINER_OF(turn, struct stream, turn);

	if (stream->readable && wants_input(stream))
		receive(stream);
	if (stream->writable && stream->awaits_writable && !stream->output.size) {
		stream->awaits_writable = false;
		stream->handler->writable(stream);
	}
	stream->writable = false;
	process(stream, deadline);
	if (stream->closed)
		return;
	if (!withholds_output(stream))
		transmit(stream);
	stream->awaits_writable &= !stream->mute;
	turn_expect_input(turn, expects_chunk(stream) ? NEXT_CHUNK_MS : 0);
	if (is_finished(stream))
		stream->handler->hung_up(stream);
	if (!stream->closed)
		rearm(stream);
}

static void on_ready(uv_poll_t *poll, int status, int events)
{
	struct stream *stream = CONTAINER_OF(poll, struct stream, poll);

	/* libuv stops polling at an error, but there may be frames left to read. */
	if (status < 0) {
		stream->events = 0;
		events = UV_READABLE | UV_WRITABLE;
	}
	stream->readable |= (events & UV_READABLE) != 0;
	stream->writable |= (events & UV_WRITABLE) != 0;
	/* Otherwise every poll would report it again until its turn comes. */
	if (stream->turn.queued)
		watch(stream, stream->events & ~events);
	stream_wake(stream);
}

int stream_open(struct stream *stream, struct turns *turns, int fd,
		const struct stream_handler *handler)
{
	uv_loop_t *loop = turns->idle.loop;
	int error;

	*stream = (struct stream){
		.handler = handler,
		.input.limit = LIMIT_MESSAGE + READ_SIZE,
		/* The last reply before congestion always fits. */
		.output.limit = LIMIT_REPLY_QUEUE + LIMIT_MESSAGE,
		.fd = fd,
		.turn = { .turns = turns, .take = take_turn },
	};
	error = uv_poll_init(loop, &stream->poll, fd);
	if (error)
		return error;
	uv_timer_init(loop, &stream->timer);
	stream->poll.data = stream->timer.data = stream;
	stream->open_handles = 2;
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
	turn_cancel(&stream->turn);
	uv_close((uv_handle_t *)&stream->poll, on_handle_closed);
	uv_close((uv_handle_t *)&stream->timer, on_handle_closed);
	if (stream->close_fd)
		stream->close_fd(stream->fd);
	else
		close(stream->fd);
}

void stream_wake(struct stream *stream)
{
	if (!stream->closed)
		turn_enqueue(&stream->turn);
}

void stream_pause(struct stream *stream)
{
	stream->paused = true;
}

/* A pty's end is not final: the next program may open it. */
void stream_resume(struct stream *stream)
{
	stream->paused = stream->eof = false;
	stream_wake(stream);
}

void stream_await_writable(struct stream *stream)
{
	if (!stream->awaits_writable)
		stream_wake(stream);
	stream->awaits_writable = true;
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
