/* SPDX-License-Identifier: MIT */
/* A connection, and the hub that all connections share. */
#ifndef LCDMUX_DAEMON_SERVER_CLIENT_H
#define LCDMUX_DAEMON_SERVER_CLIENT_H

#include "daemon/config/config.h"
#include "daemon/flush/flusher.h"
#include "daemon/input/router.h"
#include "daemon/scene/actor.h"
#include "daemon/server/dialect.h"
#include "daemon/server/stream.h"
#include "daemon/system/queue.h"

/* A listener's settings for its clients. It outlives them. */
struct policy {
	char layer[LIMIT_NAME + 1]; /* empty for [listen] */
	unsigned int dialects;	    /* BIT(enum dialect_id) */
	int utf8;
	int allow_keys;		  /* its clients may press keys, and subscribe to unhandled ones */
	struct tcp_access access; /* empty except on TCP */
};

/* A pty or a UART. It has one client. */
struct tty {
	struct client *client;
	void (*hung_up)(struct tty *tty);		/* must close or pause the client */
	void (*change_rate)(struct tty *tty, int rate); /* optional */
};

struct peer {
	uint32_t owner;
	struct in6_addr address; /* with OWNER_REMOTE */
};

/* LOGIN_REFUSED is a client over the connection limit, kept only to be sent the error. */
enum login_state { LOGIN_DONE, LOGIN_REQUIRED, LOGIN_REFUSED };

struct client {
	struct stream stream;
	LIST_ENTRY(client) link;
	struct hub *hub;
	const struct policy *policy;
	struct tty *tty; /* NULL on a socket */
	struct peer peer;
	struct actor actor;
	enum login_state login_state;
	bool may_try_token; /* even if its address has to wait; a wrong one ends the connection */
	const struct dialect *dialect; /* NULL until its first bytes arrive */
	void *state;		       /* the dialect's */
};

enum { LOGIN_BUCKETS = 64 };

/* Backoff after wrong tokens. Addresses hash to buckets, which also limits a whole network. */
struct logins {
	uv_timer_t timer;
	struct bucket {
		uint64_t blocked_until; /* uv_now() */
		int delay_ms;
	} buckets[LOGIN_BUCKETS];
};

struct hub {
	uv_loop_t *loop;
	struct scene *scene;
	struct output *output;
	struct flusher *flusher;
	struct router *router;
	struct log *log;
	const struct panel_config *panel;

	uint64_t started; /* uv_now() */
	bool serving;	  /* from the end of start-up until the listeners close */

	void *shared[DIALECT_COUNT]; /* each dialect's state for all its clients */

	struct turns turns;
	struct logins logins;
	LIST_HEAD(, client) clients; /* the newest first */
	int client_count, refusing_count, own_fds;
	uint64_t last_connection;
	uint64_t commands, refused_commands, refused_clients, dropped_events;

	/* The layers last announced as visible, in the scene's order */
	int visible_count;
	char visible[SCENE_MAX_LAYERS][LIMIT_NAME + 1];
};

int hub_init(struct hub *hub, struct problem *problem);

/* Also after hub_init() has failed, or was never called. */
void hub_release(struct hub *hub);

/* The configuration lasts until the next call. */
void hub_configure(struct hub *hub, const struct config *config);

/* The dialects' stage of the update pass. Gives when it is next due, or NEVER. */
uint64_t hub_update_dialects(struct hub *hub);

/* For after each flush, and when a backlog has been drawn. Clients may be waiting for either. */
void hub_resume_clients(struct hub *hub);

/* Applies a scene command with the client's permissions. */
int client_execute(struct client *client, const struct command *command, struct problem *problem);

static inline void client_count_command(struct client *client, int error)
{
	client->hub->commands++;
	client->hub->refused_commands += error != 0;
}

/* The one way that a client ends. It frees all that the client held. */
void client_close(struct client *client);

/* Logs the reason, sends it to the client in its own protocol, and closes. */
void client_kick(struct client *client, int error, const struct problem *problem);

#endif
