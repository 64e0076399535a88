/* SPDX-License-Identifier: MIT */
#include "backends/rows/grey.h"

/* The usual glass is bonded to the middle of the chip. */
int grey_resolve(struct panel_config *config, int columns, int column_dots, const void **bad_field,
		 struct problem *problem)
{
	struct grey_settings *settings = (void *)config->settings;
	const int spare = columns - (config->width + column_dots - 1) / column_dots;

	if (settings->first_column == PANEL_UNSET)
		settings->first_column = spare / 2;
	if (settings->first_column <= spare)
		return 0;
	*bad_field = &settings->first_column;
	return FAIL(problem, EINVAL, "a column has %d dots, so %d dots must start by column %d",
		    column_dots, config->width, spare);
}

void grey_write(struct bus *bus, const struct bitmap *ram, struct area window)
{
	uint8_t bytes[4096];
	size_t count = 0;

	for (int y = window.y0; y < window.y1; y++) {
		for (int x = window.x0; x < window.x1; x += 2) {
			if (count == sizeof(bytes)) {
				bus_write(bus, true, bytes, count);
				count = 0;
			}
			bytes[count++] =
				0xf0 * bitmap_get(ram, x, y) | 0x0f * bitmap_get(ram, x + 1, y);
		}
	}
	bus_write(bus, true, bytes, count);
}
