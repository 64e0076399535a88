/* SPDX-License-Identifier: MIT */
#include "backends/resolve.h"

#include <stdio.h>

#include "backends/bus/uart.h"
#include "backends/chip.h"
#include "protocol/common/words.h"

enum { MIN_SPI_HZ = 1000, DEFAULT_PWM_PERIOD_NS = 1000000 };

static const char *const pin_names[PIN_COUNT] = {
	"data",	 "data", "data", "data", "data", "data", "data", "data", "dc",
	"reset", "cs",	 "sclk", "mosi", "e",	 "rw",	 "wr",	 "rd",
};

#define DATA_PINS 0xff
#define CONTROL_PINS (BIT(PIN_RESET) | BIT(PIN_CS))

static const struct {
	const char *device; /* an example; NULL where the bus has none */
	uint32_t required_pins, optional_pins;
} wirings[BUS_COUNT] = {
	[BUS_SPI] = { "/dev/spidev0.0", BIT(PIN_DC), CONTROL_PINS },
	[BUS_I2C] = { "/dev/i2c-1", 0, BIT(PIN_RESET) },
	[BUS_6800] = { NULL, DATA_PINS | BIT(PIN_DC) | BIT(PIN_E), CONTROL_PINS | BIT(PIN_RW) },
	[BUS_8080] = { NULL, DATA_PINS | BIT(PIN_DC) | BIT(PIN_WR), CONTROL_PINS | BIT(PIN_RD) },
	[BUS_SPI_GPIO] = { NULL, BIT(PIN_DC) | BIT(PIN_SCLK) | BIT(PIN_MOSI), CONTROL_PINS },
	[BUS_SERIAL] = { "/dev/ttyUSB0", 0, 0 },
	[BUS_FBDEV] = { "/dev/fb1", 0, 0 },
};

/* The state of one validation. */
struct validation {
	struct panel_config *config;
	const struct chip_options *options;
	const struct model *model;
	const void **bad_field;
	struct problem *problem;
};

#define REJECT(validation, member, ...) \
	(*(validation)->bad_field = (member), FAIL((validation)->problem, EINVAL, __VA_ARGS__))

static int *member_for(struct panel_config *config, const struct config_key *key)
{
	return (int *)(void *)((char *)config + key->offset);
}

void panel_config_init(struct panel_config *config)
{
	memset(config, 0, sizeof(*config));
	config->bus = config->speed = PANEL_UNSET;
	config->backlight.period_ns = DEFAULT_PWM_PERIOD_NS;
}

static int resolve_model(struct validation *validation)
{
	struct panel_config *config = validation->config;
	bool wired = config->bus == PANEL_UNSET ? config->device[0] : config->bus != BUS_VIRTUAL;

	if (!config->model[0] && wired)
		return REJECT(validation, config->device[0] ? (void *)config->device : &config->bus,
			      "a real panel needs a model in [panel]");
	*validation->bad_field = config->model;
	if (chip_find_model(config->model[0] ? config->model : "virtual", &config->chip,
			    &validation->model, validation->problem))
		return -EINVAL;
	strncpy(config->model, validation->model->name, sizeof(config->model) - 1);
	return 0;
}

static int resolve_bus(struct validation *validation)
{
	struct panel_config *config = validation->config;
	unsigned int buses = validation->model->buses;
	char list[64] = "";

	for (int bus = 0; bus < BUS_COUNT; bus++)
		if (bus == BUS_VIRTUAL || buses & BIT(bus))
			words_list(list, sizeof(list), bus_names[bus]);
	if (config->bus == PANEL_UNSET && __builtin_popcount(buses) > 1)
		return REJECT(validation, config->model, "%s needs a bus: one of %s", config->model,
			      list);
	if (config->bus == PANEL_UNSET)
		config->bus = __builtin_ctz(buses);
	if (config->bus != BUS_VIRTUAL && !(buses & BIT(config->bus)))
		return REJECT(validation, &config->bus, "%s has no %s bus; it has %s",
			      config->model, bus_names[config->bus], list);
	return 0;
}

static int reject_value(struct validation *validation, const int *value, unsigned int values)
{
	char list[32] = "", number[12];

	for (; values; values &= values - 1) {
		snprintf(number, sizeof(number), "%d", __builtin_ctz(values));
		words_list(list, sizeof(list), number);
	}
	return REJECT(validation, value, "%s takes one of %s, not %d", validation->config->model,
		      list, *value);
}

