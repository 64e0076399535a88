/* SPDX-License-Identifier: MIT */
/* The description of a panel, and of how it is attached. */
#ifndef LCDMUX_BACKENDS_PANEL_H
#define LCDMUX_BACKENDS_PANEL_H

#include "protocol/common/problem.h"
#include "protocol/limits.h"

enum { PANEL_UNSET = -1, PANEL_NAME_SIZE = 64, PANEL_PATH_SIZE = 192, PANEL_MAX_SETTINGS = 32 };

enum { PANEL_MAX_COLUMNS = 40, PANEL_MAX_ROWS = 4, PANEL_MAX_CELLS = 80 };

enum bus_kind {
	BUS_VIRTUAL,
	BUS_SPI,
	BUS_I2C,
	BUS_6800,
	BUS_8080,
	BUS_SPI_GPIO,
	BUS_SERIAL,
	BUS_FBDEV,
	BUS_COUNT
};
enum mirror { MIRROR_NONE, MIRROR_X, MIRROR_Y };

enum pin {
	PIN_D0, /* and the seven after it */
	PIN_DC = 8,
	PIN_RESET,
	PIN_CS,
	PIN_SCLK,
	PIN_MOSI,
	PIN_E,
	PIN_RW,
	PIN_WR,
	PIN_RD,
	PIN_COUNT,
};

/* Ends with NULL, and is in the order of enum bus_kind. */
extern const char *const bus_names[];

/* At most one of line, pwm and device is set. */
struct backlight_config {
	char chip[PANEL_PATH_SIZE], line[PANEL_NAME_SIZE];
	char pwm[PANEL_PATH_SIZE];
	int channel, period_ns;
	char device[PANEL_PATH_SIZE];
	int active_low;
};

struct chip;

/* Points only to constants, so that two can be compared with memcmp(). */
struct panel_config {
	char model[PANEL_NAME_SIZE];
	const struct chip *chip; /* from the model */
	int bus;		 /* enum bus_kind */
	char device[PANEL_PATH_SIZE];
	int speed;
	int quarter_turns; /* clockwise */
	int mirror;	   /* enum mirror */
	int width, height; /* in dots, before rotation */
	int address;	   /* on I2C */
	int reset_ms;	   /* the wait after a reset */
	int contrast;	   /* the controller's value for the default level */
	int contrast_max;  /* 0 if the chip has no contrast to set */
	char gpio_chip[PANEL_PATH_SIZE];
	char lines[PIN_COUNT][PANEL_NAME_SIZE];
	struct backlight_config backlight;
	int settings[PANEL_MAX_SETTINGS]; /* the chip's own settings struct, which holds only ints
					   */
};

static inline const void *panel_settings(const struct panel_config *config)
{
	return config->settings;
}

/* In dots, before rotation. */
struct panel_size {
	int width, height;
};

/* The picture as clients see it, after rotation. It keeps to LIMIT_SIDE and LIMIT_DOTS. */
struct canvas {
	int width, height;
	bool cells;
	bool letters; /* frames say where their text is */
};

/* Whether [backlight] names a line, a PWM or a device. */
bool panel_has_backlight(const struct panel_config *config);

/*
 * Maps a contrast level of the protocol to the controller's value. CONTRAST_DEFAULT gives
 * config->contrast, and the scale is linear on either side. CONTRAST_OWN + n gives n itself.
 */
int panel_contrast(const struct panel_config *config, int level);

#endif
