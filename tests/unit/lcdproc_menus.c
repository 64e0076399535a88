/* SPDX-License-Identifier: MIT */
/* LCDproc's menus, worked by keys. */
#include <stdio.h>

#include "tests/unit/lcdproc_fixture.h"

#define ENTER_ROOT "menuevent enter _client_menu_|"
#define LEAVE_ROOT "menuevent leave _client_menu_|"
#define BACK_TO_ROOT "menuevent leave i|" ENTER_ROOT

/* Adds an item with the id i, and opens it. */
static struct fixture *edit(void **state, const char *item)
{
	struct fixture *fixture = *state;
	char lines[256];

	snprintf(lines, sizeof(lines), "menu_add_item {} i %s\nmenu_goto i", item);
	assert_sent(fixture, lines, "menuevent enter i|");
	return fixture;
}

static void escape_opens_the_menu_over_the_screens(void **state)
{
	struct fixture *fixture = *state;

	assert_sent(fixture, "screen_add s\nscreen_set s priority input", "listen s|");
	assert_false(lcdproc_server_handle_key(&fixture->server,
					       (struct keystroke){ .key = KEY_NAME_ESCAPE }, true));
	fixture_send(fixture, 1, "menu_add_item {} x action X");
	assert_sent(fixture, "menu_add_item {} m menu Sub\nmenu_add_item m a action Act", "");
	assert_pressed(fixture, "x+u", "ignore s|");
	assert_row(fixture, 2, " Two               >");
	assert_row(fixture, 3, "#One               >");
	assert_pressed(fixture, "ere+",
		       ENTER_ROOT LEAVE_ROOT "menuevent enter m|menuevent select a|");
	assert_row(fixture, 1, "## Sub ##############");
	assert_pressed(fixture, "lxx", "menuevent leave m|" ENTER_ROOT LEAVE_ROOT "listen s|");
}

static void keys_between_two_updates_all_count(void **state)
{
	static const int keys[] = { KEY_NAME_ESCAPE, KEY_NAME_ENTER, KEY_NAME_ENTER };
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "menu_add_item {} a action Act");
	for (size_t i = 0; i < COUNT_OF(keys); i++)
		assert_true(lcdproc_server_handle_key(&fixture->server,
						      (struct keystroke){ .key = keys[i] }, false));
	assert_sent(fixture, "", ENTER_ROOT "menuevent select a|");
	fixture_press(fixture, "xx");
	assert_sent(fixture, "screen_add a\nscreen_add b\nscreen_add c", "listen a|");
	for (int i = 0; i < 2; i++)
		lcdproc_server_handle_key(&fixture->server,
					  (struct keystroke){ .key = KEY_NAME_RIGHT }, true);
	assert_sent(fixture, "", "ignore a|listen b|ignore b|listen c|");
}

static void a_timed_alert_beneath_a_menu_lets_the_panel_idle(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "screen_add s\nscreen_set s priority alert timeout 8");
	assert_true(output_of(fixture->scene)->idle.inhibitors);
	fixture_send(fixture, 0, "menu_add_item {} a action Act\nmenu_goto {}");
	assert_false(output_of(fixture->scene)->idle.inhibitors);
}

static void checkboxes_and_rings_change_in_place(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0,
		     "menu_add_item {} c checkbox C -allow_gray true\n"
		     "menu_add_item {} h action H -is_hidden true\n"
		     "menu_add_item {} r ring R -strings a\\tb\\tthird -value 1\nmenu_goto {}");
	assert_pressed(fixture, "eel",
		       "menuevent update c on|menuevent update c gray|menuevent update c on|");
	assert_pressed(fixture, "de", "menuevent update r 2|");
	assert_row(fixture, 3, "#R             third");
	assert_pressed(fixture, "r", "menuevent update r 0|");
}

static void a_slider_steps_within_its_range(void **state)
{
	struct fixture *fixture =
		edit(state, "slider Volume -value 5 -maxvalue 8 -stepsize 2 -mintext lo");

	assert_pressed(fixture, "ur", "menuevent plus i 7|menuevent plus i 8|");
	assert_pressed(fixture, "dl", "menuevent minus i 6|menuevent minus i 4|");
	assert_row(fixture, 1, "Volume              4");
	assert_row(fixture, 3, "lo#########         ]");
	assert_pressed(fixture, "e", BACK_TO_ROOT);
}

static void a_number_changes_by_digits_and_escape_forgets_it(void **state)
{
	struct fixture *fixture = edit(state, "numeric N -value 5 -minvalue -300 -maxvalue 50");

	assert_pressed(fixture, "uuux", BACK_TO_ROOT);
	fixture_press(fixture, "e");
	assert_pressed(fixture, "ulue", "menuevent update i 16|" BACK_TO_ROOT);
	fixture_press(fixture, "e");
	assert_pressed(fixture, "llllde", "menuevent update i -84|" BACK_TO_ROOT);
	fixture_press(fixture, "e");
	assert_pressed(fixture, "llu++e", "menuevent update i 50|" BACK_TO_ROOT);
}

