/* SPDX-License-Identifier: MIT */
/* RPC messages, through to the picture and the reports. */
#include "protocol/rpc/rpc.h"
#include "daemon/server/rpc/batch.h"
#include "daemon/server/rpc/report.h"
#include "daemon/server/rpc/state.h"
#include "protocol/common/utf8.h"
#include "protocol/rpc/method.h"
#include "tests/fuzz/fuzz.h"

static void check_reply(struct buffer *reply)
{
	struct problem problem;

	REQUIRE(scan_value(&(struct scanner){ 0 }, buffer_span(reply), LIMIT_MESSAGE, &problem) ==
		(ssize_t)reply->size);
	buffer_release(reply);
}

static void list_widgets(const struct client *client, const struct command *command)
{
	struct buffer reply = { .limit = LIMIT_MESSAGE };
	msgpack_packer packer = pack_into(&reply);
	struct problem problem;

	if (report_widgets(client, command, &packer, &problem) == 0)
		check_reply(&reply);
}

static void serve(struct client *client, const struct rpc_message *message)
{
	struct problem problem = { "" };
	struct raw_result replies;
	struct command command;

	if (method_decode(message->method, message->params, rpc_zone(client), &command, &problem) ==
	    0) {
		if (command.op == OP_BATCH)
			rpc_run_batch(client, &command, &problem);
		else if (command.op == OP_RAW)
			rpc_run_raw(client, &command, &replies, &problem);
		else if (command.op == OP_WIDGET_LIST)
			list_widgets(client, &command);
		else if (command.op < OP_SCENE_COUNT)
			client_execute(client, &command, &problem);
	}
	REQUIRE(utf8_valid_length(span_of(problem.text)) == strlen(problem.text));
}

static void check_reports(const struct client *client)
{
	void (*const reports[])(const struct hub *, msgpack_packer *) = { report_status,
									  report_layers,
									  report_picture };

	for (size_t i = 0; i < COUNT_OF(reports); i++) {
		struct buffer reply = { .limit = LIMIT_MESSAGE };
		msgpack_packer packer = pack_into(&reply);

		reports[i](client->hub, &packer);
		check_reply(&reply);
	}
	list_widgets(client, &(struct command){ .op = OP_WIDGET_LIST });
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct client *client = stage_open(size % 5 == 0);
	struct span input = { data, size };
	struct rpc_message message;
	struct problem problem;
	struct scanner scanner = { 0 };
	ssize_t length;

	while ((length = scan_value(&scanner, input, LIMIT_MESSAGE, &problem)) > 0) {
		struct span bytes = { input.data, length };
		msgpack_object object;

		/* The scanner and msgpack-c must agree on where a value ends. */
		REQUIRE(rpc_unpack(bytes, rpc_zone(client), &object, &problem) == 0);
		if (rpc_parse(bytes, rpc_zone(client), &message, &problem) == 0 && message.method)
			serve(client, &message);
		input = span_after(input, length);
	}
	check_reports(client);
	stage_close(client);
	return 0;
}