static bool is_size_key(const char *name)
{
	return !strcmp(name, "width") || !strcmp(name, "height") || !strcmp(name, "columns") ||
	       !strcmp(name, "rows");
}

static int apply_option(struct validation *validation, const struct chip_option *option)
{
	struct panel_config *config = validation->config;
	const struct config_key *key = chip_find_key(config->chip, option->key.name);
	const int *value = &option->value;
	const bool in_dots = chip_find_key(config->chip, "width");

	if (!key && is_size_key(option->key.name) &&
	    (in_dots || chip_find_key(config->chip, "rows")))
		return REJECT(validation, value, "%s has no such setting; give its size as %s",
			      config->model,
			      in_dots ? "width and height, in dots"
				      : "columns and rows, in characters");
	if (!key)
		return REJECT(validation, value,
			      "%s has no such setting; remove it, since its chip (%s) has "
			      "no use for it",
			      config->model, config->chip->name);
	if (key->allowed && ((unsigned int)*value >= 32 || !(key->allowed & BIT(*value))))
		return reject_value(validation, value, key->allowed);
	if (key->parse == as_integer && (*value < key->min || *value > key->max))
		return REJECT(validation, value, "%d is not between %d and %d on %s", *value,
			      key->min, key->max, config->model);
	*member_for(config, key) = *value;
	return 0;
}

/* A resolver blames a member of the configuration, but the file's line is known by the option. */
static int run_resolver(struct validation *validation, config_resolver *resolve)
{
	struct panel_config *config = validation->config;

	if (!resolve || resolve(config, validation->bad_field, validation->problem) == 0)
		return 0;
	for (int i = 0; validation->options && i < validation->options->count; i++) {
		const struct chip_option *option = &validation->options->list[i];
		const struct config_key *key = chip_find_key(config->chip, option->key.name);

		if (key && *validation->bad_field == member_for(config, key))
			*validation->bad_field = &option->value;
	}
	return -EINVAL;
}

static int resolve_settings(struct validation *validation)
{
	const struct chip *chip = validation->config->chip;
	const struct config_key *contrast = chip_find_key(chip, "contrast"), *key;
	const struct chip_options *options = validation->options;

	for (int i = 0; (key = chip_key_at(chip, i)); i++)
		*member_for(validation->config, key) = model_default(validation->model, key);
	for (int i = 0; options && i < options->count; i++)
		if (options->list[i].given && apply_option(validation, &options->list[i]))
			return -EINVAL;
	validation->config->contrast_max = contrast ? contrast->max : 0;
	if (run_resolver(validation, chip->resolve))
		return -EINVAL;
	return chip->engine ? run_resolver(validation, chip->engine->resolve) : 0;
}

static int check_size(struct validation *validation)
{
	struct panel_config *config = validation->config;

	if (config->width * config->height > LIMIT_DOTS)
		return REJECT(validation, &config->height,
			      "%dx%d is more than the %d dots that a panel may have; at this width "
			      "the height may be %d",
			      config->width, config->height, LIMIT_DOTS,
			      LIMIT_DOTS / config->width);
	return 0;
}

static int resolve_speed(struct validation *validation)
{
	struct panel_config *config = validation->config;
	int *speed = &config->speed, max_hz = config->chip->bus.max_spi_hz;

	*validation->bad_field = speed;
	if (*speed == PANEL_UNSET && (config->bus == BUS_SERIAL || config->bus == BUS_SPI))
		*speed = config->chip->bus.default_speed;
	if (config->bus == BUS_SERIAL)
		return uart_check_rate(*speed, validation->problem);
	if (config->bus == BUS_SPI) {
		if (*speed > max_hz || *speed < MIN_SPI_HZ)
			return REJECT(validation, speed,
				      "%d Hz is %s the limit of %s; use %d to %d", *speed,
				      *speed > max_hz ? "above" : "below", config->model,
				      MIN_SPI_HZ, max_hz);
	} else if (*speed != PANEL_UNSET) {
		return REJECT(validation, speed,
			      "the kernel sets the pace of bus %s; remove this key",
			      bus_names[config->bus]);
	}
	return 0;
}

