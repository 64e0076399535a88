/* SPDX-License-Identifier: MIT */
/*
 * The file that names the glyphs of the icon fonts. It is an array of names in the order of
 * strcmp(), each padded with zeros. Name number N belongs to the code point ICON_FIRST_CODE + N.
 */
#ifndef LCDMUX_PROTOCOL_COMMON_ICON_NAMES_H
#define LCDMUX_PROTOCOL_COMMON_ICON_NAMES_H

enum {
	ICON_NAME_SIZE = 32,	   /* with at least one zero */
	ICON_FIRST_CODE = 0xf0000, /* for private use */
	ICONS_MAX = 4096,
};

#endif
