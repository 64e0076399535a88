/* SPDX-License-Identifier: MIT */
#include "client/web/call.h"

#include "client/common/json.h"
#include "protocol/common/encoding.h"
#include "protocol/rpc/method.h"
#include "protocol/rpc/rpc.h"
#include "protocol/rpc/scan.h"

/* The most that a request takes besides its params. */
enum { ENVELOPE = 32 };

static int parse(struct span body, json_t **json, struct problem *problem)
{
	/* UTF-16 grows by half at most. */
	struct buffer text = { .limit = 2 * body.size + 16 };
	json_error_t mistake;
	int line, error = 0;

	if (encoding_read_text(body, NULL, &text, &line, problem))
		error = FAIL(problem, EINVAL, "the body, line %d: %s", line, problem->text);
	else if (!span_trim(buffer_span(&text)).size)
		*json = json_array();
	else if (!(*json = json_loadb((const char *)text.data, text.size,
				      JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &mistake)))
		error = FAIL(problem, EINVAL, "the body is not JSON: line %d, column %d: %s",
			     mistake.line, mistake.column, mistake.text);
	buffer_release(&text);
	return error;
}

int call_pack(struct span body, struct buffer *params, struct problem *problem)
{
	msgpack_packer packer = pack_into(params);
	json_t *json = NULL;
	int error = parse(body, &json, problem);
	const bool alone = json_is_object(json);

	*params = (struct buffer){ .limit = LIMIT_MESSAGE - ENVELOPE };
	if (!error && !alone && !json_is_array(json))
		error = FAIL(problem, EINVAL, "the body must be an array of params, or an object");
	if (alone)
		msgpack_pack_array(&packer, 1);
	if (!error && (error = json_to_msgpack(json, LIMIT_DEPTH - 1 - alone, &packer, problem)))
		problem_describe(problem, "the body: %s", problem->text);
	if (!error && params->overflowed)
		error = FAIL(problem, ENOSPC, "a message may have at most %d KiB",
			     LIMIT_MESSAGE / 1024);
	json_decref(json);
	return error;
}

struct inspection {
	call_check *check;
	void *data;
	msgpack_zone zone;
	struct problem *problem;
};

/* What may not be done at all is refused for that, whatever its arguments are. */
static int judge(struct inspection *inspection, const struct command *command, int decoded)
{
	const int error =
		inspection->check(command, !decoded, inspection->data, inspection->problem);

	return error ? error : decoded;
}

static int inspect_batch(struct inspection *inspection, const msgpack_object_array *calls)
{
	struct problem *problem = inspection->problem;

	for (uint32_t i = 0; i < calls->size; i++) {
		struct command command = { .op = OP_PING };
		int error =
			method_decode_call(&calls->ptr[i], &inspection->zone, &command, problem);

		error = judge(inspection, &command, error);
		if (error)
			return FAIL(problem, -error, "call %u: %s", i + 1, problem->text);
	}
	return 0;
}

static int inspect_message(struct inspection *inspection, struct span bytes)
{
	struct problem *problem = inspection->problem;
	const ssize_t size = scan_value(&(struct scanner){ 0 }, bytes, LIMIT_MESSAGE, problem);
	struct command command = { .op = OP_PING };
	struct rpc_message message;
	int error = size < 0 ? (int)size : rpc_parse(bytes, &inspection->zone, &message, problem);

	if (error)
		return error;
	error = method_decode(message.method, message.params, &inspection->zone, &command, problem);
	error = judge(inspection, &command, error);
	if (error || command.op != OP_BATCH)
		return error;
	return inspect_batch(inspection, &command.object->via.array);
}

/* The limits on a message count its envelope too. */
int call_inspect(const char *method, struct span params, call_check *check, void *data,
		 struct problem *problem)
{
	struct inspection inspection = { check, data, .problem = problem };
	struct buffer message = { .limit = SIZE_MAX / 2 };
	msgpack_packer packer = pack_into(&message);
	int error;

	if (!msgpack_zone_init(&inspection.zone, MSGPACK_ZONE_CHUNK_SIZE))
		return problem_no_memory(problem);
	rpc_pack_request(&packer, UINT32_MAX);
	pack_string(&packer, method);
	buffer_append(&message, params.data, params.size);
	error = message.overflowed ? problem_no_memory(problem)
				   : inspect_message(&inspection, buffer_span(&message));
	buffer_release(&message);
	msgpack_zone_destroy(&inspection.zone);
	return error;
}
