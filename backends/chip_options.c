/* SPDX-License-Identifier: MIT */
#include "backends/chip_options.h"

#include "backends/chip.h"

/* Only the order of --list-keys. A key that is not here follows these, and needs no entry. */
static const char *const listed_first[] = {
	"width",       "height",      "first-column", "start-line",    "com-reverse",
	"seg-reverse", "bias",	      "ratio",	      "booster",       "contrast",
	"address",     "reset-delay", "settle-delay", "custom-glyphs",
};

static void add_key(struct chip_options *options, const struct config_key *key)
{
	for (int i = 0; i < options->count; i++) {
		struct config_key *known = &options->list[i].key;

		if (strcmp(known->name, key->name) == 0) {
			known->min = min_int(known->min, key->min);
			known->max = max_int(known->max, key->max);
			return;
		}
	}
	if (options->count < CHIP_OPTIONS_MAX)
		options->list[options->count++] = (struct chip_option){ .key = *key };
}

void chip_options_init(struct chip_options *options)
{
	const struct config_key *key;

	options->count = 0;
	for (size_t i = 0; i < COUNT_OF(listed_first); i++)
		for (const struct chip *const *chip = chips; *chip; chip++)
			if ((key = chip_find_key(*chip, listed_first[i])))
				add_key(options, key);
	for (const struct chip *const *chip = chips; *chip; chip++)
		for (int i = 0; (key = chip_key_at(*chip, i)); i++)
			add_key(options, key);
}
