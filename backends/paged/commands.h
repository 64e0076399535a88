/* SPDX-License-Identifier: MIT */
/* The commands that chips with paged RAM have in common. */
#ifndef LCDMUX_BACKENDS_PAGED_COMMANDS_H
#define LCDMUX_BACKENDS_PAGED_COMMANDS_H

enum {
	PAGED_COLUMN_LOW = 0x00,  /* | 4 bits */
	PAGED_COLUMN_HIGH = 0x10, /* | 4 bits */
	PAGED_START_LINE = 0x40,  /* | 6 bits */
	PAGED_CONTRAST = 0x81,	  /* then the value */
	PAGED_SEG_NORMAL = 0xa0,
	PAGED_SEG_REVERSE = 0xa1,
	PAGED_SHOW_RAM = 0xa4,
	PAGED_ALL_DOTS_ON = 0xa5,
	PAGED_POSITIVE = 0xa6,
	PAGED_NEGATIVE = 0xa7,
	PAGED_DISPLAY_OFF = 0xae,
	PAGED_DISPLAY_ON = 0xaf,
	PAGED_PAGE = 0xb0, /* | 4 bits */
	PAGED_COM_NORMAL = 0xc0,
	PAGED_COM_REVERSE = 0xc8,
	PAGED_NOP = 0xe3,
};

/* Those of a chip with address windows. The column and page commands above are for page mode. */
enum {
	PAGED_MODE = 0x20, /* then one of the next two */
	PAGED_MODE_WINDOW = 0x00,
	PAGED_MODE_PAGE = 0x02,
	PAGED_WINDOW_COLUMNS = 0x21, /* then the first and the last */
	PAGED_WINDOW_PAGES = 0x22,   /* likewise */
};

/* Those of a chip with linear addressing, in place of the column and page commands above. */
enum {
	PAGED_LINEAR_PAGE = 0x40,   /* | 3 bits */
	PAGED_LINEAR_COLUMN = 0x80, /* | 7 bits */
};

#endif
