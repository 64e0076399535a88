/* SPDX-License-Identifier: MIT */
#include "daemon/server/client.h"

#include <stdlib.h>

#include "daemon/scene/arrange.h"
#include "daemon/scene/execute.h"

int hub_init(struct hub *hub, struct problem *problem)
{
	for (int id = 0; id < DIALECT_COUNT; id++) {
		void *shared;
		int error;

		if (!dialects[id]->start)
			continue;
		shared = calloc(1, dialects[id]->shared_size);
		error = shared ? dialects[id]->start(shared, problem) : problem_no_memory(problem);
		if (error) {
			free(shared);
			return error;
		}
		hub->shared[id] = shared;
	}
	turns_init(&hub->turns, hub->loop);
	uv_timer_init(hub->loop, &hub->logins.timer);
	hub->started = uv_now(hub->loop);
	return 0;
}

void hub_release(struct hub *hub)
{
	for (int id = 0; id < DIALECT_COUNT; id++) {
		if (hub->shared[id] && dialects[id]->stop)
			dialects[id]->stop(hub->shared[id]);
		free(hub->shared[id]);
	}
}

void hub_configure(struct hub *hub, const struct config *config)
{
	hub->panel = &config->panel;
	for (int id = 0; id < DIALECT_COUNT; id++)
		if (dialects[id]->configure)
			dialects[id]->configure(hub->shared[id], config);
}

/* Once the clients have been sent away, what they had on show stays as it is. */
uint64_t hub_update_dialects(struct hub *hub)
{
	uint64_t due = NEVER;

	for (int id = 0; id < DIALECT_COUNT && hub->serving; id++)
		if (dialects[id]->update)
			due = min_time(due, dialects[id]->update(hub, hub->shared[id]));
	return due;
}

void hub_resume_clients(struct hub *hub)
{
	struct client *client;

	LIST_FOREACH(client, &hub->clients, link)
		if (client->dialect && client->dialect->resume)
			client->dialect->resume(client);
}

int client_execute(struct client *client, const struct command *command, struct problem *problem)
{
	struct hub *hub = client->hub;

	hub->scene->now = uv_now(hub->loop);
	/* A toggle wakes a panel that idling has put to sleep, which the scene does not know of. */
	if (command->op == OP_SLEEP && !command_has(command, FIELD_ON) &&
	    output_is_asleep(hub->output)) {
		static const struct command wake = { .op = OP_SLEEP, .given = BIT(FIELD_ON) };

		command = &wake;
	}
	return execute(hub->scene, &client->actor, command, problem);
}

static void destroy(struct client *client, int error, const struct problem *problem)
{
	struct hub *hub = client->hub;

	hub->scene->now = uv_now(hub->loop);
	if (client->dialect && client->dialect->close)
		client->dialect->close(client, error, problem);
	arrange_disconnect(hub->scene, client->actor.connection);
	if (client->login_state == LOGIN_REFUSED)
		hub->refusing_count--;
	else if (!client->tty)
		hub->client_count--;
	if (client->tty)
		client->tty->client = NULL;
	LIST_REMOVE(client, link);
	stream_close(&client->stream);
}

void client_close(struct client *client)
{
	destroy(client, 0, NULL);
}

void client_kick(struct client *client, int error, const struct problem *problem)
{
	log_line(client->hub->log, LOG_NOTICE, "closed a connection: %s%s%s", problem->text,
		 client->dialect ? "; it spoke " : "",
		 client->dialect ? client->dialect->name : "");
	client->hub->refused_clients++;
	destroy(client, error, problem);
}
