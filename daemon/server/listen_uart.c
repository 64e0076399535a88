/* SPDX-License-Identifier: MIT */
/* A serial port on which the board itself is a 9251-232 module. */
#include <sys/ioctl.h>

#include "daemon/server/listener.h"
#include "daemon/server/session.h"
#include "daemon/system/systemd.h"

enum {
	REOPEN_MS = 1000,
	/* The kernel does not count what is in the transmitter's own buffer. */
	TX_FIFO_BYTES = 2,
};

struct uart_listener {
	struct listener listener;
	struct tty tty;
	int rate, next_rate;
};

static struct uart_listener *owner_of(uv_timer_t *timer)
{
	return CONTAINER_OF(timer, struct uart_listener, listener.handle.timer);
}

static int attach(struct uart_listener *self, struct problem *problem)
{
	const struct endpoint *endpoint = &self->listener.endpoint;
	int fd = uart_open(endpoint->name, self->rate, problem);

	if (fd < 0)
		return fd;
	if (session_attach(self->listener.hub, &endpoint->policy, fd, &self->tty))
		return problem_no_memory(problem);
	self->tty.client->stream.close_fd = uart_close;
	if (self->listener.phase == LISTENER_PREPARED)
		stream_pause(&self->tty.client->stream);
	return 0;
}

static void reopen(uv_timer_t *timer)
{
	struct problem problem;

	if (attach(owner_of(timer), &problem) == 0)
		uv_timer_stop(timer);
}

static void await_port(struct uart_listener *self, const char *cause)
{
	log_line(self->listener.hub->log, LOG_WARNING, "%s; waiting for it", cause);
	uv_timer_start(&self->listener.handle.timer, reopen, REOPEN_MS, REOPEN_MS);
}

static void hung_up(struct tty *tty)
{
	struct uart_listener *self = CONTAINER_OF(tty, struct uart_listener, tty);
	struct problem problem;

	client_close(tty->client);
	self->rate = self->listener.endpoint.baud;
	problem_describe(&problem, "%s is gone", self->listener.endpoint.name);
	await_port(self, problem.text);
}

static void switch_rate(uv_timer_t *timer)
{
	struct uart_listener *self = owner_of(timer);
	struct stream *stream = &self->tty.client->stream;

	self->rate = self->next_rate;
	uart_configure(stream->fd, self->rate);
	stream_resume(stream);
}

static void drain(uv_timer_t *timer)
{
	struct uart_listener *self = owner_of(timer);
	int unsent = 0;

	ioctl(self->tty.client->stream.fd, TIOCOUTQ, &unsent);
	uv_timer_start(timer, switch_rate, uart_milliseconds(unsent + TX_FIFO_BYTES, self->rate),
		       0);
}

/* The reply leaves at the old rate. tcdrain() would block, so its time is waited out instead. */
static void change_rate(struct tty *tty, int rate)
{
	struct uart_listener *self = CONTAINER_OF(tty, struct uart_listener, tty);

	self->next_rate = rate;
	stream_pause(&tty->client->stream);
	uv_timer_start(&self->listener.handle.timer, drain, 0, 0);
}

static struct uart_listener *self_of(struct listener *listener)
{
	return CONTAINER_OF(listener, struct uart_listener, listener);
}

/* At boot, udev may not have set the port's group yet. */
static bool may_come_later(const struct hub *hub, int error)
{
	return error == -ENOENT || (error == -EACCES && !hub->serving && systemd_is_present());
}

static int uart_listener_open(struct listener *listener, struct problem *problem)
{
	struct uart_listener *self = self_of(listener);
	int error;

	self->tty = (struct tty){ .hung_up = hung_up, .change_rate = change_rate };
	self->rate = listener->endpoint.baud;
	error = attach(self, problem);
	if (error && !may_come_later(listener->hub, error))
		return error;
	uv_timer_init(listener->hub->loop, &listener->handle.timer);
	if (error)
		await_port(self, problem->text);
	return 0;
}

static void uart_listener_start(struct listener *listener)
{
	if (self_of(listener)->tty.client)
		stream_resume(&self_of(listener)->tty.client->stream);
}

static void uart_listener_update(struct listener *listener, const struct endpoint *before)
{
	struct uart_listener *self = self_of(listener);

	if (listener->endpoint.baud == before->baud)
		return;
	if (self->tty.client)
		change_rate(&self->tty, listener->endpoint.baud);
	else
		self->rate = listener->endpoint.baud;
}

static void uart_listener_withdraw(struct listener *listener)
{
	uv_timer_stop(&listener->handle.timer);
	if (self_of(listener)->tty.client)
		client_close(self_of(listener)->tty.client);
}

static int uart_listener_restore(struct listener *listener, struct problem *problem)
{
	if (attach(self_of(listener), problem))
		await_port(self_of(listener), problem->text);
	return 0;
}

const struct listener_driver uart_listener = {
	.size = sizeof(struct uart_listener),
	.open = uart_listener_open,
	.start = uart_listener_start,
	.update = uart_listener_update,
	.withdraw = uart_listener_withdraw,
	.restore = uart_listener_restore,
};
