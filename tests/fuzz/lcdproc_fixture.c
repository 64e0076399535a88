/* SPDX-License-Identifier: MIT */
#include "tests/fuzz/lcdproc_fixture.h"

#include "daemon/scene/arrange.h"
#include "protocol/key.h"

static struct lcdproc_server *edit_server(struct fixture *fixture)
{
	lcdproc_server_edit(&fixture->server, fixture->stage->hub->output, &fixture->config,
			    fixture->now);
	return &fixture->server;
}

/* Whatever happened, clients get whole lines, and nothing is due at once. */
static void update(struct fixture *fixture)
{
	lcdproc_server_sync(&fixture->server, fixture->stage->hub->output, &fixture->config,
			    fixture->now);
	REQUIRE(lcdproc_server_update(&fixture->server, true) > fixture->now);
	for (size_t i = 0; i < COUNT_OF(fixture->outputs); i++) {
		struct buffer *output = &fixture->outputs[i];

		REQUIRE(!output->size || output->data[output->size - 1] == '\n');
		REQUIRE(!output->size || !memchr(output->data, '\r', output->size));
		buffer_release(output);
	}
}

static void add_client(struct fixture *fixture, int index)
{
	fixture->outputs[index].limit = LIMIT_REPLY_QUEUE + LIMIT_MESSAGE;
	lcdproc_server_add_client(&fixture->server, &fixture->clients[index],
				  &fixture->outputs[index]);
	REQUIRE(commands_execute(edit_server(fixture), &fixture->clients[index],
				 span_of("hello")) == 0);
}

static void declare_layer(struct fixture *fixture, size_t variant)
{
	const struct command command = { .op = OP_LAYER_ADD,
					 .given = BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT),
					 .text = span_of("box"),
					 .width = 1 + (int)(variant % 61),
					 .height = 1 + (int)(variant % 29) };
	struct problem problem;

	REQUIRE(arrange_declare(fixture->stage->hub->scene, 0, 0, &command, &problem) == 0);
	memcpy(fixture->config.layer, "box", sizeof("box"));
}

struct fixture *fixture_open(size_t variant)
{
	struct fixture *fixture = calloc(1, sizeof(*fixture));
	struct problem problem;

	REQUIRE(fixture && lcdproc_server_init(&fixture->server, &problem) == 0);
	fixture->stage = stage_open(variant % 2);
	fixture->config = (struct lcdproc_config){ .heartbeat = LCDPROC_OPEN,
						   .backlight = LCDPROC_OPEN,
						   .dwell_ms = 4000,
						   .rotate = true };
	if (variant % 3 == 0)
		declare_layer(fixture, variant);
	add_client(fixture, 0);
	add_client(fixture, 1);
	return fixture;
}

static void run_actions(struct fixture *fixture, struct span actions)
{
	int key = NO_KEY;

	for (size_t i = 0; i < actions.size; i++) {
		const uint8_t byte = actions.data[i];

		if (byte >= '0' && byte <= '0' + KEY_NAME_ESCAPE) {
			key = byte - '0';
			lcdproc_server_handle_key(
				edit_server(fixture),
				(struct keystroke){ .key = key, .turn = fixture->sender },
				fixture->server.visible);
		} else if (byte == '+' && key != NO_KEY) {
			lcdproc_server_handle_key(edit_server(fixture),
						  (struct keystroke){ .key = key, .repeat = true },
						  fixture->server.visible);
		} else if (byte == 's') {
			fixture->sender = !fixture->sender;
		} else if (byte == 'x') {
			lcdproc_server_remove_client(edit_server(fixture),
						     &fixture->clients[fixture->sender]);
			add_client(fixture, fixture->sender);
		} else {
			fixture->now += byte * 100;
		}
		update(fixture);
	}
}

void fixture_run(struct fixture *fixture, struct span input)
{
	struct problem problem;
	struct span line;

	while (lcdproc_take_line(&input, &line, &problem) == 0) {
		if (span_starts(line, "!"))
			run_actions(fixture, span_after(line, 1));
		else if (line.size)
			commands_execute(edit_server(fixture), &fixture->clients[fixture->sender],
					 line);
		update(fixture);
	}
}

void fixture_close(struct fixture *fixture)
{
	struct lcdproc_server *server = &fixture->server;

	lcdproc_server_remove_client(server, &fixture->clients[0]);
	lcdproc_server_remove_client(server, &fixture->clients[1]);
	update(fixture);
	for (int quota = 0; quota < QUOTA_COUNT; quota++)
		REQUIRE(server->clients.used[quota] == 0);
	REQUIRE(!server->menus.menu.open && !server->menus.menu.main && !server->visible &&
		!server->output->backlight_off);
	lcdproc_server_release(server);
	stage_close(fixture->stage);
	free(fixture);
}
