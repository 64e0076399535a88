/* SPDX-License-Identifier: MIT */
/*
 * The ST7920 LCD controller, in serial mode. A start byte says whether commands or data follow, and
 * each byte then goes as two, with a nibble at the top of each.
 *
 * The chip takes 72 microseconds over a byte, and has no buffer. So the clock sets the pace.
 */
#include "backends/rows/rows.h"

enum { START_COMMANDS = 0xf8, START_DATA = 0xfa };

/*
 * A function set cannot change both the instruction set and whether graphics show, so they come in
 * pairs. Between calls the chip is in the extended set.
 */
enum {
	BASIC = 0x30,
	EXTENDED = 0x34,
	GRAPHICS = 0x02, /* with either */

	BASIC_CLEAR_TEXT = 0x01,
	BASIC_MOVE_RIGHT = 0x06,
	BASIC_DISPLAY_OFF = 0x08,
	BASIC_DISPLAY_ON = 0x0c,

	EXTENDED_STANDBY = 0x01,
	EXTENDED_LOCK_SCROLL = 0x02,
	EXTENDED_UNLOCK_SCROLL = 0x03,
	EXTENDED_SCROLL = 0x40,	 /* | the start line */
	EXTENDED_ADDRESS = 0x80, /* | the row, then again | the word */
};

enum {
	WORD_DOTS = 16,
	RAM_WIDTH = 256,
	SCANNED_ROWS = 32,
	SETTLE_US = 100,
	CLEAR_MS = 10,
	MAX_HZ = 222000, /* 16 clocks take 72 microseconds */
};

struct message {
	size_t size;
	uint8_t bytes[2 + 2 * (2 + RAM_WIDTH / 8)]; /* an address and a whole row */
};

static bool is_folded(const struct panel_config *config)
{
	return config->height > SCANNED_ROWS;
}

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	*bad_field = config->lines[PIN_DC];
	if (config->lines[PIN_DC][0])
		return FAIL(problem, EINVAL,
			    "an st7920 has no such line; in serial mode its pin RS is cs");
	*bad_field = &config->width;
	if (is_folded(config) && config->width != RAM_WIDTH / 2)
		return FAIL(problem, EINVAL,
			    "an st7920 drives 128x64, or up to 256x32; give the height too");
	return 0;
}

/* Each row takes two start bytes and two commands. */
static struct rows_layout layout(const struct bus *bus)
{
	const struct panel_config *config = bus->config;
	const uint64_t byte = bus->cost.data;

	return (struct rows_layout){ is_folded(config) ? RAM_WIDTH : config->width,
				     min_int(config->height, SCANNED_ROWS), WORD_DOTS,
				     .cost = { .row = 6 * byte + bus->cost.run / 2,
					       .address = 4 * byte } };
}

/* The lower half of the glass continues the rows of the upper half. */
static struct dot locate(const struct panel_config *config, struct dot dot)
{
	return (struct dot){ dot.x + dot.y / SCANNED_ROWS * config->width, dot.y % SCANNED_ROWS };
}

static void append(struct message *message, uint8_t byte)
{
	message->bytes[message->size++] = byte & 0xf0;
	message->bytes[message->size++] = byte << 4;
}

static void send_commands(struct bus *bus, const uint8_t *commands, size_t count)
{
	struct message message = { 1, { START_COMMANDS } };

	for (size_t i = 0; i < count; i++)
		append(&message, commands[i]);
	bus_write(bus, false, message.bytes, message.size);
}

#define COMMANDS(bus, ...)                                   \
	send_commands(bus, (const uint8_t[]){ __VA_ARGS__ }, \
		      sizeof((const uint8_t[]){ __VA_ARGS__ }))

/* The first function set after power-up takes longer, as does turning the display on or off. */
static void set_display(struct bus *bus, bool on)
{
	COMMANDS(bus, BASIC | GRAPHICS);
	bus_pause_us(bus, SETTLE_US);
	COMMANDS(bus, BASIC | GRAPHICS, on ? BASIC_DISPLAY_ON : BASIC_DISPLAY_OFF);
	bus_pause_us(bus, SETTLE_US);
}

static void start(struct bus *bus)
{
	bus_reset(bus);
	set_display(bus, false);
}

/* Noise can leave characters in the text layer, which lies over the picture. */
static void configure(struct bus *bus)
{
	COMMANDS(bus, BASIC | GRAPHICS);
	bus_pause_us(bus, SETTLE_US);
	COMMANDS(bus, BASIC | GRAPHICS, BASIC_CLEAR_TEXT);
	bus_pause(bus, CLEAR_MS);
	COMMANDS(bus, BASIC_MOVE_RIGHT, EXTENDED | GRAPHICS, EXTENDED | GRAPHICS,
		 EXTENDED_UNLOCK_SCROLL, EXTENDED_SCROLL | 0, EXTENDED_LOCK_SCROLL);
}

/* The address does not move on to the next row. Bit 7 is the leftmost dot. */
static void write_window(struct bus *bus, const struct bitmap *ram, struct area window)
{
	for (int y = window.y0; y < window.y1; y++) {
		struct message message = { 1, { START_COMMANDS } };

		append(&message, EXTENDED_ADDRESS | y);
		append(&message, EXTENDED_ADDRESS | window.x0 / WORD_DOTS);
		message.bytes[message.size++] = START_DATA;
		for (int x = window.x0; x < window.x1; x += 8)
			append(&message, rows_byte(ram, x, y));
		bus_write(bus, true, message.bytes, message.size);
	}
}

/* Any instruction ends the standby. */
static void set_asleep(struct bus *bus, bool asleep)
{
	set_display(bus, !asleep);
	COMMANDS(bus, EXTENDED | GRAPHICS, EXTENDED | GRAPHICS);
	if (asleep)
		COMMANDS(bus, EXTENDED_STANDBY);
}

static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, RAM_WIDTH), .default_value = 128 },
	{ CHIP_KEY_HEIGHT(1, 2 * SCANNED_ROWS), .default_value = 64 },
	{ CHIP_KEY_RESET_DELAY, .default_value = 40 },
	{ 0 },
};

const struct chip st7920_chip = {
	.name = "ST7920",
	.models = (const struct model[]){ { "st7920", .buses = BIT(BUS_SPI) | BIT(BUS_SPI_GPIO) },
					  { 0 } },
	.keys = { keys },
	.resolve = resolve,
	.bus = { .default_speed = 200000,
		 .max_spi_hz = MAX_HZ,
		 .pulse_ns = 2500,
		 .whole_writes = true,
		 .cs_active_high = true },
	.optional_pins = BIT(PIN_DC),
	.engine = &rows_engine,
	.operations =
		&(const struct rows_chip){
			.layout = layout,
			.locate = locate,
			.start = start,
			.configure = configure,
			.write = write_window,
			.set_asleep = set_asleep,
		},
};
