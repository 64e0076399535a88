/* SPDX-License-Identifier: MIT */
/* A protocol that clients speak. Nothing outside a dialect reads or writes its wire format. */
#ifndef LCDMUX_DAEMON_SERVER_DIALECT_H
#define LCDMUX_DAEMON_SERVER_DIALECT_H

#include "protocol/command.h"
#include "protocol/common/problem.h"

/* A connection speaks the first of its listener's dialects that accepts its first byte. */
enum dialect_id { DIALECT_RPC, DIALECT_9251, DIALECT_LCDPROC, DIALECT_COUNT };

struct client;
struct config;
struct hub;

struct event {
	enum event_type type;
	const char *name; /* of the button, key or layer */
	bool on;	  /* pressed, or visible */
	bool repeat;
};

/* Every member is optional, except name, open and feed. */
struct dialect {
	const char *name;
	size_t size, shared_size; /* of its state for each client and for all; both start zeroed */
	bool can_log_in;

	/* Set up and release the state for all clients. */
	int (*start)(void *shared, struct problem *problem);
	void (*stop)(void *shared);

	/* At the start, and after each reload. The configuration lasts until the next call. */
	void (*configure)(void *shared, const struct config *config);

	/* Its stage of the update pass, if it draws by itself. Gives when it is next due. */
	uint64_t (*update)(struct hub *hub, void *shared);

	bool (*opens_with)(uint8_t byte);
	void (*open)(struct client *client);

	/* Serves one message and takes it off the input. False if no whole one is there. */
	bool (*feed)(struct client *client, struct span *input);

	/* Callbacks for stream_await_writable(), stream_set_deadline() and hub_resume_clients(). */
	void (*writable)(struct client *client);
	void (*expired)(struct client *client);
	void (*resume)(struct client *client);

	/* Queues the event for each of the dialect's clients that has subscribed to it. */
	void (*broadcast)(struct hub *hub, const struct event *event);

	/* The last call for a client. The error is 0 unless it comes from client_kick(). */
	void (*close)(struct client *client, int error, const struct problem *problem);
};

extern const struct dialect *const dialects[DIALECT_COUNT];

#endif
