/* SPDX-License-Identifier: MIT */
/* The SSD1327 OLED controller. */
#include "backends/bus/control_bytes.h"
#include "backends/rows/grey.h"

/* Arguments go as commands do. */
enum {
	WINDOW_COLUMNS = 0x15,
	STOP_SCROLLING = 0x2e,
	WINDOW_ROWS = 0x75,
	CONTRAST = 0x81,
	REMAP = 0xa0,
	START_LINE = 0xa1,
	ROW_OFFSET = 0xa2,
	POSITIVE = 0xa4,
	NEGATIVE = 0xa7,
	LAST_ROW = 0xa8,
	REGULATOR = 0xab,
	DISPLAY_OFF = 0xae,
	DISPLAY_ON = 0xaf,
	PHASE_LENGTHS = 0xb1,
	NOP = 0xb2,
	CLOCK = 0xb3,
	SECOND_PRECHARGE = 0xb6,
	LINEAR_GREYS = 0xb9,
	PRECHARGE_VOLTAGE = 0xbc,
	VCOMH = 0xbe,
	FUNCTION_B = 0xd5,
	LOCK = 0xfd,
};

enum {
	REMAP_COLUMNS = 0x01, /* leaves the two dots of a column in their order */
	REMAP_NIBBLES = 0x02,
	REMAP_ROWS = 0x10,
	REMAP_INTERLEAVED = 0x40,
	UNLOCKED = 0x12,

	COLUMNS = 64,
	COLUMN_DOTS = 2,
	MAX_WIDTH = COLUMNS * COLUMN_DOTS,
	ROWS = 128,
	MOST_ARGUMENTS = 15,
};

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	return grey_resolve(config, COLUMNS, COLUMN_DOTS, bad_field, problem);
}

static struct rows_layout layout(const struct bus *bus)
{
	const struct window_cost cost = { .window = UINT64_C(6) * bus->cost.command + bus->cost.run,
					  .address = bus->cost.data };

	return (struct rows_layout){ bus->config->width, bus->config->height, COLUMN_DOTS, cost };
}

/* If noise has started a command, the NOPs serve as its arguments. */
static void resync(struct bus *bus)
{
	uint8_t nops[MOST_ARGUMENTS];

	memset(nops, NOP, sizeof(nops));
	bus_write(bus, false, nops, sizeof(nops));
	BUS_COMMANDS(bus, LOCK, UNLOCKED);
}

static void start(struct bus *bus)
{
	bus_reset(bus);
	resync(bus);
	BUS_COMMANDS(bus, DISPLAY_OFF);
}

/* Glass with fewer rows than the chip is bonded to the last COM pins. */
static void configure(struct bus *bus)
{
	const struct grey_settings *settings = panel_settings(bus->config);
	const int height = bus->config->height;
	const int offset = settings->com_reverse ? ROWS - height : height % ROWS;
	const int remap = REMAP_INTERLEAVED | (settings->com_reverse ? REMAP_ROWS : 0) |
			  (settings->seg_reverse ? REMAP_COLUMNS : REMAP_NIBBLES);

	resync(bus);
	BUS_COMMANDS(bus, STOP_SCROLLING, REMAP, remap, START_LINE, 0, ROW_OFFSET, offset, LAST_ROW,
		     height - 1, REGULATOR, 0x01, PHASE_LENGTHS, 0x51, CLOCK, 0x01, LINEAR_GREYS,
		     PRECHARGE_VOLTAGE, 0x08, VCOMH, 0x07, SECOND_PRECHARGE, 0x01, FUNCTION_B,
		     0x62);
}

static void write_window(struct bus *bus, const struct bitmap *ram, struct area window)
{
	const struct grey_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, WINDOW_COLUMNS, settings->first_column + window.x0 / COLUMN_DOTS,
		     settings->first_column + window.x1 / COLUMN_DOTS - 1, WINDOW_ROWS, window.y0,
		     window.y1 - 1);
	grey_write(bus, ram, window);
}

static void set_asleep(struct bus *bus, bool asleep)
{
	BUS_COMMANDS(bus, asleep ? DISPLAY_OFF : DISPLAY_ON);
}

static void set_contrast(struct bus *bus, int contrast)
{
	BUS_COMMANDS(bus, CONTRAST, contrast);
}

static void set_inverted(struct bus *bus, bool inverted)
{
	BUS_COMMANDS(bus, inverted ? NEGATIVE : POSITIVE);
}

static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, MAX_WIDTH), .default_value = 128 },
	{ CHIP_KEY_HEIGHT(16, ROWS), .default_value = ROWS },
	{ CHIP_KEY_CONTRAST(0xff), .default_value = 0x80 },
	{ CHIP_KEY_ADDRESS, .default_value = 0x3c },
	{ CHIP_KEY_RESET_DELAY, .default_value = 5 },
	{ GREY_KEY_FIRST_COLUMN(COLUMNS), .default_value = PANEL_UNSET },
	{ GREY_KEY_COM_REVERSE, .default_value = true },
	{ GREY_KEY_SEG_REVERSE, .default_value = true },
	{ 0 },
};

#define BUSES (BIT(BUS_I2C) | BIT(BUS_SPI) | BIT(BUS_SPI_GPIO))

const struct chip ssd1327_chip = {
	.name = "SSD1327",
	.kind = KIND_OLED,
	.models = (const struct model[]){ { "ssd1327", .buses = BUSES }, { 0 } },
	.keys = { keys },
	.resolve = resolve,
	.bus = { .default_speed = 4000000, .max_spi_hz = 6250000, .i2c = control_bytes_frame },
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
