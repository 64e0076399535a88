/* SPDX-License-Identifier: MIT */
#include "backends/rows/colour.h"

#include <stdlib.h>

static const struct {
	const char *name;
	int colour;
} names[] = {
	{ "black", COLOUR_BLACK }, { "white", COLOUR_WHITE }, { "grey", 0x808080 },
	{ "gray", 0x808080 },	   { "red", 0xff0000 },	      { "green", 0x00ff00 },
	{ "blue", 0x0000ff },	   { "yellow", 0xffff00 },    { "cyan", 0x00ffff },
	{ "magenta", 0xff00ff },   { "orange", 0xff8000 },    { "amber", 0xffb000 },
};

int as_colour(const struct config_key *key, const char *value, void *place, struct problem *problem)
{
	const char *digits = value + (value[0] == '#' ? 1 : strncasecmp(value, "0x", 2) ? 0 : 2);

	(void)key;
	for (size_t i = 0; i < COUNT_OF(names); i++) {
		if (strcasecmp(value, names[i].name) == 0) {
			*(int *)place = names[i].colour;
			return 0;
		}
	}
	if (strspn(digits, "0123456789abcdefABCDEF") != 6 || digits[6])
		return FAIL(problem, EINVAL,
			    "'%.64s' is not a colour; write six hexadecimal digits such as ffb000, "
			    "or a name such as white, green or amber",
			    value);
	*(int *)place = (int)strtol(digits, NULL, 16);
	return 0;
}

/* By the weights of ITU-R BT.601. */
static int brightness(int colour)
{
	return 299 * (colour >> 16) + 587 * (colour >> 8 & 0xff) + 114 * (colour & 0xff);
}

static uint32_t in_field(int level, struct fb_bitfield field)
{
	return (uint32_t)((level * (BIT(field.length) - 1) + 127) / 255 << field.offset);
}

uint32_t colour_to_pixel(int colour, int other, const struct fbdev_mode *mode)
{
	if (mode->depth == 1)
		return (brightness(colour) > brightness(other)) != mode->one_is_black;
	return in_field(colour >> 16, mode->red) | in_field(colour >> 8 & 0xff, mode->green) |
	       in_field(colour & 0xff, mode->blue) | in_field(0xff, mode->alpha);
}
