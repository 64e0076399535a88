/* SPDX-License-Identifier: MIT */
/* The dialect of MessagePack-RPC. */
#include "daemon/server/login.h"
#include "daemon/server/rpc/batch.h"
#include "daemon/server/rpc/keys.h"
#include "daemon/server/rpc/menus.h"
#include "daemon/server/rpc/render.h"
#include "daemon/server/rpc/report.h"
#include "daemon/server/rpc/subscribe.h"
#include "protocol/rpc/method.h"
#include "protocol/rpc/rpc.h"

static int log_in(struct client *client, const struct command *command, struct problem *problem)
{
	if (client->login_state == LOGIN_DONE)
		return 0;
	if (command->op != OP_LOGIN)
		return FAIL(problem, ENOKEY, "this port needs a token; log in first");
	return login_try(client, command->data, problem);
}

static int run_raw(struct client *client, const struct command *command, msgpack_packer *packer,
		   struct problem *problem)
{
	struct raw_result result;
	int error = rpc_run_raw(client, command, &result, problem);

	if (error)
		return error;
	msgpack_pack_map(packer, 2);
	pack_string(packer, "replies");
	pack_bytes(packer, (struct span){ result.replies, result.count });
	pack_key_string(packer, "refusal",
			result.first_refusal.text[0] ? result.first_refusal.text : NULL);
	return 0;
}

static int run_without_result(struct client *client, const struct command *command,
			      struct problem *problem)
{
	switch (command->op) {
	case OP_BATCH:
		return rpc_run_batch(client, command, problem);
	case OP_SUBSCRIBE:
		if (command->events & BIT(EVENT_KEY) && keys_check_access(client, problem))
			return -EACCES;
		subscriber_set_events(client, command->events);
		return 0;
	case OP_GRAB:
		return keys_grab(client, command, problem);
	case OP_MENU:
		return rpc_menu_open(client, command, problem);
	case OP_MENU_SET:
		return rpc_menu_set(client, command, problem);
	case OP_MENU_CLOSE:
		rpc_menu_close(client);
		return 0;
	case OP_REINIT:
		flusher_restart(client->hub->flusher);
		return 0;
	case OP_KEY: /* serve_call() has pressed it */
	case OP_LOGIN:
	case OP_SYNC:
		return 0;
	default:
		return client_execute(client, command, problem);
	}
}

/* Packs the result. */
static int run(struct client *client, const struct command *command, msgpack_packer *packer,
	       struct problem *problem)
{
	switch (command->op) {
	case OP_HELLO:
		if (command->level > PROTOCOL_VERSION)
			return FAIL(problem, EPROTONOSUPPORT,
				    "this daemon speaks protocol %d, not %d; upgrade it",
				    PROTOCOL_VERSION, command->level);
		report_hello(client, packer);
		return 0;
	case OP_STATUS:
		report_status(client->hub, packer);
		return 0;
	case OP_LAYER_LIST:
		report_layers(client->hub, packer);
		return 0;
	case OP_WIDGET_LIST:
		return report_widgets(client, command, packer, problem);
	case OP_RENDER:
		return render_text(client->hub->scene, command, packer, problem);
	case OP_ICON_LIST:
		report_icons(client->hub, command->text, packer);
		return 0;
	case OP_SCREENSHOT:
		report_picture(client->hub, packer);
		return 0;
	case OP_RAW:
		return run_raw(client, command, packer, problem);
	default:
		msgpack_pack_nil(packer);
		return run_without_result(client, command, problem);
	}
}

static void start_waiting(struct client *client, enum rpc_wait wait, uint32_t id)
{
	struct rpc_client *state = rpc_state(client);

	state->wait = wait;
	state->wait_id = id;
	if (wait == WAIT_FLUSH)
		state->sync_round = flusher_request_round(client->hub->flusher);
	stream_pause(&client->stream);
}

static bool wait_is_over(const struct hub *hub, const struct rpc_client *state)
{
	if (state->wait == WAIT_FLUSH)
		return flusher_has_finished(hub->flusher, state->sync_round);
	return state->wait != WAIT_NONE && !hub->scene->backlog_parts;
}

static void resume(struct client *client)
{
	const struct flusher *flusher = client->hub->flusher;
	struct rpc_client *state = rpc_state(client);
	msgpack_packer packer = pack_into(&client->stream.output);

	if (!wait_is_over(client->hub, state))
		return;
	if (state->wait == WAIT_FLUSH && flusher->error) {
		rpc_pack_failure(&packer, state->wait_id, -EIO, &flusher->fault);
	} else if (state->wait == WAIT_FLUSH) {
		rpc_pack_success(&packer, state->wait_id);
		msgpack_pack_nil(&packer);
	} else if (state->wait == WAIT_SCREENSHOT) {
		rpc_pack_success(&packer, state->wait_id);
		report_picture(client->hub, &packer);
	}
	state->wait = WAIT_NONE;
	stream_resume(&client->stream);
}

