/* SPDX-License-Identifier: MIT */
/* What the OLED controllers with paged RAM have in common. */
#ifndef LCDMUX_BACKENDS_PAGED_OLED_H
#define LCDMUX_BACKENDS_PAGED_OLED_H

#include "backends/bus/control_bytes.h"
#include "backends/paged/paged.h"

/* Each takes one argument. */
enum {
	OLED_LAST_ROW = 0xa8,
	OLED_SUPPLY = 0xad, /* its argument differs from chip to chip */
	OLED_DISPLAY_OFFSET = 0xd3,
	OLED_CLOCK = 0xd5,
	OLED_PRECHARGE = 0xd9,
	OLED_COM_PINS = 0xda,
	OLED_VCOMH = 0xdb,
};

enum com_pins { COM_PINS_SEQUENTIAL, COM_PINS_ALTERNATIVE };

/* The arguments that shape the drive of the dots, at full brightness. */
struct oled_drive {
	int clock, precharge, vcomh;
};

/* The settings struct of all of them. Each chip has keys for those that it can use. */
struct oled_settings {
	struct paged_settings paged;
	int display_offset, dimming;
	int com_pins; /* enum com_pins */
	int charge_pump, internal_iref;
	struct oled_drive drive; /* from the chip's resolve() */
};

/* The keys that they all have. */
extern const struct config_key oled_keys[];

extern const char *const com_pins_names[];

#define OLED_KEY(name, parser, member) CHIP_KEY(name, parser, struct oled_settings, member)
#define OLED_KEY_COM_PINS                                                          \
	OLED_KEY("com-pins", as_choice, com_pins), "how an OLED's rows are wired", \
		.choices = com_pins_names
#define OLED_KEY_CHARGE_PUMP                              \
	OLED_KEY("charge-pump", as_boolean, charge_pump), \
		"an OLED's chip makes its own drive voltage"
#define OLED_KEY_DISPLAY_OFFSET(max)                            \
	OLED_KEY("display-offset", as_integer, display_offset), \
		"first of the lines that it scans", 0, max

#define OLED_BUSES (BIT(BUS_I2C) | BIT(BUS_SPI) | BIT(BUS_SPI_GPIO))
#define OLED_EVERY_BUS (BIT(BUS_COUNT) - 1)
#define OLED_BUS_PARAMS(max_hz)                                                              \
	{                                                                                    \
		.default_speed = 4000000, .max_spi_hz = (max_hz), .i2c = control_bytes_frame \
	}

/* Gives first-column its default, for a chip of 64 rows. */
void oled_resolve_first_column(struct panel_config *config);

/*
 * The display offset for a glass of `lines` that is bonded to the middle of the chip's `pins`. It
 * counts from the end at which the scan starts.
 */
int oled_middle_offset(const struct oled_settings *settings, int lines, int pins);

/* Sends the registers that they all have, with that many lines to scan. */
void oled_configure(struct bus *bus, struct paged_registers common, int lines);

/* Sends those, and the ones that the chips of 64 rows have. */
void oled_configure_rows(struct bus *bus, struct paged_registers common);

/* For struct paged_chip. */
void oled_start(struct bus *bus);
void oled_resync(struct bus *bus);
void oled_update(struct bus *bus, struct paged_registers before, struct paged_registers after);
void oled_set_asleep(struct bus *bus, struct paged_registers common, bool was_asleep);

#define OLED_OPERATIONS(on_start, on_configure)                                  \
	.start = (on_start), .resync = oled_resync, .configure = (on_configure), \
	.update = oled_update, .set_asleep = oled_set_asleep

#endif
