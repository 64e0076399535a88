/* SPDX-License-Identifier: MIT */
/*
 * A chain of MAX7219 LED drivers, each with a block of 8x8 dots. A message holds a register's
 * number and its value for every chip, the farthest first, and they all act on it as the select
 * ends.
 *
 * To the engine, RAM has a row for each of the 8 line registers, with the chips in that same order.
 */
#include "backends/rows/rows.h"

enum {
	FIRST_LINE = 0x01,
	DECODE_DIGITS = 0x09,
	INTENSITY = 0x0a,
	LAST_SCANNED_LINE = 0x0b,
	AWAKE = 0x0c,
	LAMP_TEST = 0x0f,
};

enum { SIDE = 8, MAX_BLOCKS = 64 };

enum block_order { ORDER_RIGHTWARD, ORDER_LEFTWARD, ORDER_SNAKE };

struct max7219_settings {
	int block_order; /* enum block_order */
	int block_turns, block_mirror;
};

static int count_blocks(const struct panel_config *config)
{
	return config->width / SIDE * (config->height / SIDE);
}

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	*bad_field = config->lines[config->lines[PIN_DC][0] ? PIN_DC : PIN_RESET];
	if (config->lines[PIN_DC][0] || config->lines[PIN_RESET][0])
		return FAIL(problem, EINVAL, "a max7219 has no such line; remove it");
	*bad_field = &config->bus;
	if (config->bus == BUS_SPI_GPIO && !config->lines[PIN_CS][0])
		return FAIL(problem, EINVAL, "a max7219 on spi-gpio needs cs in [gpio]");
	*bad_field = config->width % SIDE ? &config->width : &config->height;
	if (config->width % SIDE || config->height % SIDE)
		return FAIL(problem, EINVAL, "give a multiple of 8, as each block has 8x8 dots");
	if (count_blocks(config) > MAX_BLOCKS)
		return FAIL(problem, EINVAL, "%dx%d is %d blocks; a chain may have %d",
			    config->width, config->height, count_blocks(config), MAX_BLOCKS);
	return 0;
}

/* A row cannot be written in part. */
static struct rows_layout layout(const struct bus *bus)
{
	const int width = SIDE * count_blocks(bus->config);

	return (struct rows_layout){ width, SIDE, width, .cost = { .row = 1 } };
}

/*
 * The chain starts in the top row of blocks. A snake comes back along every other row, on boards
 * that are turned round. In an upright block, line 8 is at the top and bit 0 on the left.
 */
static struct dot locate(const struct panel_config *config, struct dot dot)
{
	const struct max7219_settings *settings = panel_settings(config);
	const int across = config->width / SIDE, row = dot.y / SIDE, last = SIDE - 1;
	const bool returning = settings->block_order == ORDER_SNAKE && row % 2;
	const bool leftward = returning || settings->block_order == ORDER_LEFTWARD;
	const int block = row * across + (leftward ? across - 1 - dot.x / SIDE : dot.x / SIDE);
	struct dot inner = { dot.x % SIDE, dot.y % SIDE };

	if (settings->block_mirror)
		inner.x = last - inner.x;
	for (int turn = 0; turn < settings->block_turns + 2 * returning; turn++)
		inner = (struct dot){ last - inner.y, inner.x };
	return (struct dot){ (count_blocks(config) - 1 - block) * SIDE + last - inner.x,
			     last - inner.y };
}

static void set_everywhere(struct bus *bus, uint8_t number, uint8_t value)
{
	uint8_t message[MAX_BLOCKS][2];
	const int count = count_blocks(bus->config);

	for (int i = 0; i < count; i++) {
		message[i][0] = number;
		message[i][1] = value;
	}
	bus_write(bus, true, (const uint8_t *)message, count * sizeof(*message));
}

static void set_asleep(struct bus *bus, bool asleep)
{
	set_everywhere(bus, AWAKE, !asleep);
}

static void start(struct bus *bus)
{
	set_asleep(bus, true);
}

static void configure(struct bus *bus)
{
	set_everywhere(bus, LAMP_TEST, 0);
	set_everywhere(bus, DECODE_DIGITS, 0);
	set_everywhere(bus, LAST_SCANNED_LINE, SIDE - 1);
}

static void write_lines(struct bus *bus, const struct bitmap *ram, struct area window)
{
	uint8_t message[MAX_BLOCKS][2];
	const int count = count_blocks(bus->config);

	for (int y = window.y0; y < window.y1; y++) {
		for (int i = 0; i < count; i++) {
			message[i][0] = FIRST_LINE + y;
			message[i][1] = rows_byte(ram, i * SIDE, y);
		}
		bus_write(bus, true, (const uint8_t *)message, count * sizeof(*message));
	}
}

static void set_contrast(struct bus *bus, int contrast)
{
	set_everywhere(bus, INTENSITY, contrast);
}

static const char *const orders[] = { "rightward", "leftward", "snake", NULL };
static const char *const turns[] = { "0", "90", "180", "270", NULL };

#define KEY(name, parser, member) CHIP_KEY(name, parser, struct max7219_settings, member)

/* clang-format off */
static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(SIDE, SIDE * MAX_BLOCKS), .default_value = 32 },
	{ CHIP_KEY_HEIGHT(SIDE, SIDE * MAX_BLOCKS), .default_value = SIDE },
	{ CHIP_KEY_CONTRAST(15), .default_value = 7 },
	{ KEY("block-order", as_choice, block_order), "the way a chain of LED blocks runs", .choices = orders },
	{ KEY("block-rotate", as_choice, block_turns), "degrees clockwise in each block", .choices = turns },
	{ KEY("block-mirror", as_boolean, block_mirror), "swap left and right in each block" },
	{ 0 },
};
/* clang-format on */

#define BUSES (BIT(BUS_SPI) | BIT(BUS_SPI_GPIO))

const struct chip max7219_chip = {
	.name = "MAX7219",
	.kind = KIND_LED,
	.models = (const struct model[]){ { "max7219", .buses = BUSES }, { 0 } },
	.keys = { keys },
	.resolve = resolve,
	.bus = { .default_speed = 1000000, .max_spi_hz = 10000000, .whole_writes = true },
	.backlight_buses = BUSES | BIT(BUS_VIRTUAL),
	.optional_pins = BIT(PIN_DC),
	.engine = &rows_engine,
	.operations =
		&(const struct rows_chip){
			.layout = layout,
			.locate = locate,
			.start = start,
			.configure = configure,
			.write = write_lines,
			.set_asleep = set_asleep,
			.set_contrast = set_contrast,
		},
};
