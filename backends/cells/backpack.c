/* SPDX-License-Identifier: MIT */
#include "backends/cells/backpack.h"

#include "protocol/common/words.h"

enum backpack_signal {
	BACKPACK_RS,
	BACKPACK_RW,
	BACKPACK_E,
	BACKPACK_LIGHT,
	BACKPACK_D4, /* and the three after it */
	BACKPACK_SIGNALS = 8,
};

enum expander_kind { PCF8574, MCP23008, MCP23017 };
enum { PORT_A, PORT_B };

/* The MCP23008's registers. The MCP23017 has a pair for each, from twice the number. */
enum { MCP_DIRECTION = 0x00, MCP_CONFIGURATION = 0x05, MCP_PINS = 0x09 };
enum { MCP_KEEP_REGISTER = 0x20 };

/* Adafruit's plate has a light of three colours, on while low: B0, and these of port A. */
enum { PLATE_RED_AND_GREEN = 0xc0 };

enum { USUAL_CLOCK_HZ = 100000, CLOCKS_PER_BYTE = 9 };

/* With the address and the wiring of the usual board. */
static const struct expander {
	int ports;
	int address;
	unsigned int pins; /* a hexadecimal digit for each signal, from D7 down to RS */
} expanders[] = {
	[PCF8574] = { 1, 0x27, 0x76543210 },
	[MCP23008] = { 1, 0x20, 0x65437201 },
	[MCP23017] = { 2, 0x20, 0x12340567 },
};

static const char *const expander_names[] = { "pcf8574", "mcp23008", "mcp23017", NULL };
static const char *const port_names[] = { "a", "b", NULL };
static const char *const signal_names[] = { "rs", "rw", "e",  "backlight", "d4",
					    "d5", "d6", "d7", NULL };

/* Every signal once, in the order of the pins. */
static int as_pin_order(const struct config_key *key, const char *value, void *place,
			struct problem *problem)
{
	unsigned int seen = 0, places = 0;
	struct value_list list;

	if (value_list_split(key, value, &list, problem))
		return -EINVAL;
	for (int i = 0; i < list.count; i++) {
		int choice;

		if (words_choice(list.items[i], key->choices, &choice, problem))
			return -EINVAL;
		if (seen & BIT(choice))
			return FAIL(problem, EINVAL, "'%s' is there twice; name each once",
				    key->choices[choice]);
		seen |= BIT(choice);
		places |= (unsigned int)i << 4 * choice;
	}
	*(int *)place = (int)places;
	return 0;
}

#define KEY(name, parser, member) \
	.default_value = PANEL_UNSET, CHIP_KEY(name, parser, struct backpack_settings, member)

/* clang-format off */
const struct config_key backpack_keys[] = {
	{ KEY("backpack", as_choice, expander), "the chip on a backpack", .choices = expander_names },
	{ KEY("backpack-pins", as_pin_order, pins), "what its pins 0 to 7 drive", BACKPACK_SIGNALS,
	  BACKPACK_SIGNALS, signal_names },
	{ KEY("backpack-port", as_choice, port), "the port of those pins on an MCP23017", .choices = port_names },
	{ KEY("i2c-clock", as_integer, clock_hz), "Hz, if the device tree does not say", 1000, 3400000 },
	{ CHIP_KEY_ADDRESS, .default_value = PANEL_UNSET },
	{ 0 },
};
/* clang-format on */

static const struct expander *expander_of(const struct backpack_settings *settings)
{
	return &expanders[settings->expander == PANEL_UNSET ? PCF8574 : settings->expander];
}

int backpack_resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	struct backpack_settings *settings = (void *)config->settings;

	*bad_field = &settings->expander;
	if (settings->expander != PANEL_UNSET && config->bus == BUS_6800)
		return FAIL(problem, EINVAL,
			    "a backpack is on bus i2c; use that, or remove this key");
	*bad_field = &settings->port;
	if (settings->port != PANEL_UNSET && settings->expander != MCP23017)
		return FAIL(problem, EINVAL, "only backpack = mcp23017 has two ports");
	if (settings->port == PANEL_UNSET)
		settings->port = settings->expander == MCP23017 ? PORT_B : PORT_A;
	if (config->address == PANEL_UNSET)
		config->address = expander_of(settings)->address;
	return 0;
}

