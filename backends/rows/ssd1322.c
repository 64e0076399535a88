/* SPDX-License-Identifier: MIT */
/* The SSD1322 OLED controller. */
#include "backends/rows/grey.h"

enum {
	WINDOW_COLUMNS = 0x15,
	WRITE_RAM = 0x5c,
	WINDOW_ROWS = 0x75,
	REMAP = 0xa0,
	START_LINE = 0xa1,
	ROW_OFFSET = 0xa2,
	POSITIVE = 0xa6,
	NEGATIVE = 0xa7,
	EXIT_PARTIAL = 0xa9,
	REGULATOR = 0xab,
	DISPLAY_OFF = 0xae,
	DISPLAY_ON = 0xaf,
	PHASE_LENGTHS = 0xb1,
	CLOCK = 0xb3,
	ENHANCEMENT_A = 0xb4,
	SECOND_PRECHARGE = 0xb6,
	LINEAR_GREYS = 0xb9,
	PRECHARGE_VOLTAGE = 0xbb,
	VCOMH = 0xbe,
	CONTRAST = 0xc1,
	MASTER_CONTRAST = 0xc7,
	LAST_ROW = 0xca,
	ENHANCEMENT_B = 0xd1,
	LOCK = 0xfd,
};

enum {
	REMAP_COLUMNS = 0x02,
	REMAP_HIGH_NIBBLE_FIRST = 0x04,
	REMAP_ROWS = 0x10,
	DUAL_COM = 0x11,
	UNLOCKED = 0x12,

	COLUMNS = 120,
	COLUMN_DOTS = 4,
	MAX_WIDTH = COLUMNS * COLUMN_DOTS,
};

/* A command's arguments go as data. */
#define COMMAND(bus, code, ...)                                                          \
	(BUS_COMMANDS(bus, code), bus_write(bus, true, (const uint8_t[]){ __VA_ARGS__ }, \
					    sizeof((const uint8_t[]){ __VA_ARGS__ })))

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	return grey_resolve(config, COLUMNS, COLUMN_DOTS, bad_field, problem);
}

/* A window takes three commands and four arguments. */
static struct rows_layout layout(const struct bus *bus)
{
	const uint64_t byte = bus->cost.data, run = bus->cost.run;

	return (struct rows_layout){ bus->config->width, bus->config->height, COLUMN_DOTS,
				     .cost = { .window = 7 * byte + 3 * run,
					       .address = 2 * byte } };
}

static void start(struct bus *bus)
{
	bus_reset(bus);
	COMMAND(bus, LOCK, UNLOCKED);
	BUS_COMMANDS(bus, DISPLAY_OFF);
}

static void configure(struct bus *bus)
{
	const struct grey_settings *settings = panel_settings(bus->config);

	COMMAND(bus, LOCK, UNLOCKED);
	COMMAND(bus, CLOCK, 0x91);
	COMMAND(bus, LAST_ROW, bus->config->height - 1);
	COMMAND(bus, ROW_OFFSET, 0);
	COMMAND(bus, START_LINE, 0);
	COMMAND(bus, REMAP,
		REMAP_HIGH_NIBBLE_FIRST | (settings->seg_reverse ? REMAP_COLUMNS : 0) |
			(settings->com_reverse ? REMAP_ROWS : 0),
		DUAL_COM);
	COMMAND(bus, REGULATOR, 0x01);
	COMMAND(bus, ENHANCEMENT_A, 0xa0, 0xfd);
	COMMAND(bus, MASTER_CONTRAST, 0x0f);
	COMMAND(bus, PHASE_LENGTHS, 0xe2);
	COMMAND(bus, ENHANCEMENT_B, 0xa2, 0x20);
	COMMAND(bus, PRECHARGE_VOLTAGE, 0x1f);
	COMMAND(bus, SECOND_PRECHARGE, 0x08);
	COMMAND(bus, VCOMH, 0x07);
	BUS_COMMANDS(bus, LINEAR_GREYS, EXIT_PARTIAL);
}

static void write_window(struct bus *bus, const struct bitmap *ram, struct area window)
{
	const struct grey_settings *settings = panel_settings(bus->config);

	COMMAND(bus, WINDOW_COLUMNS, settings->first_column + window.x0 / COLUMN_DOTS,
		settings->first_column + window.x1 / COLUMN_DOTS - 1);
	COMMAND(bus, WINDOW_ROWS, window.y0, window.y1 - 1);
	BUS_COMMANDS(bus, WRITE_RAM);
	grey_write(bus, ram, window);
}

static void set_asleep(struct bus *bus, bool asleep)
{
	BUS_COMMANDS(bus, asleep ? DISPLAY_OFF : DISPLAY_ON);
}

static void set_contrast(struct bus *bus, int contrast)
{
	COMMAND(bus, CONTRAST, contrast);
}

static void set_inverted(struct bus *bus, bool inverted)
{
	BUS_COMMANDS(bus, inverted ? NEGATIVE : POSITIVE);
}

static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, MAX_WIDTH), .default_value = 256 },
	{ CHIP_KEY_HEIGHT(16, 64), .default_value = 64 },
	{ CHIP_KEY_CONTRAST(0xff), .default_value = 0x9f },
	{ CHIP_KEY_RESET_DELAY, .default_value = 5 },
	{ GREY_KEY_FIRST_COLUMN(COLUMNS), .default_value = PANEL_UNSET },
	{ GREY_KEY_COM_REVERSE, .default_value = true },
	{ GREY_KEY_SEG_REVERSE },
	{ 0 },
};

#define BUSES (BIT(BUS_SPI) | BIT(BUS_SPI_GPIO) | BIT(BUS_6800) | BIT(BUS_8080))

const struct chip ssd1322_chip = {
	.name = "SSD1322",
	.kind = KIND_OLED,
	.models = (const struct model[]){ { "ssd1322", .buses = BUSES }, { 0 } },
	.keys = { keys },
	.resolve = resolve,
	.bus = { .default_speed = 4000000, .max_spi_hz = 10000000, .pulse_ns = 150 },
	.backlight_buses = BUSES | BIT(BUS_VIRTUAL),
	.engine = &rows_engine,
	.operations =
		&(const struct rows_chip){
			.layout = layout,
			.start = start,
			.configure = configure,
			.write = write_window,
			.set_asleep = set_asleep,
			.set_contrast = set_contrast,
			.set_inverted = set_inverted,
		},
};
