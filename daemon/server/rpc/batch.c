/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/batch.h"

#include "daemon/server/rpc/state.h"
#include "protocol/rpc/method.h"

static int run_call(struct client *client, const struct command *batch, const msgpack_object *call,
		    size_t *cost, struct problem *problem)
{
	struct command command;
	int error = method_decode_call(call, rpc_zone(client), &command, problem);

	if (error)
		return error;
	*cost += command_cost(&command);
	if (*cost > LIMIT_BATCH_COST)
		return FAIL(problem, ENOSPC,
			    "the batch is too much work for one turn; split it here");

	if (!command.layer.size)
		command.layer = batch->layer;
	return client_execute(client, &command, problem);
}

int rpc_run_batch(struct client *client, const struct command *batch, struct problem *problem)
{
	const msgpack_object_array *calls = &batch->object->via.array;
	struct scene *scene = client->hub->scene, saved;
	size_t cost = 0;

	scene_begin(scene, &saved);
	for (uint32_t i = 0; i < calls->size; i++) {
		int error = run_call(client, batch, &calls->ptr[i], &cost, problem);

		if (error) {
			scene_end(scene, &saved, error);
			return FAIL(problem, -error, "call %u: %s", i + 1, problem->text);
		}
	}
	return scene_end(scene, &saved, 0);
}

static bool holds_whole_frames(struct span frames)
{
	struct splitter9251 splitter = { 0 };
	struct span body;
	bool any = false;

	while (frame9251_split(&splitter, &frames, &body))
		any = true;
	return any && (!frames.size || splitter.skipping);
}

int rpc_run_raw(struct client *client, const struct command *raw, struct raw_result *result,
		struct problem *problem)
{
	struct splitter9251 splitter = { 0 };
	struct span rest = raw->data, body;

	if (!holds_whole_frames(rest))
		return FAIL(problem, EINVAL, "give whole frames, each from AA to F8 8F 88 FF");
	*result = (struct raw_result){ 0 };
	while (frame9251_split(&splitter, &rest, &body)) {
		struct command command;
		int error = m9251_decode(client, body, &command, problem);

		command.layer = raw->layer;
		if (!error)
			error = client_execute(client, &command, problem);
		result->replies[result->count++] = error ? FRAME9251_NAK : FRAME9251_ACK;
		if (error && !result->first_refusal.text[0])
			problem_describe(&result->first_refusal, "frame %zu: %s", result->count,
					 problem->text);
	}
	return 0;
}
