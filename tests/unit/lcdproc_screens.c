/* SPDX-License-Identifier: MIT */
/* LCDproc's screens through time. A tick is 125 ms. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/unit/lcdproc_fixture.h"

#define assert_events_by(fixture, time, events) \
	assert_string_equal(fixture_run_until(fixture, time), events)

/* Checks the row at the start of each of a run of ticks. */
static void assert_frames(struct fixture *fixture, int row, const char *const *pictures)
{
	for (; *pictures; pictures++) {
		assert_row(fixture, row, *pictures);
		fixture_run_until(fixture, fixture->now + 125);
	}
}

#define ASSERT_FRAMES(fixture, row, ...) \
	assert_frames(fixture, row, (const char *[]){ __VA_ARGS__, NULL })

static void equals_take_turns_in_order_of_creation(void **state)
{
	struct fixture *fixture = *state;

	assert_sent(fixture, "screen_add a\nscreen_add b\nscreen_add c\nscreen_set b -duration 8",
		    "listen a|");
	assert_events_by(fixture, 3999, "");
	assert_events_by(fixture, 4000, "ignore a|listen b|");
	assert_events_by(fixture, 5000, "ignore b|listen c|");
	assert_events_by(fixture, 9000, "ignore c|listen a|");
	assert_sent(fixture, "screen_del a", "ignore a|listen b|");
}

static void a_change_of_priority_keeps_the_order_of_creation(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0,
		     "screen_add a\nscreen_add b\nscreen_add c\nscreen_add d\nscreen_add "
		     "e\nscreen_add f");
	assert_sent(fixture,
		    "screen_set c priority 1\nscreen_set f priority 1\nscreen_set a priority 1\n"
		    "screen_set e priority 1\nscreen_set b priority 1\nscreen_set d priority 1",
		    "");
	assert_pressed(fixture, "rrr", "ignore a|listen b|ignore b|listen c|ignore c|listen d|");
	assert_pressed(fixture, "rrr", "ignore d|listen e|ignore e|listen f|ignore f|listen a|");
}

static void a_key_is_free_again_when_its_last_holder_lets_go(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 1, "client_add_key PageUp PAGE_UP Up odd");
	assert_sent(fixture, "client_add_key -exclusively page-up odd", "huh|huh|");
	fixture_send(fixture, 1, "client_del_key PageUp odd");
	assert_sent(fixture, "client_add_key -exclusively page-up odd", "huh|");
	fixture_send(fixture, 1, "client_del_key PAGE_UP Up");
	assert_sent(fixture, "client_add_key -exclusively page-up UP", "");
	assert_pressed(fixture, "u", "key UP|");
}

static void ids_are_found_through_random_additions_and_deletions(void **state)
{
	struct fixture *fixture = *state;
	bool exists[LCDPROC_MAX_SCREENS] = { 0 };
	unsigned int seed = 1;
	char line[32];

	for (int step = 0; step < 5000; step++) {
		const int id = rand_r(&seed) % LCDPROC_MAX_SCREENS;
		const bool adds = rand_r(&seed) % 2;

		snprintf(line, sizeof(line), "screen_%s %d", adds ? "add" : "del", id);
		assert_int_equal(strstr(fixture_send(fixture, 0, line), "huh") != NULL,
				 exists[id] == adds);
		exists[id] = adds;
	}
}

static void a_lone_screen_sets_no_timer_and_then_yields_at_once(void **state)
{
	struct fixture *fixture = *state;

	assert_sent(fixture, "screen_add a", "listen a|");
	assert_true(fixture->due == NEVER);
	assert_events_by(fixture, 60000, "");
	assert_sent(fixture, "screen_add b", "ignore a|listen b|");
}

