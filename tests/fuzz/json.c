/* SPDX-License-Identifier: MIT */
/* The stream of objects that lcdctl set --json reads. */
#include "client/ctl/json_stream.h"
#include "tests/fuzz/fuzz.h"

struct outcome {
	uint32_t digest;
	size_t objects, errors;
	const json_t *expected; /* or NULL */
};

static int take_object(void *state, json_t *object, unsigned long line)
{
	struct outcome *outcome = state;

	REQUIRE(json_is_object(object) && line > 0);
	REQUIRE(!outcome->expected || json_equal(object, outcome->expected));
	outcome->digest = outcome->digest * 31 + line + json_object_size(object);
	outcome->objects++;
	return 0;
}

static void take_error(void *state, const char *message, unsigned long line)
{
	struct outcome *outcome = state;

	REQUIRE(line > 0);
	outcome->digest = outcome->digest * 31 + line + span_hash(span_of(message));
	outcome->errors++;
}

static struct outcome feed(struct span file, size_t piece, bool pauses, const json_t *expected)
{
	struct outcome outcome = { .expected = expected };
	struct json_stream stream = { .sink = { take_object, take_error, &outcome },
				      .text.limit = 4096 };

	while (file.size) {
		const struct span part = { file.data, min_size(piece, file.size) };

		REQUIRE(json_stream_feed(&stream, part) == 0);
		REQUIRE(!pauses || json_stream_pause(&stream) == 0);
		file = span_after(file, part.size);
	}
	REQUIRE(json_stream_end(&stream) == 0);
	buffer_release(&stream.text);
	return outcome;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	const struct span file = { data, size };
	json_t *whole = json_loadb((const char *)data, size, JSON_DECODE_INT_AS_REAL, NULL);

	REQUIRE(feed(file, 1, false, NULL).digest == feed(file, size, false, NULL).digest);
	feed(file, 1, true, NULL);
	/* What jansson takes as one object is that object here too, if it is within the limits. */
	if (json_is_object(whole) && size <= 2 * (size_t)JSON_MAX_DEPTH) {
		const struct outcome outcome = feed(file, size, true, whole);

		REQUIRE(outcome.objects == 1 && outcome.errors == 0);
	}
	json_decref(whole);
	return 0;
}
