/* SPDX-License-Identifier: MIT */
/* The system's language, as its files give it. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "daemon/system/time_locale.h"
#include "tests/unit/unit.h"

static void the_first_file_that_names_a_language_decides(void **state)
{
	static const char *const cases[][2] = {
		{ "LANG=de_DE.UTF-8\n", "de_DE.UTF-8" },
		{ "\xef\xbb\xbfLANG=\"fr_FR\"\r\nLANGUAGE=it\r\n", "fr_FR" },
		{ "export LC_TIME='sv_SE' # dates\nLANG=en_US\n#LC_ALL=C\nLC_ALL=\n", "sv_SE" },
		{ "# nothing yet", "" },
	};
	char path[] = "/tmp/lcdmux-locale.XXXXXX", name[TIME_LOCALE_SIZE];
	const char *const files[] = { "/nonexistent", path, NULL };

	(void)state;
	close(mkstemp(path));
	for (size_t i = 0; i < COUNT_OF(cases); i++) {
		FILE *file = fopen(path, "we");

		assert_non_null(file);
		fputs(cases[i][0], file);
		fclose(file);
		time_locale_read(files, name);
		assert_string_equal(name, cases[i][1]);
	}
	unlink(path);
}

UNIT_GROUP(time_locale)
{
	const struct CMUnitTest time_locale[] = { cmocka_unit_test(
		the_first_file_that_names_a_language_decides) };

	return cmocka_run_group_tests(time_locale, NULL, NULL);
}
