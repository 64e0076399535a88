/* SPDX-License-Identifier: MIT */
#include <stdio.h>

#include "daemon/scene/timeline.h"
#include "daemon/state/format.h"
#include "tests/fuzz/fuzz.h"

static struct stage {
	uv_loop_t loop;
	struct log log;
	struct fonts fonts;
	struct scene scene;
	struct output output;
	struct flusher flusher;
	struct panel_config panel;
	struct policy policy;
	struct hub hub;
	struct client client;
} stage;

static void start_scene(struct scene *scene)
{
	REQUIRE(scene_init(scene, &stage.fonts, panel_canvas(&stage.panel),
			   (struct look){ .contrast = CONTRAST_DEFAULT }) == 0);
}

static void choose_panel(bool cells)
{
	struct problem problem;
	const void *bad_field;

	panel_config_init(&stage.panel);
	snprintf(stage.panel.model, sizeof(stage.panel.model), cells ? "cog1602b" : "virtual");
	stage.panel.bus = BUS_VIRTUAL;
	REQUIRE(panel_config_resolve(&stage.panel, NULL, &bad_field, &problem) == 0);
}

struct client *stage_open(bool cells)
{
	struct problem problem;

	if (!stage.hub.loop) {
		stage.hub = (struct hub){ .loop = &stage.loop,
					  .scene = &stage.scene,
					  .output = &stage.output,
					  .flusher = &stage.flusher,
					  .log = &stage.log,
					  .panel = &stage.panel };
		REQUIRE(uv_loop_init(&stage.loop) == 0 && hub_init(&stage.hub, &problem) == 0);
		REQUIRE(fonts_load(&stage.fonts, "fonts", &stage.log, &problem) == 0);
	}
	choose_panel(cells);
	start_scene(&stage.scene);
	stage.output = (struct output){ .scene = &stage.scene };
	REQUIRE(output_reserve(&stage.output, stage.scene.canvas) == 0);
	stage.client = (struct client){ .hub = &stage.hub,
					.policy = &stage.policy,
					.actor = { 1000, 1, { 0 } } };
	return &stage.client;
}

void stage_close(struct client *client)
{
	struct scene *scene = client->hub->scene, restored;
	struct buffer file = { .limit = STATE_MAX };
	struct problem problem;

	for (int tick = 0; tick < 3; tick++) {
		scene->now += 1234;
		timeline_expire(scene);
		scene_update_visibility(scene);
		REQUIRE(timeline_animate(scene, false) > scene->now);
		output_frame(client->hub->output);
	}
	start_scene(&restored);
	REQUIRE(state_encode(scene, &file) == 0);
	REQUIRE(state_decode(&restored, buffer_span(&file), &problem) == 0);
	buffer_release(&file);
	output_release(client->hub->output);
	scene_release(&restored);
	scene_release(scene);
}
