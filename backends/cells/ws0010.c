/* SPDX-License-Identifier: MIT */
/* The WS0010 character OLED controller. It has the HD44780's pins and most of its instructions. */
#include "backends/cells/wiring.h"

enum { WS0010_CHARACTERS_AND_POWER = 0x17 };
enum { SYNC_STROBES = 5, CLEAR_US = 7000 };

/* The first of its four tables, which Function Set selects with its low bits clear. */
static const struct rom_run *rom(const struct panel_config *config)
{
	static const struct rom_run japanese[] = { ROM_JAPANESE, { 0 } };

	(void)config;
	return japanese;
}

static void wait_for_clear(struct cell_port *port)
{
	wiring_pause(port, CLEAR_US);
}

/*
 * In 4-bit mode, five strobes of 0 make the next one the low half of a byte. The first Function Set
 * then acts as Home, or in 8-bit mode as itself. Eight lines need two more to leave 4-bit mode.
 */
static void synchronize(struct cell_port *port, bool restart)
{
	wiring_start(port, restart);
	wait_for_clear(port);
	for (int i = 0; i < SYNC_STROBES; i++) {
		wiring_strobe(port, false, 0);
		wiring_wait_for_byte(port);
	}
	wiring_strobe(port, false, wiring_function(port));
	wait_for_clear(port);
	for (int i = wiring_has_eight_lines(port) ? 3 : 1; i; i--)
		wiring_write(port, false, wiring_function(port));
	wiring_write(port, false, WS0010_CHARACTERS_AND_POWER);
}

static const struct model models[] = {
	{ "ws0010", BIT(BUS_I2C) | BIT(BUS_6800), { { "reset-delay", 500 } } },
	{ 0 },
};

const struct chip ws0010_chip = {
	.name = "WS0010",
	.kind = KIND_OLED,
	.models = models,
	.keys = { cell_keys, backpack_keys, wiring_keys },
	.resolve = backpack_resolve,
	.advise = backpack_advise,
	.bus = { .pulse_ns = WIRING_PULSE_NS },
	.optional_pins = WIRING_OPTIONAL_PINS,
	.engine = &cell_engine,
	.operations =
		&(const struct cell_chip){
			.rom = rom,
			.synchronize = synchronize,
			.write = wiring_write,
			.wait_for_clear = wait_for_clear,
		},
};
