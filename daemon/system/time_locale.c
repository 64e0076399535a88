/* SPDX-License-Identifier: MIT */
#include "daemon/system/time_locale.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include "daemon/system/file.h"

enum { MAX_FILE_SIZE = 16 * 1024 };

/* The first that has a value counts. */
static const char *const variables[] = { "LC_ALL", "LC_TIME", "LANG" };

static bool from_environment(char name[TIME_LOCALE_SIZE])
{
	for (size_t i = 0; i < COUNT_OF(variables) && !name[0]; i++) {
		const char *value = getenv(variables[i]);

		snprintf(name, TIME_LOCALE_SIZE, "%s", value ? value : "");
	}
	return name[0];
}

/* Lines are as a shell would read them: LANG=de_DE.UTF-8, perhaps with quotes. */
static void find_assignment(struct span text, const char *variable, char name[TIME_LOCALE_SIZE])
{
	while (text.size) {
		struct span line = span_trim(span_take_line(&text));

		if (span_starts(line, "\xef\xbb\xbf"))
			line = span_after(line, 3);
		if (span_starts(line, "export "))
			line = span_trim(span_after(line, strlen("export ")));
		if (!span_starts(line, variable))
			continue;
		line = span_after(line, strlen(variable));
		if (!span_starts(line, "="))
			continue;
		line = span_after(line,
				  span_starts(line, "=\"") || span_starts(line, "='") ? 2 : 1);
		snprintf(name, TIME_LOCALE_SIZE, "%.*s", SPAN_QUOTE(line));
		name[strcspn(name, "\"' \t#")] = '\0';
	}
}

static void from_file(const char *path, char name[TIME_LOCALE_SIZE])
{
	struct buffer file = { .limit = MAX_FILE_SIZE };
	struct problem ignored;

	if (file_read(path, &file, &ignored) == 0)
		for (size_t i = 0; i < COUNT_OF(variables) && !name[0]; i++)
			find_assignment(buffer_span(&file), variables[i], name);
	buffer_release(&file);
}

void time_locale_read(const char *const *files, char name[TIME_LOCALE_SIZE])
{
	for (name[0] = '\0'; *files && !name[0]; files++)
		from_file(*files, name);
}

void time_locale_init(struct log *log)
{
	static const char *const settings[] = { "/etc/locale.conf", "/etc/default/locale", NULL };
	char name[TIME_LOCALE_SIZE] = "";

	if (!from_environment(name))
		time_locale_read(settings, name);
	if (!name[0] || strcmp(name, "C") == 0 || span_starts(span_of(name), "C."))
		return;
	if (!setlocale(LC_TIME, name)) {
		log_line(log, LOG_WARNING,
			 "the locale %s is not installed, so clocks are in English; run locale-gen",
			 name);
		return;
	}
	/* For the capitals of %^B. The language's own rules might change how ASCII compares. */
	setlocale(LC_CTYPE, "C.UTF-8");
}
