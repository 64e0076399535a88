/* SPDX-License-Identifier: MIT */
/*
 * A descriptor that messages come in on and replies go out on, served in turns. It holds no
 * memory while it is idle. Once the peer stops listening, replies are dropped and reading goes on.
 */
#ifndef LCDMUX_DAEMON_SERVER_STREAM_H
#define LCDMUX_DAEMON_SERVER_STREAM_H

#include "daemon/server/turns.h"
#include "protocol/common/buffer.h"

struct stream;

struct stream_handler {
	/* Deals with one message and takes it off the input. False if no whole one is there. */
	bool (*step)(struct stream *stream, struct span *input);

	/* Follows stream_await_writable(). */
	void (*writable)(struct stream *stream);

	/* Follows stream_set_deadline(). */
	void (*expired)(struct stream *stream);

	/* End-of-file, with all input served. Must close or pause the stream. */
	void (*hung_up)(struct stream *stream);

	/* Follows stream_close(): the memory may go. */
	void (*released)(struct stream *stream);
};

enum overflow {
	OVERFLOW_QUEUES, /* the handler keeps the output within bounds */
	OVERFLOW_WAITS,	 /* no steps while the output is congested */
	OVERFLOW_DROPS,	 /* as on a serial line, what the peer has no room for is lost */
};

struct stream {
	const struct stream_handler *handler;
	void (*close_fd)(int fd); /* in place of close(), if set */
	struct buffer input, output;
	enum overflow overflow;
	int fd, events, open_handles;
	size_t clock_interval; /* bytes of input between looks at the clock; 0 for every message */
	size_t burst;	       /* how much of a write to a pty has been read */
	bool readable;	       /* the kernel may hold more input */
	bool writable;	       /* as polled since its last turn */
	bool input_pending;    /* the input may hold whole messages */
	bool reads_first;      /* output also waits while the kernel holds more input */
	bool is_pty;
	bool paused, eof, mute, awaits_writable, closed;
	struct turn turn;
	uv_poll_t poll;
	uv_timer_t timer;
};

/* Takes over the non-blocking descriptor, unless it fails. */
int stream_open(struct stream *stream, struct turns *turns, int fd,
		const struct stream_handler *handler);

/* Sends what the kernel will take at once, and closes. Safe in any handler call. */
void stream_close(struct stream *stream);

/* Gives the stream a turn soon. Call it after adding output from outside a turn. */
void stream_wake(struct stream *stream);

/* No steps until it is resumed. Output still goes. */
void stream_pause(struct stream *stream);
void stream_resume(struct stream *stream);

/* Has writable() called once the output is empty and the kernel has room. */
void stream_await_writable(struct stream *stream);

/* 0 takes the deadline away. */
void stream_set_deadline(struct stream *stream, int milliseconds);

/* Drops all output, now and later. */
void stream_mute(struct stream *stream);

bool stream_is_congested(const struct stream *stream);

#endif
