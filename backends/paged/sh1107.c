/* SPDX-License-Identifier: MIT */
/*
 * The SH1107 OLED controller. It is an SH1106 on its side: the lines that it scans are the columns
 * of RAM, so the ratio, the offset and the start line act on x, and nothing scrolls a log.
 */
#include "backends/paged/oled.h"

enum {
	SH1107_ADDRESS_ACROSS = 0x20,
	SH1107_START_LINE = 0xdc, /* then the line */

	/* Arguments of OLED_SUPPLY */
	CONVERTER_OFF = 0x80,
	CONVERTER_ON = 0x81,

	SIDE = 128,
};

/*
 * An oblong glass is taller than wide to the chip, and on its middle lines. Modules are sold lying
 * down, so such a size turns the picture.
 */
static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	struct oled_settings *settings = (void *)config->settings;

	(void)bad_field;
	(void)problem;
	if (config->width == SIDE && config->height < SIDE) {
		config->width = config->height;
		config->height = SIDE;
		config->quarter_turns = (config->quarter_turns + 1) % 4;
	}
	if (settings->display_offset == PANEL_UNSET)
		settings->display_offset = oled_middle_offset(settings, config->width, SIDE);
	settings->drive = (struct oled_drive){ 0x51, 0x22, 0x35 };
	return 0;
}

/* The converter may be set only while the display is off, so a refresh leaves it alone. */
static void start(struct bus *bus)
{
	const struct oled_settings *settings = panel_settings(bus->config);

	oled_start(bus);
	BUS_COMMANDS(bus, OLED_SUPPLY, settings->charge_pump ? CONVERTER_ON : CONVERTER_OFF);
}

static void configure(struct bus *bus, struct paged_registers common)
{
	BUS_COMMANDS(bus, SH1107_ADDRESS_ACROSS, SH1107_START_LINE, 0);
	oled_configure(bus, common, bus->config->width);
}

/* clang-format off */
static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, SIDE), .default_value = SIDE },
	{ CHIP_KEY_HEIGHT(1, SIDE), .default_value = SIDE },
	{ OLED_KEY_DISPLAY_OFFSET(SIDE - 1), .default_value = PANEL_UNSET },
	{ OLED_KEY_CHARGE_PUMP, .default_value = true },
	{ 0 },
};

static const struct model models[] = {
	{ "sh1107", OLED_BUSES, { { "com-reverse", false }, { "contrast", 0x4f }, { "reset-delay", 100 } } },
	{ 0 },
};
/* clang-format on */

const struct chip sh1107_chip = {
	.name = "SH1107",
	.kind = KIND_OLED,
	.models = models,
	.keys = { paged_keys, oled_keys, keys },
	.resolve = resolve,
	.bus = OLED_BUS_PARAMS(4000000),
	.backlight_buses = OLED_EVERY_BUS,
	.engine = &paged_engine,
	.operations = &(const struct paged_chip){ .layout = { .columns = SIDE, .pages = SIDE / 8 },
						  OLED_OPERATIONS(start, configure) },
};