static void only_info_and_foreground_rotate(void **state)
{
	static const char *const still[] = {
		"screen_set a priority background\nscreen_set b priority 192",
		"screen_set a priority alert\nscreen_set b priority alert",
		"screen_set a priority input\nscreen_set b priority input",
		"screen_set a priority 64\nscreen_set b priority 65",
	};
	struct fixture *fixture = *state;

	assert_sent(fixture, "screen_add a\nscreen_add b", "listen a|");
	for (size_t i = 0; i < COUNT_OF(still); i++) {
		assert_sent(fixture, still[i], "");
		assert_true(fixture->due == NEVER);
	}
	assert_sent(fixture, "screen_set b priority foreground", "");
	assert_true(fixture->due == 4000);
	assert_sent(fixture, "screen_set a priority hidden\nscreen_set b priority hidden",
		    "ignore a|");
	assert_int_equal(fixture->scene->count, 1);
}

static void a_timeout_counts_only_the_time_on_show(void **state)
{
	struct fixture *fixture = *state;

	assert_sent(fixture, "screen_add a\nscreen_set a duration 4 timeout 6\nscreen_add b",
		    "listen a|");
	assert_events_by(fixture, 4749, "ignore a|listen b|ignore b|listen a|");
	assert_events_by(fixture, 4750, "ignore a|listen b|");
	assert_sent(fixture, "screen_del a", "huh|");
	assert_events_by(fixture, 9000, "");
	assert_sent(fixture, "screen_set b timeout 8", "");
	assert_true(fixture->due == 10000);
}

static void nothing_is_due_out_of_sight(void **state)
{
	struct fixture *fixture = *state;

	fixture->config.heartbeat = LCDPROC_OPEN;
	assert_sent(fixture, "screen_add a\nscreen_add b\nbacklight off", "listen a|");
	assert_true(fixture->due == 500 && output_of(fixture->scene)->backlight_off);
	must(fixture->scene, (struct command){ .op = OP_LAYER_ADD, .text = span_of("over") });
	assert_sent(fixture, "", "ignore a|");
	assert_true(fixture->due == NEVER && !output_of(fixture->scene)->backlight_off);
	assert_events_by(fixture, 60000, "");
	must(fixture->scene, (struct command){ .op = OP_LAYER_REMOVE, .text = span_of("over") });
	assert_sent(fixture, "", "listen a|");
	assert_events_by(fixture, 63999, "");
	must(fixture->scene, (struct command){ .op = OP_SLEEP });
	assert_sent(fixture, "", "ignore a|");
	assert_true(fixture->due == NEVER);
}

static void scrollers_move_by_the_clock(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0,
		     "screen_add s\nwidget_add s w scroller\nwidget_set s w 2 1 5 1 h 1 abcdef");
	ASSERT_FRAMES(fixture, 1, " abcd", " bcde", " cdef", " cdef", " bcde", " abcd", " abcd");
	fixture_send(fixture, 0, "widget_set s w 2 1 5 1 h 1 abcdef");
	ASSERT_FRAMES(fixture, 1, " bcde");
	fixture_send(fixture, 0, "widget_set s w 1 1 4 1 m 1 abcdef");
	ASSERT_FRAMES(fixture, 1, "  ab", " abc", "abcd", "bcde", "cdef", "def", "ef", "f  a");
	fixture_send(fixture, 0, "widget_set s w 1 1 4 1 m -2 abcdef");
	ASSERT_FRAMES(fixture, 1, "  ab", "abcd", "cdef", "ef");
	fixture_send(fixture, 0, "widget_set s w 1 1 2 2 v 5 abcde");
	ASSERT_FRAMES(fixture, 2, "cd", "cd", "cd", "cd", "cd", "e");
}