/* An MCP acknowledges what is meant for a PCF8574, so its address is the only sign of it. */
const char *backpack_advise(const struct panel_config *config)
{
	const struct backpack_settings *settings = panel_settings(config);

	if (config->bus != BUS_I2C || settings->expander != PANEL_UNSET ||
	    config->address < expanders[MCP23008].address ||
	    config->address >= expanders[PCF8574].address)
		return NULL;
	return "a backpack at this address often has an MCP23008 or an MCP23017, and then shows "
	       "nothing; read its chip, and set backpack = mcp23008, mcp23017 or pcf8574";
}

static bool is_plate(const struct backpack_settings *settings)
{
	return settings->port == PORT_B && settings->pins == PANEL_UNSET;
}

/* active-low is about the backpack's pin, unless [backlight] names something else. */
static bool light_level(const struct cell_port *port)
{
	const struct panel_config *config = port->bus->config;
	const bool active_low = config->backlight.active_low && !panel_has_backlight(config);

	return port->backlight_on != (active_low || is_plate(panel_settings(config)));
}

/* Port A of an MCP23017 is usually wired as an MCP23008 is. */
static unsigned int pin_numbers(const struct backpack_settings *settings)
{
	if (settings->pins != PANEL_UNSET)
		return settings->pins;
	if (settings->expander == MCP23017 && !is_plate(settings))
		return expanders[MCP23008].pins;
	return expander_of(settings)->pins;
}

/* Takes BIT(enum backpack_signal) for each of E and the data lines that is to be high. */
static void set_pins(struct cell_port *port, unsigned int signals)
{
	const struct backpack_settings *settings = panel_settings(port->bus->config);
	const unsigned int places = pin_numbers(settings);
	uint8_t levels[2] = { 0 };

	signals |= port->is_data << BACKPACK_RS | light_level(port) << BACKPACK_LIGHT;
	for (int signal = 0; signal < BACKPACK_SIGNALS; signal++)
		levels[settings->port] |= (signals >> signal & 1) << (places >> 4 * signal & 7);
	if (is_plate(settings) && light_level(port))
		levels[PORT_A] = PLATE_RED_AND_GREEN;
	bus_write(port->bus, true, levels, expander_of(settings)->ports);
}

void backpack_idle(struct cell_port *port)
{
	set_pins(port, 0);
}

/*
 * Once told not to advance its register number, an MCP takes a stream of levels as a PCF8574 does.
 * The pins get their levels before they become outputs.
 */
static void start_mcp(struct cell_port *port, const struct backpack_settings *settings)
{
	const int ports = expander_of(settings)->ports;
	uint8_t inputs[2] = { is_plate(settings) ? (uint8_t)~PLATE_RED_AND_GREEN : 0xff, 0xff };
	struct bus *bus = port->bus;

	/* An MCP23017 can be left with each port numbered as an MCP23008's. This undoes that. */
	if (settings->expander == MCP23017) {
		bus_select_registers(bus, MCP_CONFIGURATION, 1);
		BUS_COMMANDS(bus, 0);
	}
	bus_select_registers(bus, MCP_CONFIGURATION * ports, 1);
	BUS_COMMANDS(bus, MCP_KEEP_REGISTER);
	bus_select_registers(bus, MCP_PINS * ports, ports);
	backpack_idle(port);
	inputs[settings->port] = 0;
	bus_select_registers(bus, MCP_DIRECTION * ports, ports);
	bus_write(bus, false, inputs, ports);
	bus_select_registers(bus, MCP_PINS * ports, ports);
}

void backpack_start(struct cell_port *port)
{
	const struct backpack_settings *settings = panel_settings(port->bus->config);

	if (expander_of(settings) == &expanders[PCF8574])
		backpack_idle(port);
	else
		start_mcp(port, settings);
}

/* RS must be steady before E rises, but the data only as it falls. */
void backpack_strobe(struct cell_port *port, bool is_data, uint8_t nibble)
{
	if (port->is_data != is_data) {
		port->is_data = is_data;
		backpack_idle(port);
	}
	set_pins(port, nibble << BACKPACK_D4 | BIT(BACKPACK_E));
	set_pins(port, nibble << BACKPACK_D4);
}

/* The write that raises E takes time too, and at 100 kHz that is usually all that is needed. */
void backpack_wait(struct cell_port *port, int microseconds)
{
	const struct backpack_settings *settings = panel_settings(port->bus->config);
	const int64_t hz = settings->clock_hz != PANEL_UNSET ? settings->clock_hz
			   : port->bus->clock_hz	     ? port->bus->clock_hz
							     : USUAL_CLOCK_HZ;
	const int64_t clocks = (int64_t)CLOCKS_PER_BYTE * expander_of(settings)->ports;

	for (int writes = 1; writes * clocks * 1000000 < microseconds * hz; writes++)
		backpack_idle(port);
}
