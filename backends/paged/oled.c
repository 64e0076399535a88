/* SPDX-License-Identifier: MIT */
#include "backends/paged/oled.h"

enum { PINS_SEQUENTIAL = 0x02, PINS_ALTERNATIVE = 0x12 };
enum { USUAL_WIDTH = 128, NARROW_WIDTH = 72 };

/* Backlight levels below which more than the contrast is lowered. */
enum { LOW_LEVEL = 25, LOWEST_LEVEL = 10 };

/* The two lowest values that all the chips' datasheets list or allow. */
enum { VCOMH_LOW = 0x20, VCOMH_LOWEST = 0x00 };

enum dimming { DIM_CONTRAST, DIM_PRECHARGE, DIM_VCOMH };

static const char *const dimming_names[] = { "contrast", "precharge", "vcomh", NULL };

const char *const com_pins_names[] = { "sequential", "alternative", NULL };

/* clang-format off */
const struct config_key oled_keys[] = {
	{ CHIP_KEY_CONTRAST(0xff), .default_value = 0x80 },
	{ CHIP_KEY_ADDRESS, .default_value = 0x3c },
	{ OLED_KEY_DISPLAY_OFFSET(63) },
	{ OLED_KEY("dimming", as_choice, dimming), "how far a low backlight level goes on an OLED",
	  .choices = dimming_names, .default_value = DIM_PRECHARGE },
	{ 0 },
};
/* clang-format on */

/* A narrow glass is bonded to the middle of the chip, and a wider one to its start. */
void oled_resolve_first_column(struct panel_config *config)
{
	const struct paged_chip *chip = config->chip->operations;
	const int margin = (chip->layout.columns - USUAL_WIDTH) / 2;
	struct paged_settings *settings = (void *)config->settings;

	if (settings->first_column != PANEL_UNSET)
		return;
	if (config->width <= NARROW_WIDTH)
		settings->first_column = margin + (USUAL_WIDTH - config->width) / 2;
	else
		settings->first_column = config->width > USUAL_WIDTH ? 0 : margin;
}

int oled_middle_offset(const struct oled_settings *settings, int lines, int pins)
{
	const int margin = (pins - lines) / 2;

	return settings->paged.com_reverse ? margin : (pins - margin) % pins;
}

/* If noise has started a command, the NOPs serve as its arguments. The longest takes seven. */
void oled_resync(struct bus *bus)
{
	BUS_COMMANDS(bus, PAGED_NOP, PAGED_NOP, PAGED_NOP, PAGED_NOP, PAGED_NOP, PAGED_NOP,
		     PAGED_NOP);
}

/* Most modules have no reset pin, and there is no reset command: configure() sets all there is. */
void oled_start(struct bus *bus)
{
	bus_reset(bus);
	oled_resync(bus);
	BUS_COMMANDS(bus, PAGED_DISPLAY_OFF);
}

/* Each half of the argument is a number of clocks, which may not be 0. */
static uint8_t precharge_at(const struct oled_settings *settings, int level)
{
	const int share =
		settings->dimming >= DIM_PRECHARGE ? min_int(level, LOW_LEVEL) : LOW_LEVEL;
	const int high = settings->drive.precharge >> 4, low = settings->drive.precharge & 15;

	return (1 + (high - 1) * share / LOW_LEVEL) << 4 | (1 + (low - 1) * share / LOW_LEVEL);
}

/* Some modules are black at the lower values, so the user has to ask for them. */
static uint8_t vcomh_at(const struct oled_settings *settings, int level)
{
	if (settings->dimming < DIM_VCOMH || level >= LOW_LEVEL)
		return settings->drive.vcomh;
	return level >= LOWEST_LEVEL ? VCOMH_LOW : VCOMH_LOWEST;
}

void oled_configure(struct bus *bus, struct paged_registers common, int lines)
{
	const struct oled_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, OLED_CLOCK, settings->drive.clock, OLED_LAST_ROW, lines - 1,
		     OLED_DISPLAY_OFFSET, settings->display_offset, common.seg, common.com,
		     PAGED_CONTRAST, common.contrast, OLED_PRECHARGE,
		     precharge_at(settings, common.backlight), OLED_VCOMH,
		     vcomh_at(settings, common.backlight), PAGED_SHOW_RAM, common.polarity);
}

void oled_configure_rows(struct bus *bus, struct paged_registers common)
{
	const struct oled_settings *settings = panel_settings(bus->config);

	BUS_COMMANDS(bus, common.start_line, OLED_COM_PINS,
		     settings->com_pins == COM_PINS_SEQUENTIAL ? PINS_SEQUENTIAL
							       : PINS_ALTERNATIVE);
	oled_configure(bus, common, bus->config->height);
}

void oled_update(struct bus *bus, struct paged_registers before, struct paged_registers after)
{
	const struct oled_settings *settings = panel_settings(bus->config);
	const uint8_t precharge = precharge_at(settings, after.backlight);
	const uint8_t vcomh = vcomh_at(settings, after.backlight);

	paged_update(bus, before, after);
	if (precharge != precharge_at(settings, before.backlight))
		BUS_COMMANDS(bus, OLED_PRECHARGE, precharge);
	if (vcomh != vcomh_at(settings, before.backlight))
		BUS_COMMANDS(bus, OLED_VCOMH, vcomh);
}

void oled_set_asleep(struct bus *bus, struct paged_registers common, bool was_asleep)
{
	(void)was_asleep;
	BUS_COMMANDS(bus, common.asleep ? PAGED_DISPLAY_OFF : PAGED_DISPLAY_ON);
}
