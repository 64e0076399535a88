/* SPDX-License-Identifier: MIT */
/* What the OLED controllers with 16 levels of grey have in common. Only the two ends are used. */
#ifndef LCDMUX_BACKENDS_ROWS_GREY_H
#define LCDMUX_BACKENDS_ROWS_GREY_H

#include "backends/rows/rows.h"

struct grey_settings {
	int first_column, com_reverse, seg_reverse;
};

#define GREY_KEY(name, parser, member) CHIP_KEY(name, parser, struct grey_settings, member)
#define GREY_KEY_FIRST_COLUMN(columns)                                                           \
	GREY_KEY("first-column", as_integer, first_column), "RAM column of the leftmost dot", 0, \
		(columns)-1
#define GREY_KEY_COM_REVERSE \
	GREY_KEY("com-reverse", as_boolean, com_reverse), "scan the rows backwards"
#define GREY_KEY_SEG_REVERSE \
	GREY_KEY("seg-reverse", as_boolean, seg_reverse), "scan the columns backwards"

/* The resolve() of a chip with that many columns of RAM, and that many dots in each. */
int grey_resolve(struct panel_config *config, int columns, int column_dots, const void **bad_field,
		 struct problem *problem);

/* Sends a window as data, with the left dot in the high nibble. */
void grey_write(struct bus *bus, const struct bitmap *ram, struct area window);

#endif