static void text_keeps_to_its_letters_and_lengths(void **state)
{
	struct fixture *fixture = edit(state, "alpha T -value B -minlength 2 -maxlength 3 "
					      "-allow_numbers false -allowed_extra \xc3\xa9\xb0");

	assert_pressed(fixture, "uee", "");
	assert_pressed(fixture, "deddeuue", "menuevent update i C\xb0\xc3\xa9|" BACK_TO_ROOT);
	fixture_send(fixture, 0, "menu_set_item {} i -value ABA -password_char *");
	assert_row(fixture, 2, "#T");
	fixture_press(fixture, "errd");
	assert_row(fixture, 3, "**#");
	assert_pressed(fixture, "e", "menuevent update i AB|" BACK_TO_ROOT);
}

static void addresses_are_edited_field_by_field(void **state)
{
	struct fixture *fixture = edit(state, "ip A -value 192.000.002.255");

	assert_pressed(fixture, "eueeue", "menuevent update i 192.1.2.0|" BACK_TO_ROOT);
	fixture_send(fixture, 0, "menu_set_item {} i -v6 true -value 2001:db8::f\nmenu_goto i");
	fixture_press(fixture, "ur++++++++++++++++++++++++++++++++u");
	assert_row(fixture, 3, "0:0000:0000:0000:000#");
	assert_pressed(fixture, "e", "menuevent update i 3001:db8::|" BACK_TO_ROOT);
}

static void links_lead_on_and_back(void **state)
{
	struct fixture *fixture = edit(state, "numeric N -prev _none_");

	assert_pressed(fixture, "x", "");
	assert_sent(fixture,
		    "menu_add_item {} m menu M -prev i\nmenu_set_item {} i -next m\n"
		    "menu_add_item m c action C -menu_result close\n"
		    "menu_add_item m q action Q -next _quit_\nmenu_set_item {} m -next i",
		    "huh|");
	assert_pressed(fixture, "e", "menuevent update i 0|menuevent leave i|menuevent enter m|");
	assert_pressed(fixture, "x", "menuevent leave m|menuevent enter i|");
	fixture_press(fixture, "e");
	assert_pressed(fixture, "e", "menuevent select c|menuevent leave m|" ENTER_ROOT);
	assert_pressed(fixture, "ede",
		       LEAVE_ROOT "menuevent enter m|menuevent select q|menuevent leave m|");
	assert_row(fixture, 1, "");
}

static void a_main_menu_takes_the_place_of_the_top(void **state)
{
	struct fixture *fixture = *state;

	fixture_send(fixture, 0, "menu_add_item {} m menu M\nmenu_set_main m");
	assert_pressed(fixture, "xude", "menuevent enter m|");
	assert_pressed(fixture, "x", "menuevent leave m|");
	fixture_send(fixture, 0, "menu_set_main _main_");
	assert_pressed(fixture, "x", "");
	assert_row(fixture, 1, "## Menu #############");
}

static void deleting_what_is_open_backs_out_of_it(void **state)
{
	struct fixture *fixture = edit(state, "menu M");

	fixture_send(fixture, 0,
		     "menu_add_item i n numeric N\nmenu_add_item {} a action A\nmenu_goto n");
	assert_sent(fixture, "menu_del_item {} i", "menuevent leave n|" ENTER_ROOT);
	assert_row(fixture, 2, "#A");
	assert_sent(fixture, "menu_del_item {} a\nmenu_goto {}", LEAVE_ROOT "huh|");
	assert_row(fixture, 1, "");
}

static void a_long_menu_scrolls_to_its_selection(void **state)
{
	struct fixture *fixture = edit(state, "menu M");
	char line[64];

	for (int i = 1; i <= 20; i++) {
		snprintf(line, sizeof(line), "menu_add_item i %d action Row%d", i, i);
		assert_sent(fixture, line, "");
	}
	assert_row(fixture, 8, " Row7               #");
	fixture_press(fixture, "uu");
	assert_row(fixture, 1, " Row13              #");
	assert_row(fixture, 7, "#Row19");
	assert_true(fixture->due == NEVER);
}

UNIT_GROUP(lcdproc_menus)
{
	const struct CMUnitTest tests[] = {
		WITH_FIXTURE(escape_opens_the_menu_over_the_screens),
		WITH_FIXTURE(keys_between_two_updates_all_count),
		WITH_FIXTURE(a_timed_alert_beneath_a_menu_lets_the_panel_idle),
		WITH_FIXTURE(checkboxes_and_rings_change_in_place),
		WITH_FIXTURE(a_slider_steps_within_its_range),
		WITH_FIXTURE(a_number_changes_by_digits_and_escape_forgets_it),
		WITH_FIXTURE(text_keeps_to_its_letters_and_lengths),
		WITH_FIXTURE(addresses_are_edited_field_by_field),
		WITH_FIXTURE(links_lead_on_and_back),
		WITH_FIXTURE(a_main_menu_takes_the_place_of_the_top),
		WITH_FIXTURE(deleting_what_is_open_backs_out_of_it),
		WITH_FIXTURE(a_long_menu_scrolls_to_its_selection),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
