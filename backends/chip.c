/* SPDX-License-Identifier: MIT */
#include "backends/chip.h"

const struct config_key *chip_key_at(const struct chip *chip, int index)
{
	for (size_t table = 0; table < CHIP_MAX_KEY_TABLES && chip->keys[table]; table++)
		for (const struct config_key *key = chip->keys[table]; key->name; key++)
			if (index-- == 0)
				return key;
	return NULL;
}

const struct config_key *chip_find_key(const struct chip *chip, const char *name)
{
	const struct config_key *key, *found = NULL;

	for (int i = 0; (key = chip_key_at(chip, i)); i++)
		if (strcmp(key->name, name) == 0)
			found = key;
	return found;
}

int model_default(const struct model *model, const struct config_key *key)
{
	for (size_t i = 0; i < MODEL_MAX_DEFAULTS && model->defaults[i].key; i++)
		if (strcmp(model->defaults[i].key, key->name) == 0)
			return model->defaults[i].value;
	return key->default_value;
}

/* Level 0 leaves an eighth, since some modules are black at a contrast of 0. */
int chip_contrast(const struct panel_config *config, const struct look *look)
{
	const int contrast = panel_contrast(config, look->contrast), whole = 8 * BACKLIGHT_MAX;

	if (!(config->chip->backlight_buses & BIT(config->bus)))
		return contrast;
	return (contrast * (BACKLIGHT_MAX + 7 * look->backlight) + whole - 1) / whole;
}
