/* SPDX-License-Identifier: MIT */
/* Finds a model by its name, and says what to do about a name that is none. */
#include <ctype.h>

#include "backends/chip.h"
#include "protocol/common/words.h"

/* With this many digits a name is taken for a part number. */
enum { PART_DIGITS = 3 };

/* Names, by how they start, of what one of the models drives. */
static const struct {
	const char *advice, *names[10];
} relatives[] = {
	{ "is a backpack's chip; write model = hd44780, and name it with the key backpack",
	  { "pcf8574", "mcp23008", "mcp23017" } },
	{ "takes the HD44780's commands; write model = hd44780",
	  { "ks0066", "splc780", "st7066", "lcd1602", "lcd2004", "1602", "2004" } },
	{ "is of the ST7565R's family; try model = st7565r", { "st7565" } },
	{ "is of the ST7567A's family; try model = st7567a", { "st7567" } },
	{ "takes the MAX7219's commands; write model = max7219", { "max7221" } },
	{ "has a PCD8544; write model = pcd8544", { "nokia5110", "nokia3310", "5110" } },
};

static const char *find_advice(const char *name)
{
	for (size_t i = 0; i < COUNT_OF(relatives); i++)
		for (const char *const *start = relatives[i].names; *start; start++)
			if (strncasecmp(name, *start, strlen(*start)) == 0)
				return relatives[i].advice;
	return NULL;
}

struct digits {
	char text[PANEL_NAME_SIZE];
	size_t count;
};

static struct digits digits_of(const char *name)
{
	struct digits digits = { 0 };

	for (; *name && digits.count + 1 < sizeof(digits.text); name++)
		if (isdigit((unsigned char)*name))
			digits.text[digits.count++] = *name;
	return digits;
}

/*
 * Part numbers that differ in a digit, or in the order of two, are different chips, and one's
 * commands can harm the other. So only wrong letters, or one digit more or less, count as a slip.
 */
static bool may_be_slip(const char *name, const char *model)
{
	const struct digits given = digits_of(name), known = digits_of(model);
	struct guess guess = { .word = name };

	if (given.count < PART_DIGITS || strcmp(given.text, known.text) == 0)
		return true;
	guess_consider(&guess, model);
	return guess.best && guess.distance == 1 && given.count != known.count;
}

static int reject(const char *name, struct problem *problem)
{
	const char *advice = find_advice(name);
	struct guess guess = { .word = name };
	char list[sizeof(problem->text)] = "";

	if (advice)
		return FAIL(problem, EINVAL, "'%.64s' %s", name, advice);
	for (const struct chip *const *chip = chips; *chip; chip++) {
		for (const struct model *model = (*chip)->models; model->name; model++) {
			words_list(list, sizeof(list), model->name);
			if (may_be_slip(name, model->name))
				guess_consider(&guess, model->name);
		}
	}
	if (guess.best)
		problem_describe(problem, "there is no model '%.64s'", name);
	else if (digits_of(name).count >= PART_DIGITS)
		problem_describe(
			problem,
			"lcdmux has no driver for '%.64s'; if Linux has one, as it has for "
			"most TFT and e-paper screens, load that and write model = "
			"framebuffer with its device, such as /dev/fb1; lcdmux.conf(5) "
			"lists the other models",
			name);
	else
		problem_describe(problem, "'%.64s' is not one of %s", name, list);
	guess_offer(&guess, problem);
	return -EINVAL;
}

int chip_find_model(const char *name, const struct chip **chip, const struct model **model,
		    struct problem *problem)
{
	for (size_t i = 0; chips[i]; i++) {
		*chip = chips[i];
		for (*model = chips[i]->models; (*model)->name; ++*model)
			if (strcasecmp(name, (*model)->name) == 0)
				return 0;
	}
	return reject(name, problem);
}
