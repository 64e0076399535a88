/* SPDX-License-Identifier: MIT */
#include "daemon/config/keys.h"

#include <limits.h>

#include "daemon/config/key_names.h"
#include "protocol/command.h"
#include "protocol/common/words.h"

const char *const section_names[] = { "panel",	 "gpio",  "backlight", "listen",  "service", "idle",
				      "lcdproc", "layer", "button",    "encoder", "evdev",   NULL };

static const char *const rotations[] = { "0", "90", "180", "270", NULL };
static const char *const mirrors[] = { "no", "x", "y", NULL };
static const char *const encodings[] = { "gbk", "utf-8", NULL };
static const char *const exits[] = { "keep", "clear", "sleep", "message", NULL };
static const char *const actions[] = { "event", "page", "wake", NULL };
static const char *const pulls[] = { "up", "down", "none", NULL };

#define KEY(type, key_name, parser, member)                                             \
	.name = (key_name), .parse = (parser), .offset = offsetof(struct type, member), \
	.size = sizeof(((struct type *)0)->member)
#define PANEL(name, parser, member) KEY(config, name, parser, member)
#define PIN(name, pin) KEY(config, name, as_line, panel.lines[pin])
#define LIGHT(name, parser, member) KEY(config, name, parser, member)
#define LISTEN(name, parser, member) KEY(listen_config, name, parser, member)
#define SERVICE(name, parser, member) KEY(config, name, parser, member)
#define LAYER(name, parser, member) KEY(layer_config, name, parser, member)
#define IDLE(name, parser, member) KEY(config, name, parser, idle.member)
#define LCDPROC(name, parser, member) KEY(config, name, parser, lcdproc.member)
#define BUTTON(name, parser, member) KEY(input_config, name, parser, member)
#define ENCODER(name, parser, member) KEY(input_config, name, parser, member)
#define EVDEV(name, parser, member) KEY(input_config, name, parser, member)

/* clang-format off */
static const struct config_key panel_keys[] = {
	{ PANEL("model", as_string, panel.model), "the module, or the bare controller" },
	{ PANEL("bus", as_choice, panel.bus), "how it is attached", .choices = bus_names },
	{ PANEL("device", as_string, panel.device), "the spidev, i2c-dev, serial or framebuffer node" },
	{ PANEL("speed", as_integer, panel.speed), "SPI clock in Hz, or baud rate", 1, INT_MAX },
	{ PANEL("rotate", as_choice, panel.quarter_turns), "degrees clockwise", .choices = rotations },
	{ PANEL("mirror", as_choice, panel.mirror), "the axis to reverse", .choices = mirrors },
	{ PANEL("max-fps", as_integer, max_fps), "flushes a second at most", 1, 1000 },
	{ PANEL("refresh", as_integer, refresh_seconds), "seconds between rewrites; 0 is never", 0, 86400 },
	{ 0 },
};

static const struct config_key gpio_keys[] = {
	{ KEY(config, "chip", as_string, panel.gpio_chip), "name, path or label" },
	{ PIN("dc", PIN_DC), "A0, also called RS" },
	{ PIN("reset", PIN_RESET), "RES" },
	{ PIN("cs", PIN_CS), "chip select" },
	{ PIN("sclk", PIN_SCLK), "clock, on spi-gpio" },
	{ PIN("mosi", PIN_MOSI), "data, on spi-gpio" },
	{ PIN("e", PIN_E), "enable, on 6800" },
	{ PIN("rw", PIN_RW), "read or write, on 6800" },
	{ PIN("wr", PIN_WR), "write strobe, on 8080" },
	{ PIN("rd", PIN_RD), "read strobe, on 8080" },
	{ "data", as_data_lines, offsetof(struct config, panel.lines[PIN_D0]),
	  (size_t)8 * PANEL_NAME_SIZE, .help = "lines for D0 to D7, or D4 to D7", 1, 8 },
	{ 0 },
};