static void what_cannot_be_seen_to_move_is_never_due(void **state)
{
	static const char *const still[] = {
		"widget_set s w 1 1 6 1 m 1 abcdef",   "widget_set s w 1 1 4 1 h 0 abcdef",
		"widget_set s w 1 9 4 9 h 1 abcdef",   "widget_set s w 1 1 3 2 v 1 abcdef",
		"widget_set s w 30 1 32 1 m 1 abcdef", "widget_set s t {fifteen letters}",
	};
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add s\nwidget_add s w scroller\nwidget_add s t title");
	for (size_t i = 0; i < COUNT_OF(still); i++) {
		assert_sent(fixture, still[i], "");
		assert_true(fixture->due == NEVER);
	}
	fixture_send(fixture, 0, "widget_set s t {sixteen letters!}");
	fixture_run_until(fixture, fixture->now + 11 * 125);
	ASSERT_FRAMES(fixture, 1, "## sixteen letters ##", "## ixteen letters! ##",
		      "## ixteen letters! ##");
}

static void an_interrupted_screen_comes_back(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add a\nscreen_add b");
	assert_pressed(fixture, "r", "ignore a|listen b|");
	assert_sent(fixture, "screen_add c\nscreen_set c -priority alert", "ignore b|listen c|");
	assert_sent(fixture, "screen_set c -priority hidden", "ignore c|listen b|");
	assert_sent(fixture, "screen_set c -priority alert", "ignore b|listen c|");
	assert_sent(fixture, "screen_del c", "ignore c|listen b|");
	assert_sent(fixture, "screen_add c\nscreen_set c -priority alert", "ignore b|listen c|");
	assert_sent(fixture, "screen_del b\nscreen_del c", "ignore c|listen a|");
}

static void a_hold_ends_with_the_last_screen(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add a");
	fixture_press(fixture, "e");
	fixture_send(fixture, 0, "screen_del a");
	assert_sent(fixture, "screen_add a\nscreen_add b", "listen a|");
	assert_events_by(fixture, 4000, "ignore a|listen b|");
}

static void frames_clip_scroll_and_take_their_children_along(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0,
		     "screen_add s\nwidget_add s f frame\nwidget_set s f 3 2 6 2 9 3 v 1\n"
		     "widget_add s a string -in f\nwidget_set s a 1 1 {cut here}\n"
		     "widget_add s g frame -in f\nwidget_set s g 2 2 9 3 8 2 h 1\n"
		     "widget_add s b icon -in g\nwidget_set s b 2 1 HEART_OPEN\n"
		     "widget_add s c scroller -in g\nwidget_set s c 1 2 8 2 h 1 third");
	ASSERT_FRAMES(fixture, 2, "  cut", "    #", "   thi", "  cut");
	assert_sent(fixture, "widget_del s g\nwidget_del s a\nwidget_del s b", "huh|");
	assert_true(fixture->due == NEVER);
}

static void a_tall_screen_scrolls_through_its_turn(void **state)
{
	struct fixture *fixture = *state;

	fixture_run_until(fixture, 1000);
	fixture_send(fixture, 0,
		     "screen_add s\nscreen_set s hgt 10 duration 20\n"
		     "widget_add s w string\nwidget_set s w 1 10 end");
	ASSERT_FRAMES(fixture, 8, "", "", "", "", "end", "end", "");
}

static void lcdds_drawing_bugs_are_not_copied(void **state)
{
	struct fixture *fixture = *state;

	assert_sent(fixture,
		    "screen_add s\nscreen_set s priority background\nwidget_add s i icon\n"
		    "widget_add s n num\nwidget_add s w string\nwidget_set s w 22 1 past",
		    "listen s|");
	assert_row(fixture, 1, "");
}

static void a_pbar_includes_its_labels(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add s\nwidget_add s p pbar\nwidget_set s p 2 1 12 500");
	assert_row(fixture, 1, " [#####     ]");
	assert_sent(fixture, "widget_set s p 1 1 10 5000 lo high", "");
	assert_row(fixture, 1, "lo####high");
	assert_sent(fixture, "widget_set s p 1 1 4 -1 {} {}\nwidget_set s p 1 1 4", "huh|");
	assert_row(fixture, 1, "");
}

