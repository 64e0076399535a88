/* SPDX-License-Identifier: MIT */
/* The ST7032 character controller. */
#include "backends/bus/control_bytes.h"
#include "backends/cells/cells.h"

enum {
	ST7032_EXTENDED_SET = 0x01, /* of CELLS_FUNCTION; the chip rests in the normal set */

	/* In the extended set, in place of CELLS_CGRAM */
	ST7032_OSCILLATOR = 0x14,
	ST7032_BIAS_QUARTER = 0x08,
	ST7032_POWER = 0x50, /* | the contrast's top two bits */
	ST7032_POWER_BOOSTER = 0x04,
	ST7032_FOLLOWER_ON = 0x68,  /* | ratio */
	ST7032_CONTRAST_LOW = 0x70, /* | 4 bits */
};

enum { CLEAR_MS = 3 };

struct st7032_settings {
	struct cell_settings cells;
	int bias, ratio, booster, power_delay_ms;
};

static const struct rom_run rom_0d[] = {
	ROM_JAPANESE,
	{ 0x80, U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿" },
	{ 0xe0, U"áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨˚ˋ´½¼×÷≤≥«»≠√‾" },
	{ 0x10, U"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα" },
	{ 0 },
};

static const struct rom_run *rom(const struct panel_config *config)
{
	(void)config;
	return rom_0d;
}

static void synchronize(struct cell_port *port, bool restart)
{
	if (restart)
		bus_reset(port->bus);
	BUS_COMMANDS(port->bus, cells_function(port->settings));
}

static void write_byte(struct cell_port *port, bool is_data, uint8_t byte)
{
	bus_write(port->bus, is_data, &byte, 1);
}

static void wait_for_clear(struct cell_port *port)
{
	bus_pause(port->bus, CLEAR_MS);
}

static void set_contrast(struct cell_port *port, int level)
{
	const struct st7032_settings *settings = panel_settings(port->bus->config);
	int contrast = panel_contrast(port->bus->config, level);

	BUS_COMMANDS(port->bus, cells_function(port->settings) | ST7032_EXTENDED_SET,
		     ST7032_OSCILLATOR | (settings->bias == 4 ? ST7032_BIAS_QUARTER : 0),
		     ST7032_FOLLOWER_ON | settings->ratio,
		     ST7032_POWER | (settings->booster ? ST7032_POWER_BOOSTER : 0) | contrast >> 4,
		     ST7032_CONTRAST_LOW | (contrast & 15), cells_function(port->settings));
}

static void wait_for_power(struct cell_port *port)
{
	const struct st7032_settings *settings = panel_settings(port->bus->config);

	if (settings->power_delay_ms)
		bus_pause(port->bus, settings->power_delay_ms);
}

#define KEY(name, member) CHIP_KEY(name, as_integer, struct st7032_settings, member)

/* clang-format off */
static const struct config_key keys[] = {
	{ KEY("rows", cells.rows), "characters down", 1, 2, .default_value = 2 },
	{ KEY("bias", bias), "N, for a bias of 1/N", 4, 5, .default_value = 5, .allowed = BIT(4) | BIT(5) },
	{ KEY("ratio", ratio), "regulator or follower ratio", 0, 7, .default_value = 4 },
	{ KEY("booster", booster), "voltage multiplier; 0 is off", 0, 2, .default_value = 2, .allowed = BIT(0) | BIT(2) },
	{ KEY("settle-delay", power_delay_ms), "milliseconds after each power step", 0, 1000, .default_value = 200 },
	{ CHIP_KEY_CONTRAST(0x3f), .default_value = 0x23 },
	{ CHIP_KEY_ADDRESS, .default_value = 0x3e },
	{ 0 },
};

static const struct model models[] = {
	{ "cog1602b", BIT(BUS_I2C), { { "bias", 4 }, { "ratio", 1 }, { "contrast", 0x3a } } },
	{ "st7032", .buses = BIT(BUS_I2C) },
	{ 0 },
};
/* clang-format on */

const struct chip st7032_chip = {
	.name = "ST7032",
	.models = models,
	.keys = { cell_keys, keys },
	/* It needs 27 us for a byte. At 400 kHz only pairs are slow enough. */
	.bus = { .i2c = control_bytes_frame_in_pairs },
	.engine = &cell_engine,
	.operations =
		&(const struct cell_chip){
			.rom = rom,
			.synchronize = synchronize,
			.write = write_byte,
			.wait_for_clear = wait_for_clear,
			.set_contrast = set_contrast,
			.wait_for_power = wait_for_power,
		},
};