static int check_pins(struct validation *validation)
{
	struct panel_config *config = validation->config;
	uint32_t required = wirings[config->bus].required_pins;
	uint32_t possible = required | wirings[config->bus].optional_pins;
	const char *bus = bus_names[config->bus];

	required &= ~config->chip->optional_pins;
	for (int pin = 0; pin < PIN_COUNT; pin++) {
		const char *line = config->lines[pin];

		if (!line[0] && required & BIT(pin) & DATA_PINS && config->lines[PIN_D0][0])
			return REJECT(validation, config->lines[PIN_D0],
				      "%s needs all 8 data lines", config->model);
		if (!line[0] && required & BIT(pin))
			return REJECT(validation, &config->bus, "bus %s needs %s in [gpio]", bus,
				      pin_names[pin]);
		if (line[0] && !(possible & BIT(pin)))
			return REJECT(validation, line, "bus %s has no such line", bus);
		for (int other = 0; line[0] && other < pin; other++)
			if (strcmp(line, config->lines[other]) == 0)
				return REJECT(validation, line, "line %s is already %s", line,
					      pin_names[other]);
	}
	return 0;
}

static int check_wiring(struct validation *validation)
{
	struct panel_config *config = validation->config;
	const char *example = wirings[config->bus].device, *bus = bus_names[config->bus];

	if (example && !config->device[0])
		return REJECT(validation, &config->bus, "bus %s needs a device, such as %s", bus,
			      example);
	if (!example && config->device[0])
		return REJECT(validation, config->device, "bus %s uses GPIO lines, not a device",
			      bus);
	return check_pins(validation);
}

static int resolve_backlight(struct validation *validation)
{
	struct panel_config *config = validation->config;
	struct backlight_config *light = &config->backlight;

	if (!config->gpio_chip[0])
		snprintf(config->gpio_chip, sizeof(config->gpio_chip), "gpiochip0");
	if (!light->chip[0])
		memcpy(light->chip, config->gpio_chip, sizeof(light->chip));
	if (!!light->line[0] + !!light->pwm[0] + !!light->device[0] > 1)
		return REJECT(validation, light->device[0] ? light->device : light->pwm,
			      "a backlight has one of line, pwm and device");
	for (int pin = 0; pin < PIN_COUNT && light->line[0]; pin++)
		if (strcmp(light->chip, config->gpio_chip) == 0 &&
		    strcmp(light->line, config->lines[pin]) == 0)
			return REJECT(validation, light->line, "line %s is already %s", light->line,
				      pin_names[pin]);
	return 0;
}

int panel_config_resolve(struct panel_config *config, const struct chip_options *options,
			 const void **bad_field, struct problem *problem)
{
	struct validation validation = {
		.config = config, .options = options, .bad_field = bad_field, .problem = problem
	};

	if (resolve_model(&validation) || resolve_bus(&validation) ||
	    resolve_settings(&validation) || check_size(&validation) ||
	    resolve_backlight(&validation))
		return -EINVAL;
	/*
	 * Wiring is not checked on the virtual bus, so that changing `bus` alone tries a real
	 * panel's configuration without the panel.
	 */
	if (config->bus == BUS_VIRTUAL && (config->chip->engine || !config->device[0]))
		return 0;
	if (config->bus == BUS_VIRTUAL)
		return REJECT(&validation, config->device, "the virtual panel has no device");
	return resolve_speed(&validation) || check_wiring(&validation) ? -EINVAL : 0;
}

struct canvas panel_canvas(const struct panel_config *config)
{
	const struct engine *engine = config->chip->engine;
	const bool turned = config->quarter_turns % 2;

	return (struct canvas){
		.width = turned ? config->height : config->width,
		.height = turned ? config->width : config->height,
		.cells = engine && engine->cells,
		.letters = engine && engine->wants_letters && engine->wants_letters(config) &&
			   config->bus != BUS_VIRTUAL,
	};
}

const char *panel_advice(const struct panel_config *config)
{
	return config->chip->advise ? config->chip->advise(config) : NULL;
}

bool panel_has_brightness(const struct panel_config *config)
{
	return panel_has_backlight(config) || config->chip->backlight_buses & BIT(config->bus);
}

void panel_preview(struct preview *preview, const struct frame *frame, const struct font_file *font,
		   const struct panel_config *config)
{
	const struct engine *engine = config->chip->engine;

	*preview = (struct preview){ .picture = frame->picture };
	if (engine && engine->preview) {
		preview->picture.bits = preview->bits;
		engine->preview(preview, frame, font, config);
	} else {
		preview->inverted = frame->look.inverted;
	}
}
