/* SPDX-License-Identifier: MIT */
/* The SH1106 OLED controller. */
#include "backends/paged/oled.h"

enum { CONVERTER_OFF = 0x8a, CONVERTER_ON = 0x8b }; /* arguments of OLED_SUPPLY */
enum { COLUMNS = 132, PAGES = 8 };

/* A glass of fewer than 64 rows is on the middle ones. */
static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	struct oled_settings *settings = (void *)config->settings;

	(void)bad_field;
	(void)problem;
	oled_resolve_first_column(config);
	if (settings->display_offset == PANEL_UNSET)
		settings->display_offset = oled_middle_offset(settings, config->height, 8 * PAGES);
	settings->drive = (struct oled_drive){ 0x80, 0x22, 0x35 };
	return 0;
}

static void configure(struct bus *bus, struct paged_registers common)
{
	const struct oled_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, OLED_SUPPLY, settings->charge_pump ? CONVERTER_ON : CONVERTER_OFF);
	oled_configure_rows(bus, common);
}

/* clang-format off */
static const struct config_key keys[] = {
	{ OLED_KEY_COM_PINS, .default_value = COM_PINS_ALTERNATIVE },
	{ OLED_KEY_CHARGE_PUMP, .default_value = true },
	{ 0 },
};

static const struct model models[] = {
	{ "sh1106", OLED_BUSES,
	  { { "first-column", PANEL_UNSET }, { "display-offset", PANEL_UNSET }, { "seg-reverse", true } } },
	{ 0 },
};
/* clang-format on */

const struct chip sh1106_chip = {
	.name = "SH1106",
	.kind = KIND_OLED,
	.models = models,
	.keys = { paged_keys, paged_scroll_keys, oled_keys, keys },
	.resolve = resolve,
	.bus = OLED_BUS_PARAMS(4000000),
	.backlight_buses = OLED_EVERY_BUS,
	.engine = &paged_engine,
	.operations = &(const struct paged_chip){ .layout = { .columns = COLUMNS, .pages = PAGES },
						  OLED_OPERATIONS(oled_start, configure) },
};
