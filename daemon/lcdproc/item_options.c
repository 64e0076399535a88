/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/item_options.h"

#include "daemon/lcdproc/quota.h"
#include "daemon/menu/editor.h"
#include "protocol/common/words.h"

#define ALL_TYPES (BIT(ITEM_IP + 1) - 1)
#define RANGES (BIT(ITEM_SLIDER) | BIT(ITEM_NUMERIC))

const char *const item_type_names[] = { "menu",	   "action", "checkbox", "ring", "slider",
					"numeric", "alpha",  "ip",	 NULL };
const char *const item_checkbox_words[] = { "off", "on", "gray", NULL };

struct item *item_find(const struct lcdproc_client *client, const char *id, struct problem *problem)
{
	struct item *item = item_lookup(&client->menu, id);

	if (!item)
		problem_describe(problem, "there is no menu item '%.64s'; add it first", id);
	return item;
}

static int set_string(struct item *item, int which, const char *word, struct problem *problem)
{
	return quota_set_string(client_of_item(item), &item->strings[which], word, problem);
}

static int set_number(struct item *item, int which, const char *word, struct problem *problem)
{
	int number, error = lcdproc_exact_number(word, &number, problem);

	if (!error)
		item->numbers[which] = number;
	return error;
}

static int set_length(struct item *item, int which, const char *word, struct problem *problem)
{
	int length;

	if (lcdproc_exact_number(word, &length, problem) || length < 0 || length > EDITOR_MAX_TYPED)
		return FAIL(problem, EINVAL, "'%.64s' is no length; use 0 to %d", word,
			    EDITOR_MAX_TYPED);
	item->numbers[which] = length;
	return 0;
}

static int store_index(struct item *item, int which, int index)
{
	if (index >= 0)
		item->numbers[which] = index;
	return min_int(index, 0);
}

static int set_flag(struct item *item, int which, const char *word, struct problem *problem)
{
	static const char *const flags[] = { "false", "true", NULL };

	return store_index(item, which, lcdproc_choose(word, flags, "flag", problem));
}

static int set_check(struct item *item, int which, const char *word, struct problem *problem)
{
	return store_index(item, which,
			   lcdproc_choose(word, item_checkbox_words, "checkbox value", problem));
}

static int set_link(struct item *item, int which, const char *word, struct problem *problem)
{
	static const char *const specials[] = { ITEM_CLOSE, ITEM_QUIT, ITEM_NONE, NULL };

	if (lcdproc_find(word, specials) < 0 && !item_find(client_of_item(item), word, problem))
		return -ENOENT;
	return set_string(item, which, word, problem);
}

static int set_result(struct item *item, int which, const char *word, struct problem *problem)
{
	static const char *const results[] = { "none", "close", "quit", NULL };
	static const char *const links[] = { ITEM_NONE, ITEM_CLOSE, ITEM_QUIT };
	const int result = lcdproc_choose(word, results, "menu result", problem);

	return result < 0 ? result : set_string(item, which, links[result], problem);
}

static const struct option {
	const char *name;
	uint64_t types;
	int (*set)(struct item *item, int which, const char *word, struct problem *problem);
	int which;
	bool changes_value;
} options[] = {
	{ "-text", ALL_TYPES, set_string, STRING_TEXT, false },
	{ "-is_hidden", ALL_TYPES, set_flag, NUMBER_HIDDEN, false },
	{ "-prev", ALL_TYPES, set_link, STRING_PREVIOUS, false },
	{ "-next", ALL_TYPES & ~BIT(ITEM_MENU), set_link, STRING_NEXT, false },
	{ "-menu_result", BIT(ITEM_ACTION), set_result, STRING_NEXT, false },
	{ "-value", BIT(ITEM_CHECKBOX), set_check, NUMBER_VALUE, true },
	{ "-value", BIT(ITEM_RING) | RANGES, set_number, NUMBER_VALUE, true },
	{ "-value", BIT(ITEM_ALPHA) | BIT(ITEM_IP), set_string, STRING_VALUE, true },
	{ "-allow_gray", BIT(ITEM_CHECKBOX), set_flag, NUMBER_GRAY, false },
	{ "-strings", BIT(ITEM_RING), set_string, STRING_CHOICES, false },
	{ "-minvalue", RANGES, set_number, NUMBER_LOW, true },
	{ "-maxvalue", RANGES, set_number, NUMBER_HIGH, true },
	{ "-stepsize", BIT(ITEM_SLIDER), set_number, NUMBER_STEP, false },
	{ "-mintext", BIT(ITEM_SLIDER), set_string, STRING_LOW_TEXT, false },
	{ "-maxtext", BIT(ITEM_SLIDER), set_string, STRING_HIGH_TEXT, false },
	{ "-minlength", BIT(ITEM_ALPHA), set_length, NUMBER_LOW, false },
	{ "-maxlength", BIT(ITEM_ALPHA), set_length, NUMBER_HIGH, true },
	{ "-password_char", BIT(ITEM_ALPHA), set_string, STRING_PASSWORD, false },
	{ "-allow_caps", BIT(ITEM_ALPHA), set_flag, NUMBER_CAPITALS, false },
	{ "-allow_noncaps", BIT(ITEM_ALPHA), set_flag, NUMBER_SMALL_LETTERS, false },
	{ "-allow_numbers", BIT(ITEM_ALPHA), set_flag, NUMBER_DIGITS, false },
	{ "-allowed_extra", BIT(ITEM_ALPHA), set_string, STRING_EXTRA, false },
	{ "-v6", BIT(ITEM_IP), set_flag, NUMBER_V6, true },
};

static const struct option *find_option(const struct item *item, const char *name,
					struct problem *problem)
{
	char list[sizeof(problem->text)] = "";

	for (size_t i = 0; i < COUNT_OF(options); i++)
		if (options[i].types & BIT(item->type) && strcmp(options[i].name, name) == 0)
			return &options[i];
	for (size_t i = 0; i < COUNT_OF(options); i++)
		if (options[i].types & BIT(item->type))
			words_list(list, sizeof(list), options[i].name);
	problem_describe(problem, "'%.64s' is no option of type %s; use one of %s", name,
			 item_type_names[item->type], list);
	return NULL;
}

int item_set_options(struct item *item, const char *const *words, bool *value_changed,
		     struct problem *problem)
{
	struct problem later;
	int first_error = 0;

	*value_changed = false;
	while (*words) {
		struct problem *report = first_error ? &later : problem;
		const struct option *option = find_option(item, *words++, report);
		int error = -EINVAL;

		if (option && !*words)
			problem_describe(report, "option %s needs a value", option->name);
		else if (option)
			error = option->set(item, option->which, *words++, report);
		*value_changed |= !error && option->changes_value;
		first_error = first_error ? first_error : error;
	}
	return first_error;
}

int item_set_link(struct item *item, enum item_string which, const char *id,
		  struct problem *problem)
{
	return set_link(item, which, id, problem);
}
