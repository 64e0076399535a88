/* SPDX-License-Identifier: MIT */
/* The SSD1305, SSD1306, SSD1309 and SSD1315 OLED controllers. */
#include "backends/paged/oled.h"

enum {
	SSD130X_STOP_SCROLLING = 0x2e,
	SSD1306_PUMP = 0x8d, /* then one of the next two */
	PUMP_OFF = 0x10,
	PUMP_ON = 0x14,
	SSD1305_AREA_COLOUR = 0xd8, /* then the next */
	MONOCHROME_LOW_POWER = 0x05,

	/* Arguments of OLED_SUPPLY */
	SSD1305_EXTERNAL_VCC = 0x8e,
	SSD1306B_INTERNAL_IREF = 0x30,

	COLUMNS = 128,
	SSD1305_COLUMNS = 132,
	PAGES = 8,
};

/* Only wide panels of up to 32 rows have sequential COM pins. */
static struct oled_settings *resolve_glass(struct panel_config *config)
{
	struct oled_settings *settings = (void *)config->settings;
	const bool strip = config->width > 72 && config->height <= 32;

	oled_resolve_first_column(config);
	if (settings->com_pins == PANEL_UNSET)
		settings->com_pins = strip ? COM_PINS_SEQUENTIAL : COM_PINS_ALTERNATIVE;
	return settings;
}

/* The usual 128x32 glass is at the end of the chip's columns. */
static int ssd1305_resolve(struct panel_config *config, const void **bad_field,
			   struct problem *problem)
{
	struct oled_settings *settings = (void *)config->settings;

	(void)bad_field;
	(void)problem;
	if (settings->paged.first_column == PANEL_UNSET && config->width == COLUMNS &&
	    config->height == 32)
		settings->paged.first_column = SSD1305_COLUMNS - COLUMNS;
	oled_resolve_first_column(config);
	settings->drive = (struct oled_drive){ 0x80, 0xd2, 0x34 };
	return 0;
}

/*
 * 72x40 modules have no IREF resistor. The pump is weaker than a supply, and so needs longer to
 * charge a row.
 */
static int ssd1306_resolve(struct panel_config *config, const void **bad_field,
			   struct problem *problem)
{
	struct oled_settings *settings = resolve_glass(config);

	(void)bad_field;
	(void)problem;
	if (settings->internal_iref == PANEL_UNSET)
		settings->internal_iref = config->width == 72 && config->height == 40;
	settings->drive = (struct oled_drive){ 0x80, settings->charge_pump ? 0xf1 : 0x22, 0x30 };
	return 0;
}

static int ssd1309_resolve(struct panel_config *config, const void **bad_field,
			   struct problem *problem)
{
	(void)bad_field;
	(void)problem;
	resolve_glass(config)->drive = (struct oled_drive){ 0xa0, 0xf1, 0x34 };
	return 0;
}

static void ssd1305_configure(struct bus *bus, struct paged_registers common)
{
	BUS_COMMANDS(bus, SSD130X_STOP_SCROLLING, OLED_SUPPLY, SSD1305_EXTERNAL_VCC,
		     SSD1305_AREA_COLOUR, MONOCHROME_LOW_POWER);
	oled_configure_rows(bus, common);
}

static void ssd1306_configure(struct bus *bus, struct paged_registers common)
{
	const struct oled_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, SSD130X_STOP_SCROLLING, SSD1306_PUMP,
		     settings->charge_pump ? PUMP_ON : PUMP_OFF);
	if (settings->internal_iref)
		BUS_COMMANDS(bus, OLED_SUPPLY, SSD1306B_INTERNAL_IREF);
	oled_configure_rows(bus, common);
}

static void ssd1309_configure(struct bus *bus, struct paged_registers common)
{
	BUS_COMMANDS(bus, SSD130X_STOP_SCROLLING);
	oled_configure_rows(bus, common);
}

/* clang-format off */
static const struct config_key ssd1305_keys[] = {
	{ CHIP_KEY_HEIGHT(16, 64), .default_value = 32 },
	{ OLED_KEY_COM_PINS, .default_value = COM_PINS_ALTERNATIVE },
	{ 0 },
};

static const struct config_key ssd1306_keys[] = {
	{ CHIP_KEY_HEIGHT(16, 64), .default_value = 64 },
	{ OLED_KEY_COM_PINS, .default_value = PANEL_UNSET },
	{ OLED_KEY_CHARGE_PUMP, .default_value = true },
	{ OLED_KEY("internal-iref", as_boolean, internal_iref), "an OLED's chip sets its own drive current",
	  .default_value = PANEL_UNSET },
	{ 0 },
};

static const struct config_key ssd1309_keys[] = {
	{ CHIP_KEY_HEIGHT(16, 64), .default_value = 64 },
	{ OLED_KEY_COM_PINS, .default_value = PANEL_UNSET },
	{ 0 },
};

#define MODEL(name) { name, OLED_BUSES, { { "first-column", PANEL_UNSET }, { "seg-reverse", true } } }

static const struct model ssd1305_models[] = { MODEL("ssd1305"), { 0 } };
static const struct model ssd1306_models[] = { MODEL("ssd1306"), MODEL("ssd1315"), { 0 } };
static const struct model ssd1309_models[] = { MODEL("ssd1309"), { 0 } };
/* clang-format on */

const struct chip ssd1305_chip = {
	.name = "SSD1305",
	.kind = KIND_OLED,
	.models = ssd1305_models,
	.keys = { paged_keys, paged_scroll_keys, oled_keys, ssd1305_keys },
	.resolve = ssd1305_resolve,
	.bus = OLED_BUS_PARAMS(4000000),
	.backlight_buses = OLED_EVERY_BUS,
	.engine = &paged_engine,
	.operations =
		&(const struct paged_chip){ .layout = { SSD1305_COLUMNS, PAGES, .windows = true },
					    OLED_OPERATIONS(oled_start, ssd1305_configure) },
};

const struct chip ssd1306_chip = {
	.name = "SSD1306",
	.kind = KIND_OLED,
	.models = ssd1306_models,
	.keys = { paged_keys, paged_scroll_keys, oled_keys, ssd1306_keys },
	.resolve = ssd1306_resolve,
	.bus = OLED_BUS_PARAMS(10000000),
	.backlight_buses = OLED_EVERY_BUS,
	.engine = &paged_engine,
	.operations = &(const struct paged_chip){ .layout = { COLUMNS, PAGES, .windows = true },
						  OLED_OPERATIONS(oled_start, ssd1306_configure) },
};

const struct chip ssd1309_chip = {
	.name = "SSD1309",
	.kind = KIND_OLED,
	.models = ssd1309_models,
	.keys = { paged_keys, paged_scroll_keys, oled_keys, ssd1309_keys },
	.resolve = ssd1309_resolve,
	.bus = OLED_BUS_PARAMS(10000000),
	.backlight_buses = OLED_EVERY_BUS,
	.engine = &paged_engine,
	.operations = &(const struct paged_chip){ .layout = { COLUMNS, PAGES, .windows = true },
						  OLED_OPERATIONS(oled_start, ssd1309_configure) },
};
