/* SPDX-License-Identifier: MIT */
/*
 * LCDproc's menus. So that most inputs reach deep, each three bytes stand for a well-formed command
 * on a few ids, or for some keys.
 */
#include <stdio.h>

#include "daemon/lcdproc/item_options.h"
#include "tests/fuzz/lcdproc_fixture.h"

/* clang-format off */
static const char *const ids[] = { "\"\"", "a", "b", "c", "d", "e", "f", "_main_" };
static const char *const options[] = {
	"-is_hidden true", "-is_hidden false", "-text {a text that is too long for any row}",
	"-prev a", "-prev _quit_", "-prev _none_", "-next b", "-next c", "-next _close_",
	"-next _none_", "-menu_result quit", "-value -2147483648", "-value 2147483647",
	"-value gray", "-value fe80::1", "-value 999.1.2", "-value caf\xe9\xc3\xa9",
	"-minvalue -2147483648", "-maxvalue 2147483647", "-maxvalue -5", "-stepsize 2147483647",
	"-strings a\\tb\\t", "-allow_gray true", "-minlength 3", "-maxlength 0", "-maxlength 1000",
	"-password_char \xe2\x80\xa2", "-allowed_extra \\n\xb0\xe2\x82\xac", "-v6 true", "-v6 false",
	"-allow_caps false -allow_numbers false", "-mintext {the low end} -maxtext {the high end}",
};
/* clang-format on */

static void write_line(char *line, size_t size, const uint8_t *choice)
{
	static const char actions[] = "0123454+sxz";
	const char *id = ids[choice[1] % COUNT_OF(ids)];
	const char *other = ids[choice[1] / COUNT_OF(ids) % COUNT_OF(ids)];

	switch (choice[0] % 8) {
	case 0:
	case 1:
		snprintf(line, size, "client_set -name n\nmenu_add_item %s %s %s Text\n", other, id,
			 item_type_names[choice[2] % (ITEM_IP + 1)]);
		break;
	case 2:
		snprintf(line, size, "menu_set_item \"\" %s %s\n", id,
			 options[choice[2] % COUNT_OF(options)]);
		break;
	case 3:
		snprintf(line, size, "%s %s\n",
			 choice[2] % 2 ? "menu_del_item \"\"" : "menu_set_main", id);
		break;
	case 4:
		snprintf(line, size, "menu_goto %s %s\n", id, choice[2] % 2 ? other : "");
		break;
	default:
		snprintf(line, size, "!%c%c\n", actions[choice[1] % strlen(actions)],
			 actions[choice[2] % strlen(actions)]);
	}
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct fixture *fixture = fixture_open(size / 3);
	const struct menu *menu = &fixture->server.menus.menu;

	for (size_t at = 0; at + 3 <= size; at += 3) {
		char line[128];

		write_line(line, sizeof(line), data + at);
		fixture_run(fixture, span_of(line));
		REQUIRE(!menu->selected || menu->selected == menu->open ||
			menu->selected == menu->back || menu->selected->parent == menu->open);
	}
	fixture_close(fixture);
	return 0;
}
