/* SPDX-License-Identifier: MIT */
/* Whatever has happened to a scene, its picture follows from its model alone. */
#include "daemon/scene/alert.h"
#include "daemon/scene/compose.h"
#include "daemon/scene/reconfigure.h"
#include "daemon/state/format.h"
#include "tests/unit/unit.h"

enum { STEPS = 3000 };

static const struct canvas canvases[] = {
	{ .width = 128, .height = 64 },
	{ .width = 64, .height = 126 },
	{ .width = 120, .height = 32, .cells = true },
	{ .width = 96, .height = 16 },
	{ .width = 96, .height = 16, .cells = true },
};

static struct span pick_word(uint64_t *seed, const char *const words[4])
{
	return span_of(words[pick(seed, 0, 3)]);
}

static void pick_widget_options(struct command *command, uint64_t *seed)
{
	if (command->op == OP_GRAPH)
		command->level = pick(seed, 0, 6);
	if ((command->op == OP_TEXTBOX || command->op == OP_GAUGE) && pick(seed, 0, 1))
		command->format = span_of("%.1f°");
	if (command->op == OP_ICON)
		command->text = pick_word(seed, (const char *[]){ "sun", "airplane", "null", "" });
}

static struct command random_alert(struct span text, bool inverse, uint64_t *seed)
{
	const bool timed = pick(seed, 0, 3);

	return (struct command){ .op = OP_ALERT,
				 .given = timed ? BIT(FIELD_SECONDS) : 0,
				 .ttl_ms = timed && inverse ? 3000 : 0,
				 .hold = true,
				 .inverse = inverse,
				 .text = text };
}

/* Many are refused, which must leave no trace either. */
static void run_random_command(struct scene *scene, uint64_t *seed, bool moving)
{
	/* clang-format off */
	static const enum op ops[] = {
		OP_LINE, OP_RECT, OP_CIRCLE, OP_TEXT, OP_TEXTBOX, OP_TEXTBOX, OP_MARQUEE, OP_CLOCK,
		OP_BAR, OP_GRAPH, OP_TAIL, OP_SET, OP_SET, OP_SET, OP_WIDGET_REMOVE, OP_LAYER_ADD,
		OP_LAYER_SET, OP_LAYER_REMOVE, OP_PAGE, OP_INVERT, OP_BARS, OP_GAUGE, OP_PAUSE, OP_ALERT,
		OP_ICON, OP_IMAGE,
	};
	/* clang-format on */
	static const char *const layers[] = { "base", "a", "b", "c" };
	static const char *const names[] = { "", "p", "q", "r" };
	const char *const texts[] = { "1", "-4", "[]", moving ? "far too long to fit" : "88" };
	const struct named_value value = { pick_word(seed, names),
					   { .text = pick_word(seed, texts) } };
	struct command command = { .op = ops[pick(seed, 0, COUNT_OF(ops) - 1)],
				   .layer = pick_word(seed, layers),
				   .widget = value.name,
				   .text = value.value.text,
				   .value = value.value,
				   .values = { &value, 1 } };
	struct problem problem;
	uint8_t rows[64 * 32 / 8];

	command.x = pick(seed, 0, 70);
	command.y = pick(seed, 0, 30);
	command.x1 = pick(seed, 0, 127);
	command.y1 = pick(seed, 0, 63);
	command.radius = pick(seed, 0, 20);
	command.width = pick(seed, 16, 60);
	command.height = command.op == OP_MARQUEE || command.op == OP_CLOCK ? 0 : pick(seed, 5, 30);
	command.fit = pick(seed, 0, 2) == 0;
	command.vertical = command.line = pick(seed, 0, 1);
	pick_widget_options(&command, seed);
	if (command.op == OP_IMAGE) {
		command.data =
			(struct span){ rows, bitmap_rows_size(command.width, command.height) };
		for (size_t i = 0; i < command.data.size; i++)
			rows[i] = pick(seed, 0, UINT8_MAX);
	}
	command.erase = pick(seed, 0, 1);
	command.inverse = command.on = pick(seed, 0, 2) == 0;
	command.fill = command.transparent = pick(seed, 0, 3) == 0;
	command.stale_ms = value.name.size ? pick(seed, 0, 1) * 5000 : 0;
	if (command.op >= OP_LAYER_ADD && command.op <= OP_LAYER_REMOVE) {
		command.text = command.layer;
		command.given = BIT(FIELD_X) | BIT(FIELD_Y) | BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT) |
				BIT(FIELD_TRANSPARENT) | BIT(FIELD_DWELL);
		command.dwell_ms = pick(seed, 0, 1) * 700;
		command.ttl_ms = pick(seed, 0, 1) * 9000;
	}
	if (command.op == OP_ALERT)
		command = random_alert(command.text, command.inverse, seed);
	if (alert_awaits_key(scene) && pick(seed, 0, 15) == 0)
		alert_dismiss(scene);
	execute(scene, &(struct actor){ .owner = 1000, .connection = 1 }, &command, &problem);
}

