/* SPDX-License-Identifier: MIT */
/* The order in which streams are served. Each byte of input is one message. */
#include <sys/socket.h>
#include <unistd.h>

#include "daemon/server/stream.h"
#include "tests/unit/unit.h"

enum { PEERS = 3, LONG_WRITE = 40000 };

static uv_loop_t loop;
static struct turns turns;
static struct stream streams[PEERS];
static int peers[PEERS];
static char served[LONG_WRITE + 1];
static size_t served_count;

/* A letter takes longer than a time slice. */
static bool step(struct stream *stream, struct span *input)
{
	(void)stream;
	if (!input->size)
		return false;
	if (input->data[0] != '.')
		usleep(1000);
	served[served_count++] = (char)input->data[0];
	*input = span_after(*input, 1);
	return true;
}

static void released(struct stream *stream)
{
	close(peers[stream - streams]);
}

static int open_streams(void **state)
{
	static const struct stream_handler handler = { .step = step, .released = released };
	int pair[2];

	(void)state;
	memset(served, 0, sizeof(served));
	served_count = 0;
	assert_int_equal(uv_loop_init(&loop), 0);
	turns_init(&turns, &loop);
	for (int i = 0; i < PEERS; i++) {
		assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, pair), 0);
		peers[i] = pair[1];
		assert_int_equal(stream_open(&streams[i], &turns, pair[0], &handler), 0);
	}
	return 0;
}

static int close_streams(void **state)
{
	(void)state;
	for (int i = 0; i < PEERS; i++)
		stream_close(&streams[i]);
	uv_close((uv_handle_t *)&turns.idle, NULL);
	uv_close((uv_handle_t *)&turns.after_poll, NULL);
	uv_run(&loop, UV_RUN_DEFAULT);
	return uv_loop_close(&loop);
}

static void send_and_run(int peer, const char *messages)
{
	assert_int_equal(write(peers[peer], messages, strlen(messages)), strlen(messages));
	uv_run(&loop, UV_RUN_NOWAIT);
}

static void busy_streams_alternate_and_a_new_one_waits_one_turn_of_each(void **state)
{
	(void)state;
	send_and_run(0, "aaaa");
	send_and_run(1, "bbb");
	send_and_run(2, "c");
	for (int i = 0; i < 20; i++)
		uv_run(&loop, UV_RUN_NOWAIT);
	assert_string_equal(served, "aabacbab");
	assert_false(uv_is_active((uv_handle_t *)&turns.idle));
}

static void a_write_of_several_reads_is_partial_until_its_last_message(void **state)
{
	static char messages[LONG_WRITE + 1];

	(void)state;
	memset(messages, '.', LONG_WRITE);
	/* Turns end here, also exactly where a read does. */
	for (int i = 4095; i < LONG_WRITE; i += 4096)
		messages[i] = 'a';
	send_and_run(0, messages);
	for (int i = 0; i < LONG_WRITE && turns_have_partial_write(&turns); i++)
		uv_run(&loop, UV_RUN_NOWAIT);
	assert_int_equal(served_count, LONG_WRITE);
	assert_false(turns_have_partial_write(&turns));
}

#define WITH_STREAMS(test) cmocka_unit_test_setup_teardown(test, open_streams, close_streams)

UNIT_GROUP(turns)
{
	const struct CMUnitTest tests[] = {
		WITH_STREAMS(busy_streams_alternate_and_a_new_one_waits_one_turn_of_each),
		WITH_STREAMS(a_write_of_several_reads_is_partial_until_its_last_message),
	};

	return cmocka_run_group_tests_name("turns", tests, NULL, NULL);
}
