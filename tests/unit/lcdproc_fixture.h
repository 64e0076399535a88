/* SPDX-License-Identifier: MIT */
/* Two LCDproc clients on a 128x64 scene, and a clock that the test moves. */
#ifndef LCDMUX_TESTS_UNIT_LCDPROC_FIXTURE_H
#define LCDMUX_TESTS_UNIT_LCDPROC_FIXTURE_H

#include "daemon/lcdproc/commands.h"
#include "protocol/key.h"
#include "tests/unit/unit.h"

struct fixture {
	struct scene *scene;
	struct lcdproc_config config;
	struct lcdproc_client clients[2];
	struct buffer outputs[2];
	uint64_t now, due;
	char text[4096];
	struct lcdproc_server server;
};

/* Both clients have said hello and given their names. There is no heartbeat. */
int fixture_setup(void **state);
int fixture_teardown(void **state);

#define WITH_FIXTURE(test) cmocka_unit_test_setup_teardown(test, fixture_setup, fixture_teardown)

/*
 * Each gives the events that the first client has received since the last call, with '|' after
 * each. A refusal appears as "huh", and a success not at all. The text lasts until the next call.
 */
const char *fixture_send(struct fixture *fixture, int index, const char *lines);
const char *fixture_press(struct fixture *fixture,
			  const char *keys); /* u, d, l, r, e, x for escape; + repeats */
const char *fixture_run_until(struct fixture *fixture, uint64_t time);

/* A row of the panel from 1, without its last spaces. A cell that is no ASCII character is '#'. */
const char *fixture_row(struct fixture *fixture, int row);

#define assert_sent(fixture, lines, events) \
	assert_string_equal(fixture_send(fixture, 0, lines), events)
#define assert_pressed(fixture, keys, events) \
	assert_string_equal(fixture_press(fixture, keys), events)
#define assert_row(fixture, row, text) assert_string_equal(fixture_row(fixture, row), text)

#endif
