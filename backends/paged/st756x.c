/* SPDX-License-Identifier: MIT */
/* The ST7565R, ST7567A and UC1701 graphic controllers. */
#include "backends/bus/control_bytes.h"
#include "backends/paged/paged.h"

enum {
	ST756X_RATIO = 0x20, /* | 3 bits */
	ST756X_POWER = 0x28, /* | the three below */
	ST756X_POWER_BOOSTER = 0x04,
	ST756X_POWER_REGULATOR = 0x02,
	ST756X_POWER_FOLLOWER = 0x01,
	ST756X_BIAS_NINTH = 0xa2,
	ST756X_BIAS_SEVENTH = 0xa3,
	ST7565R_INDICATOR_OFF = 0xac,
	ST7565R_INDICATOR_ON = 0xad, /* then 2 bits */
	ST756X_RESET = 0xe2,
	ST756X_BOOSTER_RATIO = 0xf8, /* then 2 bits */

	COLUMNS = 132,
	PAGES = 9, /* the last is for icons */
};

struct st756x_settings {
	struct paged_settings paged;
	int bias, ratio, booster, power_delay_ms;
};

static uint8_t power_command(const struct bus *bus, uint8_t circuits)
{
	const struct st756x_settings *settings = panel_settings(bus->config);

	return ST756X_POWER | (settings->booster ? ST756X_POWER_BOOSTER : 0) | circuits;
}

static void start(struct bus *bus)
{
	static const uint8_t steps[] = { 0, ST756X_POWER_REGULATOR,
					 ST756X_POWER_REGULATOR | ST756X_POWER_FOLLOWER };
	const struct st756x_settings *settings = panel_settings(bus->config);

	bus_reset(bus);
	/* With no reset line the display may be on, and the software reset would flash it. */
	if (!(bus->wired_pins & BIT(PIN_RESET)))
		BUS_COMMANDS(bus, PAGED_NOP, PAGED_DISPLAY_OFF, PAGED_SHOW_RAM);
	BUS_COMMANDS(bus, ST756X_RESET);
	bus_pause(bus, settings->power_delay_ms);
	for (size_t i = 0; i < COUNT_OF(steps); i++) {
		BUS_COMMANDS(bus, power_command(bus, steps[i]));
		bus_pause(bus, settings->power_delay_ms);
	}
}

/* If noise has started a two-byte command, the NOP serves as its argument. */
static void resync(struct bus *bus)
{
	BUS_COMMANDS(bus, PAGED_NOP,
		     power_command(bus, ST756X_POWER_REGULATOR | ST756X_POWER_FOLLOWER));
}

static void configure(struct bus *bus, struct paged_registers common)
{
	static const uint8_t booster_codes[] = { [4] = 0, [5] = 1, [6] = 3 };
	const struct st756x_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, ST756X_RATIO | settings->ratio, PAGED_CONTRAST, common.contrast,
		     settings->bias == 7 ? ST756X_BIAS_SEVENTH : ST756X_BIAS_NINTH, common.com,
		     common.seg, common.start_line, common.polarity, ST756X_BOOSTER_RATIO,
		     booster_codes[settings->booster]);
}

/* All dots on, with the display off, is sleep. */
static void st7567a_set_asleep(struct bus *bus, struct paged_registers common, bool was_asleep)
{
	(void)was_asleep;
	if (common.asleep)
		BUS_COMMANDS(bus, PAGED_DISPLAY_OFF, PAGED_ALL_DOTS_ON);
	else
		BUS_COMMANDS(bus, PAGED_SHOW_RAM, PAGED_DISPLAY_ON);
}

/*
 * The datasheet gives INDICATOR_OFF both with and without an argument. Where it takes none, the 00
 * sets the column.
 */
static void st7565r_set_asleep(struct bus *bus, struct paged_registers common, bool was_asleep)
{
	if (common.asleep)
		BUS_COMMANDS(bus, ST7565R_INDICATOR_OFF, 0, PAGED_DISPLAY_OFF, PAGED_ALL_DOTS_ON);
	else if (was_asleep)
		BUS_COMMANDS(bus, PAGED_SHOW_RAM, ST7565R_INDICATOR_ON, 0, PAGED_DISPLAY_ON);
	else
		BUS_COMMANDS(bus, PAGED_SHOW_RAM, PAGED_DISPLAY_ON);
}

