/* SPDX-License-Identifier: MIT */
/* The state file. The input gets a correct checksum, or nothing would get past it. */
#include "daemon/state/format.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct client *client = stage_open(size % 5 == 0);
	struct scene *scene = client->hub->scene;
	struct buffer file = { .limit = STATE_MAX };
	struct problem problem;

	if (buffer_append(&file, data, size) == 0 && size >= 12)
		store_le32(file.data + 8, span_hash(span_after(buffer_span(&file), 12)));
	if (state_decode(scene, buffer_span(&file), &problem) < 0)
		REQUIRE(scene->count == 1);
	buffer_release(&file);
	stage_close(client);
	return 0;
}
