/* SPDX-License-Identifier: MIT */
#include "backends/gpio/outputs.h"

#include "backends/device.h"

/* Takes over the chip, which may be open already. */
static struct bank *bank_of(struct outputs *outputs, struct gpio *gpio)
{
	struct bank *bank = outputs->banks;

	for (; bank < outputs->banks + outputs->bank_count; bank++) {
		if (strcmp(gpio_name(bank->gpio), gpio_name(gpio)) == 0) {
			gpio_close(gpio);
			return bank;
		}
	}
	outputs->bank_count++;
	bank->gpio = gpio;
	return bank;
}

static int find_one(struct outputs *outputs, const char *chip, const struct gpio_line_spec *specs,
		    int line, struct problem *problem)
{
	struct gpio *gpio;
	struct bank *bank;
	int offset = gpio_find_free_line(chip, specs[line], &gpio, problem);

	if (offset < 0)
		return offset;
	bank = bank_of(outputs, gpio);
	outputs->offsets[line] = offset;
	for (int other = 0; other < line; other++)
		if (bank->lines & BIT(other) && outputs->offsets[other] == outputs->offsets[line])
			return FAIL(problem, EINVAL, "%s: %s and %s are the same line",
				    gpio_name(bank->gpio), specs[other].line, specs[line].line);
	bank->lines |= BIT(line);
	return 0;
}

int outputs_find(struct outputs *outputs, const char *chip, const struct gpio_line_spec *specs,
		 int count, struct problem *problem)
{
	struct problem next;
	int error = 0;

	for (int line = 0; line < count; line++)
		if (specs[line].line[0])
			error = device_worse_error(
				error, problem, find_one(outputs, chip, specs, line, &next), &next);
	return error;
}

/* A request holds its own chip's lines only, in their order. */
static uint32_t bank_levels(const struct bank *bank, uint32_t levels)
{
	uint32_t packed = 0;
	int index = 0;

	for (uint32_t rest = bank->lines; rest; rest &= rest - 1)
		packed |= (levels >> __builtin_ctz(rest) & 1) << index++;
	return packed;
}

int outputs_request(struct outputs *outputs, uint32_t levels, struct problem *problem)
{
	outputs->levels = levels;
	for (int i = 0; i < outputs->bank_count; i++) {
		const struct bank *bank = &outputs->banks[i];
		unsigned int offsets[GPIO_MAX_LINES] = { 0 };
		int count = 0, error;

		for (uint32_t rest = bank->lines; rest; rest &= rest - 1)
			offsets[count++] = outputs->offsets[__builtin_ctz(rest)];
		error = gpio_request_outputs(bank->gpio, offsets, count, bank_levels(bank, levels));
		if (error)
			return gpio_request_problem(bank->gpio, error, problem);
	}
	return 0;
}

int outputs_set(struct outputs *outputs, uint32_t levels, struct problem *problem)
{
	uint32_t changes = outputs->levels ^ levels;
	int calls = 0;

	outputs->levels = levels;
	for (int i = 0; i < outputs->bank_count; i++) {
		const struct bank *bank = &outputs->banks[i];
		int error;

		if (!(changes & bank->lines))
			continue;
		error = gpio_set(bank->gpio, bank_levels(bank, levels));
		if (error)
			return problem_system(problem, error, gpio_name(bank->gpio));
		calls++;
	}
	return calls;
}

void outputs_close(struct outputs *outputs)
{
	for (int i = 0; i < outputs->bank_count; i++)
		gpio_close(outputs->banks[i].gpio);
	*outputs = (struct outputs){ 0 };
}