/* What the reply to a command has to wait for. */
static enum rpc_wait reply_waits_for(const struct scene *scene, enum op op)
{
	if (op == OP_SYNC || op == OP_REINIT)
		return WAIT_FLUSH;
	return op == OP_SCREENSHOT && scene->backlog_parts ? WAIT_SCREENSHOT : WAIT_NONE;
}

/* A client that adds to a backlog gets its reply, but cannot add more until that has been drawn. */
static void serve_call(struct client *client, const struct rpc_message *message)
{
	struct buffer *output = &client->stream.output;
	msgpack_packer packer = pack_into(output);
	size_t start;
	const struct scene *scene = client->hub->scene;
	const uint64_t backlog_count = scene->backlog_count;
	const bool request = message->type == RPC_REQUEST;
	enum rpc_wait wait = WAIT_NONE;
	struct command command;
	struct problem problem;
	int error = method_decode(message->method, message->params, rpc_zone(client), &command,
				  &problem);

	if (!error)
		error = log_in(client, &command, &problem);
	if (!error && command.op == OP_KEY)
		error = keys_press(client, command.text, &problem);
	start = output->size;
	if (!error) {
		rpc_pack_success(&packer, message->id);
		wait = reply_waits_for(scene, command.op);
		if (wait != WAIT_SCREENSHOT)
			error = run(client, &command, &packer, &problem);
	}
	if (!error && output->overflowed)
		error = problem_no_memory(&problem);
	client_count_command(client, error);
	if (error || wait != WAIT_NONE || !request)
		buffer_truncate(output, start);

	if (error && request)
		rpc_pack_failure(&packer, message->id, error, &problem);
	else if (wait != WAIT_NONE && request)
		start_waiting(client, wait, message->id);
	else if (scene->backlog_count != backlog_count)
		start_waiting(client, WAIT_BACKLOG, 0);
	if (client->login_state != LOGIN_DONE)
		client_kick(client, error, &problem);
	else if (error && !request)
		log_line(client->hub->log, LOG_NOTICE, "refused a notification: %s", problem.text);
}

/* A malformed message ends the connection, since the start of the next cannot be found. */
static bool feed(struct client *client, struct span *input)
{
	size_t limit =
		client->login_state == LOGIN_DONE ? LIMIT_MESSAGE : LIMIT_MESSAGE_BEFORE_LOGIN;
	struct rpc_message message;
	struct problem problem;
	ssize_t size = scan_value(&rpc_state(client)->scanner, *input, limit, &problem);
	int error;

	if (!size)
		return false;
	error = size < 0 ? (int)size
			 : rpc_parse((struct span){ input->data, size }, rpc_zone(client), &message,
				     &problem);
	if (!error && message.type == RPC_RESPONSE)
		error = FAIL(&problem, EPROTO,
			     "the daemon takes requests and notifications, not responses");
	if (error) {
		client_kick(client, error, &problem);
		return false;
	}
	*input = span_after(*input, size);
	serve_call(client, &message);
	return true;
}

static int start(void *shared, struct problem *problem)
{
	msgpack_zone *zone = &((struct rpc_shared *)shared)->zone;

	return msgpack_zone_init(zone, MSGPACK_ZONE_CHUNK_SIZE) ? 0 : problem_no_memory(problem);
}

static void stop(void *shared)
{
	msgpack_zone_destroy(&((struct rpc_shared *)shared)->zone);
}

static void open_client(struct client *client)
{
	client->stream.overflow = OVERFLOW_WAITS;
}

static void close_client(struct client *client, int error, const struct problem *problem)
{
	msgpack_packer packer = pack_into(&client->stream.output);

	keys_ungrab(client);
	rpc_menu_close(client);
	if (error)
		rpc_pack_fatal(&packer, error, problem);
}

const struct dialect rpc_dialect = {
	.name = "RPC",
	.size = sizeof(struct rpc_client),
	.shared_size = sizeof(struct rpc_shared),
	.can_log_in = true,
	.start = start,
	.stop = stop,
	.update = rpc_menus_update,
	.opens_with = rpc_opens_with,
	.open = open_client,
	.feed = feed,
	.writable = subscriber_send_frame,
	.resume = resume,
	.broadcast = subscribers_broadcast,
	.close = close_client,
};