static void the_cursor_shows_for_two_ticks_in_four(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add s\nscreen_set s cursor block cursor_x 2 cursor_y 3");
	ASSERT_FRAMES(fixture, 3, "", "", " #", " #", "");
}

static int count_dark_ticks(struct fixture *fixture, const char *line)
{
	int dark = 0;

	assert_sent(fixture, line, "");
	for (int tick = 0; tick < 16; tick++) {
		fixture_run_until(fixture, fixture->now + 125);
		dark += output_of(fixture->scene)->backlight_off;
	}
	return dark;
}

static void the_backlight_follows_settings_then_client_then_screen(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add s");
	assert_int_equal(count_dark_ticks(fixture, "backlight dim"), 0);
	assert_int_equal(count_dark_ticks(fixture, "screen_set s backlight blink"), 2);
	assert_int_equal(count_dark_ticks(fixture, "screen_set s backlight off"), 16);
	assert_int_equal(count_dark_ticks(fixture, "backlight on"), 0);
	assert_int_equal(count_dark_ticks(fixture, "backlight toggle"), 16);
	assert_int_equal(count_dark_ticks(fixture, "backlight flash"), 14);
	fixture->config.backlight = LCDPROC_YES;
	assert_int_equal(count_dark_ticks(fixture, "backlight off"), 0);
}

static void keys_go_to_their_holders_or_else_change_the_screen(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 1, "screen_add other\nclient_add_key Up");
	assert_sent(fixture,
		    "screen_add a\nscreen_add b\nclient_add_key UP\nkey_add b Left\n"
		    "client_add_key -exclusively Down\nclient_add_key Down",
		    "huh|");
	assert_pressed(fixture, "ud+", "key Down|key Down|");
	assert_pressed(fixture, "ru", "listen a|key UP|");
	assert_pressed(fixture, "rl", "ignore a|listen b|key Left|");
	assert_sent(fixture, "key_del b Left", "");
	assert_pressed(fixture, "le+", "ignore b|listen a|");
	assert_row(fixture, 8, "                 Hold");
	assert_events_by(fixture, 60000, "");
	assert_row(fixture, 8, "");
	assert_pressed(fixture, "e", "ignore a|listen b|");
}

UNIT_GROUP(lcdproc_screens)
{
	const struct CMUnitTest tests[] = {
		WITH_FIXTURE(equals_take_turns_in_order_of_creation),
		WITH_FIXTURE(a_change_of_priority_keeps_the_order_of_creation),
		WITH_FIXTURE(a_key_is_free_again_when_its_last_holder_lets_go),
		WITH_FIXTURE(ids_are_found_through_random_additions_and_deletions),
		WITH_FIXTURE(a_lone_screen_sets_no_timer_and_then_yields_at_once),
		WITH_FIXTURE(only_info_and_foreground_rotate),
		WITH_FIXTURE(a_timeout_counts_only_the_time_on_show),
		WITH_FIXTURE(nothing_is_due_out_of_sight),
		WITH_FIXTURE(scrollers_move_by_the_clock),
		WITH_FIXTURE(what_cannot_be_seen_to_move_is_never_due),
		WITH_FIXTURE(an_interrupted_screen_comes_back),
		WITH_FIXTURE(a_hold_ends_with_the_last_screen),
		WITH_FIXTURE(frames_clip_scroll_and_take_their_children_along),
		WITH_FIXTURE(a_tall_screen_scrolls_through_its_turn),
		WITH_FIXTURE(lcdds_drawing_bugs_are_not_copied),
		WITH_FIXTURE(a_pbar_includes_its_labels),
		WITH_FIXTURE(the_cursor_shows_for_two_ticks_in_four),
		WITH_FIXTURE(the_backlight_follows_settings_then_client_then_screen),
		WITH_FIXTURE(keys_go_to_their_holders_or_else_change_the_screen),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
