/* SPDX-License-Identifier: MIT */
/* What time does to widgets. */
#include "daemon/scene/timeline.h"
#include "tests/unit/unit.h"

/* 10 characters of 6 dots in a box of 48, at 10 dots a second. A lap adds three spaces. */
enum { TEXT_WIDTH = 60, ROOM = 48, LAP = TEXT_WIDTH + 18, DOT_MS = 100, REST_MS = 1000 };

static struct command marquee(const char *text, bool bounce)
{
	return (struct command){ .op = OP_MARQUEE,
				 .width = ROOM,
				 .level = 1000 / DOT_MS,
				 .bounce = bounce,
				 .font = span_of("6x8"),
				 .text = span_of(text) };
}

/* The box of base shows the text with its left edge at x, and again a lap further on. */
static void assert_text_at(struct scene *scene, const char *text, int x)
{
	const struct pen pen = { .font = scene->fonts->small };
	const struct frame frame = frame_of(scene);
	struct picture expected;

	picture_random(&expected, NULL, 128, 64, 0);
	for (int lap = -LAP; lap <= LAP; lap += LAP)
		text_line(&expected.dots, area_at(0, 0, ROOM, 8), x + lap, 0, pen, span_of(text));
	assert_same_dots(&frame.picture, &expected.dots);
}

static void a_marquee_rests_at_its_start_on_each_round(void **state)
{
	const uint64_t round = REST_MS + LAP * DOT_MS;
	struct scene *scene = *state;

	must(scene, marquee("0123456789", false));
	for (uint64_t start = 0; start < 3 * round; start += round) {
		assert_int_equal(advance(scene, start), start + REST_MS + DOT_MS);
		assert_text_at(scene, "0123456789", 0);
		for (uint64_t dots = 1; dots < LAP; dots++) {
			uint64_t now = start + REST_MS + dots * DOT_MS;

			assert_int_equal(advance(scene, now), now + DOT_MS);
			assert_text_at(scene, "0123456789", -(int)dots);
		}
	}
}

static void a_bouncing_marquee_rests_at_both_ends(void **state)
{
	static const struct {
		uint64_t now, next;
		int x;
	} steps[] = { { 0, 1100, 0 },	   { 2100, 2200, -11 }, { 2200, 3300, -12 },
		      { 3300, 3400, -11 }, { 4300, 4400, -1 },	{ 4400, 5500, 0 } };
	struct scene *scene = *state;

	must(scene, marquee("0123456789", true));
	for (size_t i = 0; i < COUNT_OF(steps); i++) {
		assert_int_equal(advance(scene, steps[i].now), steps[i].next);
		assert_text_at(scene, "0123456789", steps[i].x);
	}
}

static void a_marquee_that_is_read_from_the_right_starts_there(void **state)
{
	const char *const text = "אבגדהוזחטי";
	struct scene *scene = *state;
	bool right_to_left;

	text_measure((struct pen){ .font = scene->fonts->small }, span_of(text), &right_to_left);
	if (!right_to_left)
		skip();
	must(scene, marquee(text, false));
	assert_text_at(scene, text, ROOM - TEXT_WIDTH);
	advance(scene, REST_MS + 40 * DOT_MS);
	assert_text_at(scene, text, ROOM - TEXT_WIDTH + 40);
}

static void a_marquee_waits_while_it_is_out_of_sight(void **state)
{
	const struct command lid = {
		.op = OP_LAYER_ADD, .text = span_of("lid"), .width = ROOM, .given = BIT(FIELD_WIDTH)
	};
	const struct command ways[][2] = {
		{ lid, { .op = OP_LAYER_REMOVE, .text = lid.text } },
		{ { .op = OP_SLEEP }, { .op = OP_SLEEP } },
	};
	struct scene *scene = *state;
	uint64_t now = REST_MS;

	must(scene, marquee("0123456789", false));
	for (int i = 0; i < (int)COUNT_OF(ways); i++) {
		advance(scene, now += DOT_MS);
		must(scene, ways[i][0]);
		assert_int_equal(advance(scene, now), NEVER);
		scene->now = now += 2345;
		must(scene, ways[i][1]);
		assert_int_equal(advance(scene, now), now + DOT_MS);
		assert_text_at(scene, "0123456789", -1 - i);
	}
}