static void run_random_step(struct scene *scene, uint64_t *seed, bool moving)
{
	struct scene saved;

	if (pick(seed, 0, 3)) {
		run_random_command(scene, seed, moving);
	} else {
		scene_begin(scene, &saved);
		for (int i = 0; i < 4; i++)
			run_random_command(scene, seed, moving);
		scene_end(scene, &saved, pick(seed, 0, 1) ? -EINVAL : 0);
	}
	advance(scene, scene->now + pick(seed, 0, 200));
}

static void change_canvas(struct scene *scene, struct canvas canvas)
{
	struct problem problem;

	assert_int_equal(reconfigure_canvas(scene, canvas, &problem), 0);
}

/* With no cached dots, and nothing left of an earlier frame. */
static struct bitmap *draw_afresh(struct scene *scene, struct picture *picture)
{
	const struct layer *base = scene->layers[0];

	for (int i = 0; i < scene->count; i++) {
		for (int w = 0; w < scene->layers[i]->widget_count; w++) {
			payload_unref(scene->layers[i]->widgets[w].dots);
			scene->layers[i]->widgets[w].dots = NULL;
		}
	}
	scene_damage(scene, base, bitmap_area(&base->marks));
	compose(scene, picture_random(picture, NULL, scene->canvas.width, scene->canvas.height, 0),
		&(struct damage){ 0 });
	return &picture->dots;
}

static void the_picture_on_show_equals_one_drawn_afresh(void **state)
{
	struct scene *scene = *state;
	uint64_t seed = 1;

	for (int step = 0; step < STEPS; step++) {
		struct picture afresh;
		struct frame frame;

		run_random_step(scene, &seed, true);
		if (step % 97 == 0)
			change_canvas(scene, canvases[pick(&seed, 0, COUNT_OF(canvases) - 1)]);
		frame = frame_of(scene);
		if (step % 3 == 0)
			assert_same_dots(&frame.picture, draw_afresh(scene, &afresh));
	}
}

static void restart(const struct scene *scene, struct canvas canvas, struct scene *restarted)
{
	struct buffer file = { .limit = STATE_MAX };
	struct problem problem;

	assert_int_equal(state_encode(scene, &file), 0);
	assert_int_equal(scene_init(restarted, scene->fonts, canvas, scene->initial_look), 0);
	restarted->now = scene->now;
	restarted->wall_offset = scene->wall_offset;
	assert_int_equal(state_decode(restarted, buffer_span(&file), &problem), 0);
	buffer_release(&file);
}

static void a_restart_shows_what_a_reload_would(void **state)
{
	struct scene *scene = *state, restarted;
	uint64_t seed = 2;

	for (int step = 1; step < STEPS; step++) {
		const struct canvas canvas = canvases[step / 60 % COUNT_OF(canvases)];
		struct picture ours, theirs;

		run_random_step(scene, &seed, false);
		if (step % 10)
			continue;
		restart(scene, canvas, &restarted);
		change_canvas(scene, canvas);
		assert_same_dots(draw_afresh(&restarted, &theirs), draw_afresh(scene, &ours));
		assert_int_equal(restarted.count, scene->count);
		assert_true(restarted.paused_until == scene->paused_until);
		for (int i = 0; i < scene->count; i++) {
			assert_string_equal(restarted.layers[i]->name, scene->layers[i]->name);
			assert_int_equal(restarted.layers[i]->widget_count,
					 scene->layers[i]->widget_count);
			assert_true(layer_expiry(restarted.layers[i]) ==
				    layer_expiry(scene->layers[i]));
		}
		scene_release(&restarted);
	}
}

UNIT_GROUP(consistency)
{
	const struct CMUnitTest consistency[] = {
		ON_A_SCENE(the_picture_on_show_equals_one_drawn_afresh),
		ON_A_SCENE(a_restart_shows_what_a_reload_would),
	};

	return cmocka_run_group_tests(consistency, NULL, NULL);
}
