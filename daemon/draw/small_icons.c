/* SPDX-License-Identifier: MIT */
#include "daemon/draw/small_icons.h"

#include <stdlib.h>

/* In the order of strcmp(). icons-6x8.bdf and icons-8x8.bdf have the pictures. */
static const struct small_icon {
	char name[24];
	int32_t code;
} icons[] = {
	{ "alarm", 0x1f56d },
	{ "arrow-down", 0x2b07 },
	{ "arrow-left", 0x2b05 },
	{ "arrow-repeat", 0x1f501 },
	{ "arrow-right", 0x27a1 },
	{ "arrow-up", 0x2b06 },
	{ "bar-chart", 0x1f4f6 },
	{ "battery", 0x1faab },
	{ "battery-charging", 0xe001 },
	{ "battery-full", 0x1f50b },
	{ "battery-half", 0xe000 },
	{ "bell", 0x1f56d },
	{ "bluetooth", 0xe003 },
	{ "brightness-high", 0x2600 },
	{ "calendar", 0x1f4c5 },
	{ "caret-down", 0x23f7 },
	{ "caret-left", 0x23f4 },
	{ "caret-right", 0x23f5 },
	{ "caret-up", 0x23f6 },
	{ "check", 0x2714 },
	{ "check-square", 0x2611 },
	{ "circle-fill", 0x23fa },
	{ "clock", 0x1f552 },
	{ "cloud", 0x2601 },
	{ "cloud-drizzle", 0x1f327 },
	{ "cloud-fog", 0x1f32b },
	{ "cloud-hail", 0x1f328 },
	{ "cloud-haze", 0x1f32b },
	{ "cloud-lightning", 0x1f329 },
	{ "cloud-lightning-rain", 0x1f329 },
	{ "cloud-moon", 0x1f303 },
	{ "cloud-rain", 0x1f327 },
	{ "cloud-rain-heavy", 0x1f327 },
	{ "cloud-sleet", 0x1f328 },
	{ "cloud-snow", 0x1f328 },
	{ "cloud-sun", 0x26c5 },
	{ "clouds", 0x2601 },
	{ "cloudy", 0x2601 },
	{ "cpu", 0xe004 },
	{ "dash-square", 0xe007 },
	{ "database", 0x1f5a5 },
	{ "device-hdd", 0x1f5b4 },
	{ "device-ssd", 0x1f5b4 },
	{ "diagram-3", 0x1f5a7 },
	{ "display", 0x1f5b5 },
	{ "download", 0x1f4e5 },
	{ "droplet", 0x1f4a7 },
	{ "eject", 0x23cf },
	{ "envelope", 0x2709 },
	{ "ethernet", 0x1f5a7 },
	{ "exclamation", 0x26a0 },
	{ "exclamation-diamond", 0x26a0 },
	{ "exclamation-octagon", 0x26a0 },
	{ "exclamation-triangle", 0x26a0 },
	{ "fan", 0xe006 },
	{ "fast-forward", 0x23e9 },
	{ "gear", 0x2699 },
	{ "globe", 0x1f310 },
	{ "hdd", 0x1f5b4 },
	{ "hdd-network", 0x1f5a7 },
	{ "hdd-rack", 0x1f5a5 },
	{ "hdd-stack", 0x1f5a5 },
	{ "heart", 0x1f90d },
	{ "heart-fill", 0x2764 },
	{ "hourglass", 0x231b },
	{ "hourglass-split", 0x231b },
	{ "house", 0x1f3e0 },
	{ "house-door", 0x1f3e0 },
	{ "info", 0x1f6c8 },
	{ "lightbulb", 0x1f4a1 },
	{ "lightning", 0x26a1 },
	{ "lightning-charge", 0x26a1 },
	{ "lock", 0x1f512 },
	{ "memory", 0xe005 },
	{ "moisture", 0x1f4a7 },
	{ "moon", 0x1f319 },
	{ "moon-stars", 0x1f319 },
	{ "music-note", 0x1f3b5 },
	{ "music-note-beamed", 0x1f3b5 },
	{ "pause", 0x23f8 },
	{ "pc-display", 0x1f5b5 },
	{ "person", 0x1f464 },
	{ "play", 0x23f5 },
	{ "plug", 0x1f50c },
	{ "power", 0x23fb },
	{ "question", 0x2753 },
	{ "reception-4", 0x1f4f6 },
	{ "record", 0x23fa },
	{ "repeat", 0x1f501 },
	{ "rewind", 0x23ea },
	{ "server", 0x1f5a5 },
	{ "shuffle", 0x1f500 },
	{ "skip-backward", 0x23ee },
	{ "skip-end", 0x23ed },
	{ "skip-forward", 0x23ed },
	{ "skip-start", 0x23ee },
	{ "snow", 0x2744 },
	{ "speedometer", 0x23f2 },
	{ "square", 0x2610 },
	{ "star", 0x2b50 },
	{ "stop", 0x23f9 },
	{ "sun", 0x2600 },
	{ "thermometer", 0x1f321 },
	{ "thermometer-half", 0x1f321 },
	{ "thermometer-high", 0x1f321 },
	{ "thermometer-low", 0x1f321 },
	{ "three-dots", 0xe008 },
	{ "tv", 0x1f5b5 },
	{ "umbrella", 0x2602 },
	{ "unlock", 0x1f513 },
	{ "upload", 0x1f4e4 },
	{ "volume-down", 0x1f509 },
	{ "volume-mute", 0x1f507 },
	{ "volume-off", 0x1f507 },
	{ "volume-up", 0x1f50a },
	{ "wifi", 0x1f6dc },
	{ "wifi-off", 0xe002 },
	{ "wind", 0x1f32c },
	{ "x", 0x2716 },
	{ "x-octagon", 0x2716 },
};

static int compare(const void *key, const void *icon)
{
	return span_compare(*(const struct span *)key,
			    span_of(((const struct small_icon *)icon)->name));
}

static const struct small_icon *find(struct span name)
{
	return bsearch(&name, icons, COUNT_OF(icons), sizeof(*icons), compare);
}

int32_t small_icon_find(struct span name)
{
	const struct small_icon *icon = find(name);

	return icon ? icon->code : 0;
}

const char *small_icon_own_name(struct span name)
{
	const struct small_icon *icon = find(name);

	return icon ? icon->name : NULL;
}

/* Only suffixes that leave the meaning alone: without its "-slash", an icon says the opposite. */
static size_t variant_length(struct span name)
{
	static const char suffixes[][8] = { "-fill", "-circle", "-square", "-btn", "-short",
					    "-lg",   "-alt",	"2",	   "3" };

	for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
		const size_t size = strlen(suffixes[i]);

		if (name.size > size && span_is(span_after(name, name.size - size), suffixes[i]))
			return size;
	}
	return 0;
}

int32_t small_icon_find_like(struct span name)
{
	while (!small_icon_find(name) && variant_length(name))
		name.size -= variant_length(name);
	return small_icon_find(name);
}

const char *small_icon_name(size_t index)
{
	return index < COUNT_OF(icons) ? icons[index].name : NULL;
}