#define BUSES (BIT(BUS_SPI) | BIT(BUS_SPI_GPIO) | BIT(BUS_6800) | BIT(BUS_8080))
#define KEY(name, member) CHIP_KEY(name, as_integer, struct st756x_settings, member)
#define BOOSTER_KEY(max) \
	KEY("booster", booster), "voltage multiplier; 0 is off", 0, max, .default_value = 4

/* clang-format off */
static const struct config_key st756x_keys[] = {
	{ KEY("bias", bias), "N, for a bias of 1/N", 7, 9, .default_value = 9, .allowed = BIT(7) | BIT(9) },
	{ KEY("ratio", ratio), "regulator or follower ratio", 0, 7, .default_value = 4 },
	{ KEY("settle-delay", power_delay_ms), "milliseconds after each power step", 0, 1000, .default_value = 5 },
	{ CHIP_KEY_CONTRAST(0x3f), .default_value = 0x20 },
	{ 0 },
};

static const struct config_key st7565r_keys[] = {
	{ BOOSTER_KEY(6), .allowed = BIT(0) | BIT(4) | BIT(5) | BIT(6) },
	{ 0 },
};

static const struct config_key st7567a_keys[] = {
	{ BOOSTER_KEY(5), .allowed = BIT(0) | BIT(4) | BIT(5) },
	{ CHIP_KEY_ADDRESS, .default_value = 0x3c },
	{ 0 },
};

static const struct config_key uc1701_keys[] = { { BOOSTER_KEY(4), .allowed = BIT(0) | BIT(4) }, { 0 } };

static const struct model st7565r_models[] = {
	{ "tm109", BUSES & ~BIT(BUS_8080),
	  { { "ratio", 3 }, { "contrast", 0x1f }, { "first-column", 1 }, { "start-line", 32 } } },
	{ "12864g", BUSES, { { "ratio", 5 }, { "contrast", 0x1a } } },
	{ "st7565r", .buses = BUSES },
	{ 0 },
};

static const struct model st7567a_models[] = {
	{ "tm550", BUSES | BIT(BUS_I2C), { { "height", 32 }, { "ratio", 3 }, { "contrast", 0x10 } } },
	{ "st7567a", .buses = BUSES | BIT(BUS_I2C) },
	{ 0 },
};

static const struct model uc1701_models[] = {
	{ "uc1701", BUSES, { { "ratio", 3 }, { "contrast", 0x27 } } },
	{ 0 },
};
/* clang-format on */

const struct chip st7565r_chip = {
	.name = "ST7565R",
	.models = st7565r_models,
	.keys = { paged_keys, paged_scroll_keys, st756x_keys, st7565r_keys },
	.bus = { .default_speed = 4000000, .max_spi_hz = 20000000, .pulse_ns = 140 },
	.engine = &paged_engine,
	.operations =
		&(const struct paged_chip){
			.layout = { .columns = COLUMNS, .pages = PAGES },
			.start = start,
			.resync = resync,
			.configure = configure,
			.update = paged_update,
			.set_asleep = st7565r_set_asleep,
		},
};

static const struct paged_chip st7567a_operations = {
	.layout = { .columns = COLUMNS, .pages = PAGES },
	.start = start,
	.resync = resync,
	.configure = configure,
	.update = paged_update,
	.set_asleep = st7567a_set_asleep,
};

const struct chip st7567a_chip = {
	.name = "ST7567A",
	.models = st7567a_models,
	.keys = { paged_keys, paged_scroll_keys, st756x_keys, st7567a_keys },
	.bus = { .default_speed = 4000000,
		 .max_spi_hz = 12500000,
		 .pulse_ns = 140,
		 .i2c = control_bytes_frame },
	.engine = &paged_engine,
	.operations = &st7567a_operations,
};

const struct chip uc1701_chip = {
	.name = "UC1701",
	.models = uc1701_models,
	.keys = { paged_keys, paged_scroll_keys, st756x_keys, uc1701_keys },
	.bus = { .default_speed = 4000000, .max_spi_hz = 10000000, .pulse_ns = 140 },
	.engine = &paged_engine,
	.operations = &st7567a_operations,
};
