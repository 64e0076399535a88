/* SPDX-License-Identifier: MIT */
/* A method's name on the first line, and then the body of a POST to lcdmux-web. */
#include <stdio.h>

#include "client/web/call.h"
#include "client/web/keys.h"
#include "protocol/common/utf8.h"
#include "protocol/rpc/rpc.h"
#include "protocol/rpc/scan.h"
#include "tests/fuzz/fuzz.h"

static int check(const struct command *command, bool whole, void *data, struct problem *problem)
{
	(void)data;
	return keys_check(command, whole, problem);
}

/* What is let through must be exactly one value, or the rest would pass for another message. */
static void require_one_value(struct span params)
{
	struct problem problem;
	msgpack_object object;
	msgpack_zone zone;

	REQUIRE(scan_value(&(struct scanner){ 0 }, params, LIMIT_MESSAGE, &problem) ==
		(ssize_t)params.size);
	REQUIRE(msgpack_zone_init(&zone, MSGPACK_ZONE_CHUNK_SIZE));
	REQUIRE(rpc_unpack(params, &zone, &object, &problem) == 0);
	REQUIRE(object.type == MSGPACK_OBJECT_ARRAY);
	msgpack_zone_destroy(&zone);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct span body = { data, size };
	const struct span line = size ? span_take_line(&body) : body;
	struct problem problem = { "" };
	struct buffer params;
	char method[65];

	snprintf(method, sizeof(method), "%.*s", SPAN_QUOTE(line));
	if (call_pack(body, &params, &problem) ||
	    call_inspect(method, buffer_span(&params), check, NULL, &problem)) {
		REQUIRE(problem.text[0]);
		REQUIRE(utf8_valid_length(span_of(problem.text)) == strlen(problem.text));
	} else {
		REQUIRE(strcmp(method, "key") != 0 && strcmp(method, "grab") != 0);
		require_one_value(buffer_span(&params));
	}
	buffer_release(&params);
	return 0;
}
