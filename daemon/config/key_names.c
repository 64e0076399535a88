/* SPDX-License-Identifier: MIT */
#include "daemon/config/key_names.h"

#include <ctype.h>

bool key_name_matches(const char *letter, const char *name)
{
	for (; *letter && *letter == (*name == '_' ? '-' : tolower((unsigned char)*name)); letter++)
		name++;
	return !*letter && !*name;
}

const char *key_find_synonym(const char *section, const char *name)
{
	static const struct {
		const char *section;
		const char *meant, *others[6];
	} synonyms[] = {
		{ "panel", "model", { "driver", "controller", "display", "type" } },
		{ "panel", "bus", { "interface", "connectiontype" } },
		{ "panel", "address", { "addr", "i2c-address", "i2c-addr" } },
		{ "panel", "width", { "w", "xres", "pixel-width" } },
		{ "panel", "height", { "h", "yres", "pixel-height" } },
		{ "panel", "columns", { "cols", "chars", "characters" } },
		{ "panel", "rows", { "lines" } },
		{ "panel", "backpack", { "expander", "i2c-expander" } },
		{ "gpio", "dc", { "rs", "a0", "cd", "d/c", "d-c" } },
		{ "gpio", "reset", { "rst", "res", "rstb" } },
		{ "gpio", "cs", { "ce", "ss", "csb", "cs1" } },
		{ "gpio", "sclk", { "scl", "sck", "clk" } },
		{ "gpio", "mosi", { "sda", "sdi", "si", "din" } },
		{ "gpio", "e", { "en", "enable" } },
		{ "gpio", "data", { "d0", "d4", "db0", "db4" } },
		{ "encoder", "lines", { "a", "b", "clk", "dt" } },
		{ "lcdproc", "tcp", { "port", "bind" } },
		{ "lcdproc", "dwell", { "waittime" } },
		{ "lcdproc", "rotate", { "autorotate" } },
		{ "lcdproc", "encoding", { "charset", "codepage", "charmap" } },
		{ "lcdproc", "rows", { "lines", "height", "hgt" } },
		{ "lcdproc", "columns", { "cols", "width", "wid" } },
	};

	for (size_t i = 0; i < COUNT_OF(synonyms); i++)
		for (const char *const *other = synonyms[i].others; *other; other++)
			if (strcmp(synonyms[i].section, section) == 0 &&
			    key_name_matches(*other, name))
				return synonyms[i].meant;
	return NULL;
}

bool key_names_whole_size(const char *name)
{
	static const char *const names[] = { "size", "resolution", "dimensions", "geometry",
					     "pixels" };

	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (key_name_matches(names[i], name))
			return true;
	return false;
}