static const struct config_key backlight_keys[] = {
	{ LIGHT("level", as_integer, backlight), "at start and after a reset", 0, BACKLIGHT_MAX },
	{ LIGHT("line", as_line, panel.backlight.line), "a GPIO line that switches it" },
	{ LIGHT("chip", as_string, panel.backlight.chip), "that line's chip" },
	{ LIGHT("pwm", as_string, panel.backlight.pwm), "a PWM chip, such as pwmchip0" },
	{ LIGHT("channel", as_integer, panel.backlight.channel), "of that PWM chip", 0, 1023 },
	{ LIGHT("period", as_integer, panel.backlight.period_ns), "in nanoseconds", 100, 1000000000 },
	{ LIGHT("device", as_string, panel.backlight.device), "of the backlight or LED class" },
	{ LIGHT("active-low", as_boolean, panel.backlight.active_low), "low is bright" },
	{ 0 },
};

static const struct config_key listen_keys[] = {
	{ LISTEN("socket", as_string, socket), "path of a Unix socket" },
	{ LISTEN("tcp", as_ports, tcp), "ADDRESS:PORT, ...", 1, CONFIG_MAX_TCP },
	{ LISTEN("pty", as_string, pty), "path of a link to a pseudo-terminal" },
	{ LISTEN("uart", as_string, uart), "a serial port on which to be a module" },
	{ LISTEN("baud", as_integer, baud), "that port's rate at start", 1, INT_MAX },
	{ LISTEN("encoding", as_choice, utf8), "of text in 9251 frames", .choices = encodings },
	{ LISTEN("group", as_string, group_name), "may use the socket and the pty" },
	{ LISTEN("allow", as_networks, access.allow), "networks that may use TCP", 1, CONFIG_MAX_NETWORKS },
	{ LISTEN("remote-keys", as_boolean, remote_keys), "clients on TCP may press and follow keys" },
	{ LISTEN("token-file", as_string, token_file), "holds the token for TCP" },
	{ LISTEN("token-credential", as_string, token_credential), "a systemd credential that does" },
	{ 0 },
};

static const struct config_key service_keys[] = {
	{ SERVICE("state", as_string, state), "the file that keeps the picture, or none" },
	{ SERVICE("fonts", as_string, fonts), "a folder of your own fonts" },
	{ SERVICE("on-exit", as_choice, on_exit), "what the glass is left with", .choices = exits },
	{ SERVICE("exit-message", as_string, exit_message), "for on-exit = message" },
	{ 0 },
};

static const struct config_key idle_keys[] = {
	{ IDLE("dim", as_seconds, dim_ms), "seconds without a key or an alert; 0 is never" },
	{ IDLE("dim-level", as_integer, dim_level), "the backlight from then on", 0, BACKLIGHT_MAX },
	{ IDLE("sleep", as_seconds, sleep_ms), "seconds without a key or an alert; 0 is never" },
	{ IDLE("drawing-wakes", as_boolean, drawing_wakes), "what clients draw counts as a key does" },
	{ IDLE("shift", as_seconds, shift_ms), "seconds between moves of one dot; 0 is never" },
	{ 0 },
};

static const struct config_key lcdproc_keys[] = {
	{ LCDPROC("tcp", as_ports, listen.tcp), "ADDRESS:PORT, ...", 1, CONFIG_MAX_TCP },
	{ LCDPROC("allow", as_networks, listen.access.allow), "networks that may connect", 1, CONFIG_MAX_NETWORKS },
	{ LCDPROC("layer", as_string, layer), "a declared layer that holds its screens" },
	{ LCDPROC("heartbeat", as_flag_or_open, heartbeat), "the pulsing heart: yes, no, open" },
	{ LCDPROC("backlight", as_flag_or_open, backlight), "the light under a screen: yes, no, open" },
	{ LCDPROC("dwell", as_seconds, dwell_ms), "seconds of a screen's turn" },
	{ LCDPROC("rotate", as_boolean, rotate), "screens take turns by themselves" },
	{ LCDPROC("columns", as_integer, columns), "characters across its screens", 1, LIMIT_SIDE / CELL_WIDTH },
	{ LCDPROC("rows", as_integer, rows), "characters down its screens", 1, LIMIT_SIDE / CELL_HEIGHT },
	{ LCDPROC("encoding", as_encoding, encoding), "of text that is not UTF-8, such as cp1251" },
	{ 0 },
};

