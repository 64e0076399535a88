/* SPDX-License-Identifier: MIT */
/* The HD44780 character controller and its clones. */
#include "backends/cells/wiring.h"

enum { ANY_COMMAND_US = 4100, SECOND_SYNC_US = 100, CLEAR_US = 3000 };

enum rom_code { ROM_CODE_A00, ROM_CODE_A02 };

struct hd44780_settings {
	struct wiring_settings wiring;
	int rom; /* enum rom_code */
};

static const struct rom_run rom_a00[] = {
	ROM_JAPANESE,	     { 0xe0, U"αäβεµσρ" }, { 0xe8, U"√" }, { 0xec, U"¢" }, { 0xee, U"ñö" },
	{ 0xf2, U"θ∞ΩüΣπ" }, { 0xfd, U"÷" },	   { 0xff, U"█" }, { 0 },
};

static const struct rom_run rom_a02[] = {
	ROM_ASCII_TO_BRACKET,
	ROM_ASCII_FROM_BRACKET,
	{ 0x5c, U"\\" },
	{ 0x7e, U"~" },
	{ 0xa1, U"¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿" },
	{ 0xc0, U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ 0xe0, U"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ" },
	{ 0x80, U"БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ 0x90, U"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩" },
	{ 0x10, U"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" },
	{ 0 },
};

static const struct rom_run *rom(const struct panel_config *config)
{
	const struct hd44780_settings *settings = panel_settings(config);

	return settings->rom == ROM_CODE_A02 ? rom_a02 : rom_a00;
}

/*
 * There is no reset pin, and the chip may be in 4-bit or 8-bit mode, or half-way through a byte.
 * Three Function Set commands for 8 bits synchronize it from any of these states. The first may
 * complete an arbitrary command, as may the fall of an E that was left high, so both are followed
 * by the longest wait.
 */
static void synchronize(struct cell_port *port, bool restart)
{
	const uint8_t function = cells_function(port->settings);

	wiring_start(port, restart);
	wiring_pause(port, ANY_COMMAND_US);
	wiring_strobe(port, false, function);
	wiring_pause(port, ANY_COMMAND_US);
	wiring_strobe(port, false, function);
	wiring_pause(port, SECOND_SYNC_US);
	wiring_strobe(port, false, function);
	wiring_wait_for_byte(port);
	if (!wiring_has_eight_lines(port)) {
		wiring_strobe(port, false, wiring_function(port));
		wiring_wait_for_byte(port);
	}
	wiring_write(port, false, wiring_function(port));
}

static void wait_for_clear(struct cell_port *port)
{
	wiring_pause(port, CLEAR_US);
}

static const char *const rom_names[] = { "a00", "a02", NULL };

static const struct config_key keys[] = {
	{ CHIP_KEY("rom", as_choice, struct hd44780_settings, rom), "the character set in the chip",
	  .choices = rom_names, .default_value = ROM_CODE_A00 },
	{ 0 },
};

static const struct model models[] = {
	{ "hd44780", .buses = BIT(BUS_I2C) | BIT(BUS_6800) },
	{ 0 },
};

const struct chip hd44780_chip = {
	.name = "HD44780",
	.models = models,
	.keys = { cell_keys, keys, backpack_keys, wiring_keys },
	.resolve = backpack_resolve,
	.advise = backpack_advise,
	.bus = { .pulse_ns = WIRING_PULSE_NS },
	.backlight_buses = BIT(BUS_I2C),
	.optional_pins = WIRING_OPTIONAL_PINS,
	.engine = &cell_engine,
	.operations =
		&(const struct cell_chip){
			.rom = rom,
			.synchronize = synchronize,
			.write = wiring_write,
			.wait_for_clear = wait_for_clear,
			.set_light = wiring_set_light,
		},
};
