/* SPDX-License-Identifier: MIT */
#include "backends/panel.h"

#include "protocol/command.h"

const char *const bus_names[] = { "virtual",  "spi",	"i2c",	 "6800", "8080",
				  "spi-gpio", "serial", "fbdev", NULL };

bool panel_has_backlight(const struct panel_config *config)
{
	return config->backlight.line[0] || config->backlight.pwm[0] || config->backlight.device[0];
}

int panel_contrast(const struct panel_config *config, int level)
{
	const int below = CONTRAST_DEFAULT, above = CONTRAST_MAX - CONTRAST_DEFAULT;

	if (level >= CONTRAST_OWN)
		return min_int(level - CONTRAST_OWN, config->contrast_max);
	if (level <= below)
		return (config->contrast * level + below / 2) / below;
	return config->contrast +
	       ((config->contrast_max - config->contrast) * (level - below) + above / 2) / above;
}