static void redraw(struct scene *scene, uint64_t now, const char *text)
{
	struct scene saved;

	scene->now = now;
	scene_begin(scene, &saved);
	must(scene, (struct command){ .op = OP_CLEAR });
	must(scene, marquee(text, false));
	scene_end(scene, &saved, 0);
}

static void an_unchanged_marquee_carries_on_through_a_clear(void **state)
{
	struct scene *scene = *state;

	for (int second = 0; second < 5; second++) {
		redraw(scene, second * UINT64_C(1000), "0123456789");
		assert_text_at(scene, "0123456789", -10 * max_int(second - 1, 0));
	}
	redraw(scene, 5000, "abcdefghij");
	assert_text_at(scene, "abcdefghij", 0);
}

static void a_value_goes_stale_on_time_and_then_costs_no_wake_ups(void **state)
{
	const struct named_value value = { span_of("t"), { .text = span_of("22") } };
	const struct command set = { .op = OP_SET, .values = { &value, 1 } };
	struct scene *scene = *state;

	must(scene, (struct command){ .op = OP_TEXTBOX,
				      .width = ROOM,
				      .height = 8,
				      .widget = value.name,
				      .stale_ms = 500 });
	assert_int_equal(advance(scene, 400), 500);
	must(scene, set);
	assert_int_equal(advance(scene, 899), 900);
	assert_text_at(scene, "22", 0);
	assert_int_equal(advance(scene, 900), NEVER);
	assert_text_at(scene, "--", 0);
	must(scene, set);
	assert_text_at(scene, "22", 0);
	assert_int_equal(advance(scene, 900), 1400);
}

static void a_widget_is_drawn_only_when_its_dots_are_needed(void **state)
{
	const struct named_value value = { span_of("t"), { .text = span_of("22") } };
	struct scene *scene = *state;

	must(scene, (struct command){
			    .op = OP_TEXTBOX, .width = ROOM, .height = 8, .widget = value.name });
	must(scene, (struct command){ .op = OP_SET, .values = { &value, 1 } });
	must(scene, (struct command){ .op = OP_LINE, .x1 = ROOM - 1, .x = 20, .erase = true });
	advance(scene, 0);
	assert_null(scene->layers[0]->widgets[0].dots);
	assert_text_at(scene, "22", 0);
	assert_non_null(scene->layers[0]->widgets[0].dots);
}

static void a_step_of_the_system_clock_makes_a_clock_due(void **state)
{
	struct scene *scene = *state;

	must(scene, (struct command){ .op = OP_CLOCK, .text = span_of("%Y") });
	advance(scene, 0);
	scene->changes = 0;
	timeline_read_wall_clock(scene);
	advance(scene, 0);
	assert_true(scene->changes & CHANGE_DRAWN);
}

UNIT_GROUP(widgets)
{
	const struct CMUnitTest widgets[] = {
		ON_A_SCENE(a_marquee_rests_at_its_start_on_each_round),
		ON_A_SCENE(a_bouncing_marquee_rests_at_both_ends),
		ON_A_SCENE(a_marquee_that_is_read_from_the_right_starts_there),
		ON_A_SCENE(a_marquee_waits_while_it_is_out_of_sight),
		ON_A_SCENE(an_unchanged_marquee_carries_on_through_a_clear),
		ON_A_SCENE(a_value_goes_stale_on_time_and_then_costs_no_wake_ups),
		ON_A_SCENE(a_widget_is_drawn_only_when_its_dots_are_needed),
		ON_A_SCENE(a_step_of_the_system_clock_makes_a_clock_due),
	};

	return cmocka_run_group_tests(widgets, NULL, NULL);
}