static const struct config_key layer_keys[] = {
	{ LAYER("at", as_pair, at), "X,Y" },
	{ LAYER("size", as_pair, size), "WxH", 1 },
	{ LAYER("z", as_integer, z), "higher lies above", -LIMIT_Z, LIMIT_Z },
	{ LAYER("transparent", as_boolean, transparent), "light dots show what lies below" },
	{ LAYER("dwell", as_seconds, dwell_ms), "seconds on show, as a page" },
	{ 0 },
};

static const struct config_key button_keys[] = {
	{ BUTTON("line", as_line, lines[0]), "its GPIO line" },
	{ BUTTON("chip", as_string, chip), "that line's chip" },
	{ BUTTON("key", as_key_name, key), "up, down, left, right, enter, escape or another key" },
	{ BUTTON("long-key", as_key_name, long_key), "the key for a long press" },
	{ BUTTON("action", as_choice, action), "what a press does, with no key", .choices = actions },
	{ BUTTON("pull", as_choice, pull), "the line's bias", .choices = pulls },
	{ BUTTON("active-low", as_boolean, active_low), "low is pressed" },
	{ BUTTON("debounce", as_integer, debounce_ms), "milliseconds of calm", 0, 1000 },
	{ 0 },
};

static const struct config_key encoder_keys[] = {
	{ ENCODER("lines", as_lines, lines), "its two GPIO lines, A and B", 2, 2 },
	{ ENCODER("chip", as_string, chip), "their chip" },
	{ ENCODER("pull", as_choice, pull), "their bias", .choices = pulls },
	{ ENCODER("steps", as_integer, steps), "edges from one click to the next", 1, 4 },
	{ ENCODER("clockwise", as_key_name, clockwise_key), "the key for a click that way" },
	{ ENCODER("anticlockwise", as_key_name, anticlockwise_key), "and for one the other way" },
	{ 0 },
};

static const struct config_key evdev_keys[] = {
	{ EVDEV("device", as_string, device), "the path or the name of an input device" },
	{ EVDEV("exclusive", as_boolean, exclusive), "keep its keys from other programs" },
	{ EVDEV("long-key", as_key_name, long_key), "the key for a long press of its enter" },
	{ EVDEV("clockwise", as_key_name, clockwise_key), "the key for a step up of its axis" },
	{ EVDEV("anticlockwise", as_key_name, anticlockwise_key), "and for a step down" },
	{ 0 },
};
/* clang-format on */

static const struct config_key *const section_keys[SECTION_COUNT] = {
	[SECTION_PANEL] = panel_keys,	      [SECTION_GPIO] = gpio_keys,
	[SECTION_BACKLIGHT] = backlight_keys, [SECTION_LISTEN] = listen_keys,
	[SECTION_SERVICE] = service_keys,     [SECTION_IDLE] = idle_keys,
	[SECTION_LCDPROC] = lcdproc_keys,     [SECTION_LAYER] = layer_keys,
	[SECTION_BUTTON] = button_keys,	      [SECTION_ENCODER] = encoder_keys,
	[SECTION_EVDEV] = evdev_keys,
};

/* Counts through a section's keys, which in [panel] end with the chips'. NULL past the last. */
static const struct config_key *key_at(enum section section, const struct chip_options *options,
				       int index)
{
	for (const struct config_key *key = section_keys[section]; key->name; key++)
		if (index-- == 0)
			return key;
	return section == SECTION_PANEL && index < options->count ? &options->list[index].key
								  : NULL;
}

