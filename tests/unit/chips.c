/* SPDX-License-Identifier: MIT */
/* The rules that every chip's tables must keep, which the compiler cannot check. */
#include "backends/chip.h"
#include "backends/resolve.h"
#include "tests/unit/unit.h"

static struct chip_option *find_option(struct chip_options *options, const char *name)
{
	for (int i = 0; i < options->count; i++)
		if (strcmp(options->list[i].key.name, name) == 0)
			return &options->list[i];
	fail_msg("%s is not among the options", name);
	return options->list;
}

static void assert_same_choices(const char *const *a, const char *const *b)
{
	assert_int_equal(!a, !b);
	for (int i = 0; a && b && (a[i] || b[i]); i++)
		assert_string_equal(a[i] ? a[i] : "", b[i] ? b[i] : "");
}

static void every_key_fits_and_is_read_alike_on_all_chips(void **state)
{
	const size_t end =
		offsetof(struct panel_config, settings) + PANEL_MAX_SETTINGS * sizeof(int);
	const struct config_key *key;
	struct chip_options options;

	(void)state;
	chip_options_init(&options);
	for (const struct chip *const *chip = chips; *chip; chip++) {
		for (int i = 0; (key = chip_key_at(*chip, i)); i++) {
			const struct config_key *merged = &find_option(&options, key->name)->key;

			assert_true(key->offset + key->size <= end);
			assert_true(key->parse == merged->parse);
			assert_true(merged->min <= key->min && key->max <= merged->max);
			assert_same_choices(key->choices, merged->choices);
		}
	}
}

static void check_defaults(const struct chip *chip, const struct model *model)
{
	const struct config_key *key;

	for (int i = 0; i < MODEL_MAX_DEFAULTS && model->defaults[i].key; i++)
		if (!chip_find_key(chip, model->defaults[i].key))
			fail_msg("%s has no key %s", model->name, model->defaults[i].key);
	for (int i = 0; (key = chip_key_at(chip, i)); i++) {
		int value = model_default(model, key);

		if (key != chip_find_key(chip, key->name) || key->parse != as_integer ||
		    value == PANEL_UNSET)
			continue;
		assert_true(key->min <= value && value <= key->max);
		assert_true(!key->allowed || key->allowed & BIT(value));
	}
}

static void every_model_resolves_from_valid_defaults(void **state)
{
	struct panel_config config;
	struct problem problem;
	const void *bad_field;

	(void)state;
	for (const struct chip *const *chip = chips; *chip; chip++) {
		for (const struct model *model = (*chip)->models; model->name; model++) {
			check_defaults(*chip, model);
			panel_config_init(&config);
			strncpy(config.model, model->name, sizeof(config.model) - 1);
			config.bus = BUS_VIRTUAL;
			if (panel_config_resolve(&config, NULL, &bad_field, &problem))
				fail_msg("%s: %s", model->name, problem.text);
			assert_ptr_equal(config.chip, *chip);
			assert_true(config.width > 0 && config.height > 0);
		}
	}
}

UNIT_GROUP(chips)
{
	const struct CMUnitTest chip_tables[] = {
		cmocka_unit_test(every_key_fits_and_is_read_alike_on_all_chips),
		cmocka_unit_test(every_model_resolves_from_valid_defaults),
	};

	return cmocka_run_group_tests(chip_tables, NULL, NULL);
}
