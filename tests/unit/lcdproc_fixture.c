/* SPDX-License-Identifier: MIT */
#include "tests/unit/lcdproc_fixture.h"

#include <stdio.h>
#include <stdlib.h>

static struct lcdproc_server *edit_server(struct fixture *fixture)
{
	lcdproc_server_edit(&fixture->server, output_of(fixture->scene), &fixture->config,
			    fixture->now);
	return &fixture->server;
}

static void update(struct fixture *fixture)
{
	lcdproc_server_sync(&fixture->server, output_of(fixture->scene), &fixture->config,
			    fixture->now);
	fixture->due = lcdproc_server_update(&fixture->server, true);
	assert_true(fixture->due > fixture->now);
}

static const char *take_events(struct fixture *fixture)
{
	struct span output = buffer_span(&fixture->outputs[0]);
	size_t size = 0;

	fixture->text[0] = '\0';
	while (output.size && size < sizeof(fixture->text)) {
		struct span line = span_take_line(&output);

		if (span_starts(line, "huh? "))
			line.size = strlen("huh");
		if (!span_is(line, "success"))
			size += snprintf(fixture->text + size, sizeof(fixture->text) - size,
					 "%.*s|", (int)line.size, (const char *)line.data);
	}
	buffer_release(&fixture->outputs[0]);
	return fixture->text;
}

const char *fixture_send(struct fixture *fixture, int index, const char *lines)
{
	for (struct span rest = span_of(lines); rest.size;)
		commands_execute(edit_server(fixture), &fixture->clients[index],
				 span_take_line(&rest));
	update(fixture);
	return take_events(fixture);
}

const char *fixture_press(struct fixture *fixture, const char *keys)
{
	static const char letters[] = "udlrex";

	for (int key = 0; *keys; keys++) {
		if (*keys != '+')
			key = (int)strcspn(letters, (char[]){ *keys, '\0' });
		lcdproc_server_handle_key(edit_server(fixture),
					  (struct keystroke){ .key = key, .repeat = *keys == '+' },
					  fixture->server.visible);
		update(fixture);
	}
	return take_events(fixture);
}

/* As in the daemon, nothing runs but when it said that it was due. */
const char *fixture_run_until(struct fixture *fixture, uint64_t time)
{
	while (fixture->due <= time) {
		fixture->now = fixture->due;
		update(fixture);
	}
	fixture->now = time;
	return take_events(fixture);
}

const char *fixture_row(struct fixture *fixture, int row)
{
	const struct frame frame = frame_of(fixture->scene);
	int length = 0;

	for (int x = 0; x < frame.picture.width / CELL_WIDTH; x++) {
		const uint8_t *columns = bitmap_page(&frame.picture, row - 1) + x * CELL_WIDTH;

		fixture->text[x] = '#';
		for (int code = '~'; code >= ' '; code--)
			if (fixture->server.font.ascii[code] == cell_from_columns(columns))
				fixture->text[x] = (char)code;
		if (fixture->text[x] != ' ')
			length = x + 1;
	}
	fixture->text[length] = '\0';
	return fixture->text;
}

int fixture_setup(void **state)
{
	struct fixture *fixture = calloc(1, sizeof(*fixture));
	struct problem problem;
	void *scene;

	if (!fixture || scene_setup(&scene) || lcdproc_server_init(&fixture->server, &problem))
		abort();
	fixture->scene = scene;
	fixture->config = (struct lcdproc_config){
		.heartbeat = LCDPROC_NO, .backlight = LCDPROC_OPEN, .dwell_ms = 4000, .rotate = true
	};
	for (int index = 0; index < 2; index++) {
		fixture->outputs[index].limit = LIMIT_MESSAGE + LIMIT_REPLY_QUEUE;
		lcdproc_server_add_client(&fixture->server, &fixture->clients[index],
					  &fixture->outputs[index]);
		fixture_send(fixture, index,
			     index ? "hello\nclient_set -name Two" : "hello\nclient_set -name One");
	}
	*state = fixture;
	return 0;
}

int fixture_teardown(void **state)
{
	struct fixture *fixture = *state;
	void *scene = fixture->scene;
	int leaked = 0;

	for (int index = 0; index < 2; index++) {
		lcdproc_server_remove_client(&fixture->server, &fixture->clients[index]);
		buffer_release(&fixture->outputs[index]);
	}
	for (int quota = 0; quota < QUOTA_COUNT; quota++)
		leaked |= fixture->server.clients.used[quota];
	lcdproc_server_release(&fixture->server);
	free(fixture);
	return scene_teardown(&scene) || leaked;
}
