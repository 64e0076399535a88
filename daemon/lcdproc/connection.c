/* SPDX-License-Identifier: MIT */
/* The LCDproc dialect: joins the server to connections, the key router and the loop's clock. */
#include "daemon/lcdproc/commands.h"
#include "daemon/server/client.h"

/* One write may add a screen and hide it again, so selection waits this long for its end. */
enum { MAX_WAIT_MS = 50 };

struct shared_state {
	struct hub *hub; /* NULL until there has been a client */
	const struct lcdproc_config *config;
	struct key_handler handler;
	const struct client *writer; /* has sent a screen_ command, and may be in mid-write */
	uint64_t wait_until;
	struct lcdproc_server server;
};

struct client_state {
	struct lcdproc_client client;
	struct client *connection;
};

static struct shared_state *shared_of(const struct hub *hub)
{
	return hub->shared[DIALECT_LCDPROC];
}

static struct lcdproc_client *client_of(const struct client *connection)
{
	return &((struct client_state *)connection->state)->client;
}

static uint64_t uptime(const struct hub *hub)
{
	return uv_now(hub->loop) - hub->started;
}

/* Lines, keys and departures reach the server only through this. */
static struct lcdproc_server *edit_server(struct hub *hub)
{
	struct shared_state *shared = shared_of(hub);

	lcdproc_server_edit(&shared->server, hub->output, shared->config, uptime(hub));
	return &shared->server;
}

static int start(void *state, struct problem *problem)
{
	return lcdproc_server_init(&((struct shared_state *)state)->server, problem);
}

static void stop(void *state)
{
	lcdproc_server_release(&((struct shared_state *)state)->server);
}

static void watch_queue(struct client *connection)
{
	if (send_queue_has_deferred(&client_of(connection)->queue))
		stream_await_writable(&connection->stream);
}

static void send_events(struct lcdproc_clients *clients)
{
	struct lcdproc_client *client;

	while ((client = LIST_FIRST(&clients->with_events))) {
		struct client *connection =
			CONTAINER_OF(client, struct client_state, client)->connection;

		event_dequeue(client);
		if (connection->stream.output.size)
			stream_wake(&connection->stream);
		watch_queue(connection);
	}
}

static void configure(void *state, const struct config *config)
{
	struct shared_state *shared = state;

	shared->config = &config->lcdproc;
	cell_font_invalidate(&shared->server.font);
	code_page_select(&shared->server.font.code_page, config->lcdproc.encoding);
}

static bool has_layer(const struct key_handler *handler, const struct layer *layer)
{
	return layer->serial ==
	       CONTAINER_OF(handler, struct shared_state, handler)->server.target.serial;
}

static uint64_t update(struct hub *hub, void *state)
{
	struct shared_state *shared = state;
	const uint64_t now = uptime(hub);
	uint64_t due;

	lcdproc_server_sync(&shared->server, hub->output, shared->config, now);
	if (shared->writer && (!shared->writer->stream.input_pending || now >= shared->wait_until))
		shared->writer = NULL;
	due = lcdproc_server_update(&shared->server, !shared->writer);
	if (shared->writer)
		due = min_time(due, shared->wait_until);
	send_events(&shared->server.clients);
	return due == NEVER ? NEVER : hub->started + due;
}

static bool handle_key(struct key_handler *handler, struct keystroke stroke, bool in_front)
{
	struct shared_state *shared = CONTAINER_OF(handler, struct shared_state, handler);

	if (!stroke.down || !shared->server.clients.count)
		return false;
	return lcdproc_server_handle_key(edit_server(shared->hub), stroke, in_front);
}

static void open_client(struct client *connection)
{
	struct shared_state *shared = shared_of(connection->hub);
	struct client_state *state = connection->state;

	if (!shared->hub) {
		shared->hub = connection->hub;
		shared->handler = (struct key_handler){ .is_fallback = true,
							.has_layer = has_layer,
							.handle = handle_key };
		router_add_handler(connection->hub->router, &shared->handler);
	}
	state->connection = connection;
	lcdproc_server_add_client(&shared->server, &state->client, &connection->stream.output);
}

static bool feed(struct client *connection, struct span *input)
{
	struct shared_state *shared = shared_of(connection->hub);
	struct lcdproc_client *client = client_of(connection);
	struct problem problem;
	struct span line;
	const int error = lcdproc_take_line(input, &line, &problem);

	if (error == -EMSGSIZE)
		client_kick(connection, error, &problem);
	if (error || !line.size)
		return !error;
	client_count_command(connection,
			     commands_execute(edit_server(connection->hub), client, line));
	if (client->leaving) {
		client_close(connection);
		return false;
	}
	if (!shared->writer && span_starts(line, "screen_")) {
		shared->writer = connection;
		shared->wait_until = uptime(connection->hub) + MAX_WAIT_MS;
	}
	watch_queue(connection);
	return true;
}

static void flush_queue(struct client *connection)
{
	send_queue_flush(&client_of(connection)->queue);
	watch_queue(connection);
}

static void close_client(struct client *connection, int error, const struct problem *problem)
{
	struct shared_state *shared = shared_of(connection->hub);

	if (error)
		send_queue_reply(&client_of(connection)->queue, error, problem);
	if (shared->writer == connection)
		shared->writer = NULL;
	lcdproc_server_remove_client(edit_server(connection->hub), client_of(connection));
}

const struct dialect lcdproc_dialect = {
	.name = "LCDproc",
	.size = sizeof(struct client_state),
	.shared_size = sizeof(struct shared_state),
	.start = start,
	.stop = stop,
	.configure = configure,
	.update = update,
	.open = open_client,
	.feed = feed,
	.writable = flush_queue,
	.close = close_client,
};
