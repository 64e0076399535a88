/* SPDX-License-Identifier: MIT */
/* Two LCDproc clients on the stage, with a clock that the input moves. */
#ifndef LCDMUX_TESTS_FUZZ_LCDPROC_FIXTURE_H
#define LCDMUX_TESTS_FUZZ_LCDPROC_FIXTURE_H

#include "daemon/lcdproc/commands.h"
#include "tests/fuzz/fuzz.h"

struct fixture {
	struct client *stage;
	struct lcdproc_config config;
	struct lcdproc_client clients[2];
	struct buffer outputs[2];
	int sender;
	uint64_t now;
	struct lcdproc_server server;
};

/* The variant chooses the panel, and whether there is a small declared layer. Both say hello. */
struct fixture *fixture_open(size_t variant);

/*
 * A line that starts with '!' is not sent. Each further byte of it is an action: a digit from 0 to
 * 5 presses that key, '+' repeats it, 's' switches to the other client, 'x' makes the sender
 * reconnect, and any other byte lets that many tenths of a second pass.
 */
void fixture_run(struct fixture *fixture, struct span input);

/* Checks that the clients leave nothing behind. */
void fixture_close(struct fixture *fixture);

#endif
