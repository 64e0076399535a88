/* SPDX-License-Identifier: MIT */
/* The PCD8544 controller of the Nokia 5110's LCD. */
#include "backends/paged/paged.h"

enum {
	PCD8544_FUNCTION = 0x20, /* | the two below; the chip rests in the basic set */
	PCD8544_EXTENDED_SET = 0x01,
	PCD8544_POWER_DOWN = 0x04,

	/* In the basic set */
	PCD8544_BLANK = 0x08,
	PCD8544_POSITIVE = 0x0c,
	PCD8544_NEGATIVE = 0x0d,

	/* In the extended set */
	PCD8544_LEAST_SLOPE = 0x04, /* a steeper one would raise the voltage in the cold */
	PCD8544_BIAS = 0x10,	    /* | 11 - N, for a bias of 1/N */
	PCD8544_VOLTAGE = 0x80,	    /* | 7 bits, for 3.06 V and 0.06 V a step */

	/*
	 * 8.46 V, of the 8.5 V that the chip stands. It is the range of the contrast key, to which
	 * panel_contrast() holds every level. A column, should noise turn it into a voltage, is
	 * lower.
	 */
	MAX_VOLTAGE = 0x5a,

	COLUMNS = 84,
	PAGES = 6,
};

struct pcd8544_settings {
	struct paged_settings paged;
	int bias;
};

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	if (config->bus == BUS_VIRTUAL || config->lines[PIN_RESET][0])
		return 0;
	*bad_field = config->model;
	return FAIL(problem, EINVAL,
		    "pcd8544 needs reset in [gpio], since it has no reset command and may be "
		    "damaged without a pulse on RST");
}

static uint8_t function(struct paged_registers common)
{
	return PCD8544_FUNCTION | (common.asleep ? PCD8544_POWER_DOWN : 0);
}

static uint8_t display_mode(struct paged_registers common)
{
	if (common.asleep)
		return PCD8544_BLANK;
	return common.polarity == PAGED_NEGATIVE ? PCD8544_NEGATIVE : PCD8544_POSITIVE;
}

static void configure(struct bus *bus, struct paged_registers common)
{
	const struct pcd8544_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, function(common) | PCD8544_EXTENDED_SET,
		     PCD8544_VOLTAGE | common.contrast, PCD8544_LEAST_SLOPE,
		     PCD8544_BIAS | (11 - settings->bias), function(common));
}

static void update(struct bus *bus, struct paged_registers before, struct paged_registers after)
{
	if (after.contrast != before.contrast)
		configure(bus, after);
	if (after.polarity != before.polarity)
		BUS_COMMANDS(bus, display_mode(after));
}

static void set_asleep(struct bus *bus, struct paged_registers common, bool was_asleep)
{
	(void)was_asleep;
	BUS_COMMANDS(bus, display_mode(common), function(common));
}

/* clang-format off */
static const struct config_key keys[] = {
	{ CHIP_KEY_WIDTH(1, COLUMNS), .default_value = COLUMNS },
	{ CHIP_KEY_HEIGHT(1, 8 * PAGES), .default_value = 8 * PAGES },
	{ CHIP_KEY_RESET_DELAY, .default_value = 5 },
	{ CHIP_KEY_CONTRAST(MAX_VOLTAGE), .default_value = 0x3c },
	{ CHIP_KEY("bias", as_integer, struct pcd8544_settings, bias), "N, for a bias of 1/N", 4, 11,
	  .default_value = 7 },
	{ 0 },
};
/* clang-format on */

static const struct model models[] = {
	{ "pcd8544", .buses = BIT(BUS_SPI) | BIT(BUS_SPI_GPIO) },
	{ 0 },
};

const struct chip pcd8544_chip = {
	.name = "PCD8544",
	.models = models,
	.keys = { keys },
	.resolve = resolve,
	.bus = { .default_speed = 4000000, .max_spi_hz = 4000000, .pulse_ns = 125 },
	.engine = &paged_engine,
	.operations =
		&(const struct paged_chip){
			.layout = { COLUMNS, PAGES, .linear = true },
			.start = bus_reset,
			.configure = configure,
			.update = update,
			.set_asleep = set_asleep,
		},
};