static bool takes_keys_of(enum section section, enum section owner)
{
	return owner == section || (owner == SECTION_LISTEN && section == SECTION_LAYER);
}

static int reject_key(enum section section, const struct chip_options *options, const char *name,
		      struct problem *problem)
{
	const char *meant = key_find_synonym(section_names[section], name);
	struct guess guess = { .word = name };
	const struct config_key *key;

	if (section == SECTION_PANEL && key_names_whole_size(name))
		return FAIL(problem, EINVAL,
			    "unknown key '%s' in [panel]; give 'width' and 'height' in dots, or "
			    "'columns' and 'rows' for a character panel",
			    name);
	if (meant)
		return FAIL(problem, EINVAL, "unknown key '%.64s' in [%s]; did you mean '%s'?",
			    name, section_names[section], meant);
	for (int owner = 0; owner < SECTION_COUNT; owner++) {
		for (int i = 0; (key = key_at(owner, options, i)); i++) {
			if (key_name_matches(key->name, name))
				return FAIL(problem, EINVAL, "'%s' belongs in [%s], not in [%s]",
					    key->name, section_names[owner],
					    section_names[section]);
			if (takes_keys_of(section, owner))
				guess_consider(&guess, key->name);
		}
	}
	problem_describe(problem, "unknown key '%.64s' in [%s]%s", name, section_names[section],
			 guess.best ? "" : "; lcdmuxd --list-keys shows all");
	guess_offer(&guess, problem);
	return -EINVAL;
}

static bool find_in_table(const struct config_key *key, void *target, const char *name,
			  struct key_match *match)
{
	for (; key->name; key++) {
		if (key_name_matches(key->name, name)) {
			*match = (struct key_match){ key, (char *)target + key->offset };
			return true;
		}
	}
	return false;
}

int key_find(enum section section, void *target, struct chip_options *options, const char *name,
	     struct key_match *match, struct problem *problem)
{
	if (find_in_table(section_keys[section], target, name, match))
		return 0;
	if (section == SECTION_LAYER &&
	    find_in_table(listen_keys, &((struct layer_config *)target)->listen, name, match))
		return 0;
	for (int i = 0; section == SECTION_PANEL && i < options->count; i++) {
		struct chip_option *option = &options->list[i];

		if (key_name_matches(option->key.name, name)) {
			option->given = true;
			/* Only the chip, once it is known, can say what the range is. */
			if (option->key.parse == as_integer) {
				option->key.min = INT_MIN;
				option->key.max = INT_MAX;
			}
			*match = (struct key_match){ &option->key, &option->value };
			return 0;
		}
	}
	return reject_key(section, options, name, problem);
}

static void print_key(FILE *output, const struct config_key *key)
{
	char values[96] = "";

	for (int item = 0; key->choices && key->choices[item]; item++)
		words_list(values, sizeof(values), key->choices[item]);
	if (key->parse == as_boolean)
		snprintf(values, sizeof(values), "yes, no");
	if (key->parse == as_integer && key->max != INT_MAX)
		snprintf(values, sizeof(values), "%d to %d", key->min, key->max);
	fprintf(output, "  %-17s %s%s%s\n", key->name, key->help, values[0] ? ": " : "", values);
}

void keys_print(FILE *output)
{
	const struct config_key *key;
	struct chip_options options;

	chip_options_init(&options);
	for (int section = 0; section < SECTION_COUNT; section++) {
		fprintf(output, "%s[%s%s]%s\n", section ? "\n" : "", section_names[section],
			section >= SECTION_LAYER ? " NAME" : "",
			section == SECTION_LAYER ? ", which also has the keys of [listen]" : "");
		for (int i = 0; (key = key_at(section, &options, i)); i++)
			print_key(output, key);
	}
}
