/* SPDX-License-Identifier: MIT */
#include "backends/module9251/link.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include "backends/bus/uart.h"
#include "backends/device.h"

enum {
	REPLY_MS = 1000, /* the longest wait that the manual gives */
	QUICK_REPLY_MS = 150,
	TRIES = 3,
	NO_REPLY = 0,
};

static void fail(struct link *link, int error)
{
	if (!link->error)
		link->error = problem_system(&link->problem, error, link->device);
}

static bool wait_until_ready(struct link *link, short events, uint64_t deadline)
{
	struct pollfd port = { .fd = link->fd, .events = events };

	for (uint64_t now = device_now_ns(); now < deadline && !link->error; now = device_now_ns())
		if (poll(&port, 1, (int)((deadline - now) / 1000000) + 1) > 0)
			return true;
	return false;
}

/* Returns ACK, NAK or NO_REPLY. Other bytes are line noise. */
static int await_reply(struct link *link, uint64_t deadline)
{
	while (wait_until_ready(link, POLLIN, deadline)) {
		uint8_t byte;
		ssize_t count = read(link->fd, &byte, 1);

		if (count == 1 && (byte == FRAME9251_ACK || byte == FRAME9251_NAK))
			return byte;
		if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
			fail(link, count ? last_error() : -ENODEV);
	}
	return NO_REPLY;
}

/* A stray ACK or NAK is only a late reply. Any other byte is noise. */
static void discard_input(struct link *link)
{
	uint8_t bytes[16];
	ssize_t count = read(link->fd, bytes, sizeof(bytes));

	for (ssize_t i = 0; i < count; i++)
		link->needs_refresh |= bytes[i] != FRAME9251_ACK && bytes[i] != FRAME9251_NAK;
	tcflush(link->fd, TCIFLUSH);
}

static int exchange(struct link *link, enum code9251 code, struct span data, int timeout_ms)
{
	uint8_t frame[FRAME9251_MAX];
	struct span rest = { frame, frame9251_encode(frame, code, data) };
	uint64_t deadline = device_in_ms(uart_milliseconds(rest.size + 1, link->rate) + timeout_ms);

	discard_input(link);
	while (rest.size && wait_until_ready(link, POLLOUT, deadline)) {
		ssize_t count = write(link->fd, rest.data, rest.size);

		if (count >= 0) {
			bus_stats_add(link->stats, count);
			rest = span_after(rest, count);
		} else if (errno != EAGAIN && errno != EINTR) {
			fail(link, last_error());
		}
	}
	return await_reply(link, deadline);
}

void link_send(struct link *link, enum code9251 code, struct span data)
{
	/* The manual says both that the module answers 0D, and that it does not. */
	bool may_be_silent = code == CODE9251_INVERT, resent = false;
	int reply = NO_REPLY;

	for (int attempt = 0; attempt < TRIES && !link->error; attempt++) {
		reply = exchange(link, code, data, may_be_silent ? QUICK_REPLY_MS : REPLY_MS);
		/* If the first reply was only late, a second follows. Consume it. */
		if (reply == FRAME9251_ACK && resent)
			await_reply(link, device_in_ms(REPLY_MS));
		if (reply == FRAME9251_ACK || (reply == NO_REPLY && may_be_silent))
			return;
		/* An unanswered toggle may have worked, so it is not safe to repeat. */
		if (reply == NO_REPLY && code == CODE9251_TOGGLE_SLEEP)
			break;
		resent |= reply == NO_REPLY;
		if (resent && !link->missed_at)
			link->missed_at = device_now_ns();
	}
	if (!link->error)
		link->error = FAIL(&link->problem, EIO,
				   "%s: the module %s command %02X; check the wiring", link->device,
				   reply == NO_REPLY ? "did not answer" : "refused", code);
}

/* A probe is not retried: a module that was briefly absent has lost its picture too. */
void link_probe(struct link *link)
{
	int reply = exchange(link, CODE9251_HANDSHAKE, (struct span){ 0 }, REPLY_MS);

	link->needs_refresh |= reply == FRAME9251_NAK;
	if (reply == NO_REPLY && !link->error)
		link->error = FAIL(&link->problem, EIO,
				   "%s: the module did not answer; check its power and its cable",
				   link->device);
}

/*
 * Takes two ACKs, since noise or a late answer from another rate may look like one. What we sent
 * at other rates may have left the module inside a frame, which costs one NAK.
 */
static bool answers_at(struct link *link, int rate, int timeout_ms)
{
	int error = uart_configure(link->fd, rate), acks = 0;

	if (error)
		fail(link, error);
	link->rate = rate;
	for (int attempt = 0; attempt < TRIES && acks < 2; attempt++) {
		int reply = exchange(link, CODE9251_HANDSHAKE, (struct span){ 0 }, timeout_ms);

		if (reply == NO_REPLY)
			return false;
		acks += reply == FRAME9251_ACK;
	}
	return acks == 2;
}

void link_find_rate(struct link *link)
{
	const int likely[] = { link->rate, FRAME9251_FACTORY_BAUD };
	const int likely_count = likely[0] == likely[1] ? 1 : 2;

	for (int i = 0; i < likely_count; i++)
		if (answers_at(link, likely[i], QUICK_REPLY_MS))
			return;
	for (int code = 0; code < FRAME9251_BAUD_CODES; code++)
		if (answers_at(link, frame9251_baud_rate(code), QUICK_REPLY_MS))
			return;
	for (int i = 0; i < likely_count; i++)
		if (answers_at(link, likely[i], REPLY_MS))
			return;
	if (!link->error)
		link->error = FAIL(&link->problem, EIO,
				   "%s: no module answers at any baud rate; check its power, and "
				   "that TX and RX cross",
				   link->device);
}

/* The manual does not say at which rate the answer comes, so the handshake decides. */
void link_change_rate(struct link *link, int rate)
{
	for (int attempt = 0; attempt < TRIES && link->rate != rate && !link->error; attempt++) {
		uint8_t code = frame9251_baud_code(rate, &link->problem);

		exchange(link, CODE9251_BAUD, (struct span){ &code, 1 }, REPLY_MS);
		link->rate = rate;
		link_find_rate(link);
	}
	if (link->rate != rate && !link->error)
		link->error =
			FAIL(&link->problem, EIO, "%s: the module stays at %d baud; set speed = %d",
			     link->device, link->rate, link->rate);
}
