/* SPDX-License-Identifier: MIT */
#include "backends/gpio/claim.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "backends/device.h"
#include "protocol/common/words.h"

static bool is_chip_name(const char *name)
{
	const size_t prefix = strlen("gpiochip");

	return strncmp(name, "gpiochip", prefix) == 0 && name[prefix] &&
	       !name[prefix + strspn(name + prefix, "0123456789")];
}

static int is_chip_entry(const struct dirent *entry)
{
	return is_chip_name(entry->d_name);
}

static int open_node(const char *name, struct gpio **gpio, struct problem *problem)
{
	char path[PATH_MAX];
	int error;

	snprintf(path, sizeof(path), "%s%s", strchr(name, '/') ? "" : "/dev/", name);
	error = gpio_open(path, gpio);
	if (error == -ENOTTY)
		return FAIL(problem, EINVAL, "%s is not a GPIO chip", path);
	return error ? device_problem(path, error, problem) : 0;
}

/* A search of all chips for a label, or for a line's name. */
struct search {
	bool (*matches)(struct gpio *gpio, const char *word);
	struct gpio *first;
	int found;
	int failure; /* from opening a chip that could not be searched */
	char labels[160];
};

static bool has_label(struct gpio *gpio, const char *label)
{
	return strcmp(gpio_label(gpio), label) == 0;
}

static bool has_line(struct gpio *gpio, const char *name)
{
	return gpio_find_line(gpio, name) >= 0;
}

static void search_chips(struct search *search, const char *word, struct problem *problem)
{
	struct dirent **entries = NULL;
	int count = scandir("/dev", &entries, is_chip_entry, alphasort);

	for (int i = 0; i < count; i++) {
		struct gpio *chip = NULL;
		int error = open_node(entries[i]->d_name, &chip, problem);

		free(entries[i]);
		if (error) {
			search->failure = error;
			continue;
		}
		words_list(search->labels, sizeof(search->labels), gpio_label(chip));
		if (search->matches(chip, word) && !search->found++)
			search->first = chip;
		else
			gpio_close(chip);
	}
	free(entries);
}

static int open_chip(const char *chip, struct gpio **gpio, struct problem *problem)
{
	struct search search = { .matches = has_label };

	if (strchr(chip, '/') || is_chip_name(chip))
		return open_node(chip, gpio, problem);
	search_chips(&search, chip, problem);
	*gpio = search.first;
	if (search.found || search.failure)
		return search.found ? 0 : search.failure;
	return FAIL(problem, ENOENT, "no GPIO chip has the label '%s'; found %s", chip,
		    search.labels[0] ? search.labels : "none");
}

static int find_on_chip(const char *chip, const char *line, struct gpio **gpio,
			struct problem *problem)
{
	int offset, error;

	gpio_close(*gpio);
	*gpio = NULL;
	error = open_chip(chip, gpio, problem);
	if (error)
		return error;
	if (words_integer(line, 0, INT_MAX, &offset, problem))
		offset = gpio_find_line(*gpio, line);
	if (offset < 0 || offset >= gpio_line_count(*gpio))
		return FAIL(problem, EINVAL, "%s has no line %s; gpioinfo lists its %d lines", chip,
			    line, gpio_line_count(*gpio));
	return offset;
}

/* Keeps the problem as it is if no chip has the name. */
static int find_on_any_chip(const char *name, struct gpio **gpio, struct problem *problem)
{
	struct search search = { .matches = has_line };
	struct problem unused;

	search_chips(&search, name, &unused);
	gpio_close(*gpio);
	*gpio = search.first;
	if (search.found > 1)
		return FAIL(problem, EINVAL, "several chips have a line %s; say which, as in %s:%s",
			    name, gpio_name(*gpio), name);
	return search.found ? gpio_find_line(*gpio, name) : -EINVAL;
}

/* Labels and the names of lines may hold colons themselves. */
static int find_line(const char *chip, const char *line, struct gpio **gpio,
		     struct problem *problem)
{
	const char *colon = strrchr(line, ':');
	int offset = find_on_chip(chip, line, gpio, problem);
	char own_chip[PATH_MAX];

	if (offset < 0 && colon) {
		snprintf(own_chip, sizeof(own_chip), "%.*s", (int)(colon - line), line);
		return find_on_chip(own_chip, colon + 1, gpio, problem);
	}
	if (offset == -EINVAL && *gpio && line[strspn(line, "0123456789")])
		return find_on_any_chip(line, gpio, problem);
	return offset;
}

int gpio_find_free_line(const char *chip, struct gpio_line_spec spec, struct gpio **gpio,
			struct problem *problem)
{
	char consumer[64];
	int offset;

	*gpio = NULL;
	offset = find_line(chip, spec.line, gpio, problem);
	if (offset >= 0 && gpio_line_is_used(*gpio, offset, consumer, sizeof(consumer)))
		offset = FAIL(problem, strcmp(consumer, GPIO_CONSUMER) ? EBUSY : EALREADY,
			      "%s: line %s is busy, held by %s; %s", gpio_name(*gpio), spec.line,
			      consumer[0] ? consumer : "the kernel or another program",
			      spec.busy_hint ? spec.busy_hint : "free it, or wire another line");
	if (offset < 0) {
		gpio_close(*gpio);
		*gpio = NULL;
	}
	return offset;
}

int gpio_request_problem(struct gpio *gpio, int error, struct problem *problem)
{
	return FAIL(problem, -error, "%s: cannot request lines: %s; gpioinfo shows who holds them",
		    gpio_name(gpio), strerror(-error));
}

int gpio_claim_input(const char *chip, const char *line, enum gpio_pull pull, struct gpio **gpio,
		     int *fd, struct problem *problem)
{
	int offset =
		gpio_find_free_line(chip, (struct gpio_line_spec){ .line = line }, gpio, problem);
	int error;

	if (offset < 0)
		return offset;
	/* Which error says that a chip has no interrupt depends on the kernel. */
	*fd = max_int(gpio_request_edges(*gpio, offset, pull), -1);
	error = *fd < 0 ? gpio_request_input(*gpio, offset, pull) : 0;
	if (error) {
		gpio_request_problem(*gpio, error, problem);
		gpio_close(*gpio);
		*gpio = NULL;
	}
	return error;
}
