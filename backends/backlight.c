/* SPDX-License-Identifier: MIT */
#include "backends/backlight.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "backends/device.h"
#include "protocol/command.h"
#include "protocol/common/words.h"

enum {
	FIRST_RETRY_MS = 25,
	MAX_RETRY_MS = 1600,
	UDEV_GRACE_MS = 1000, /* udev sets a PWM's permissions some time after its export */
	TEXT_SIZE = 16,
};

static int write_text(const char *folder, const char *name, const char *text,
		      struct problem *problem)
{
	char path[PATH_MAX];
	int fd, error = 0;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);
	if (fd < 0)
		return device_problem(path, last_error(), problem);
	if (write(fd, text, strlen(text)) < 0)
		error = problem_system(problem, last_error(), path);
	close(fd);
	return error;
}

static int write_number(const char *folder, const char *name, int value, struct problem *problem)
{
	char text[TEXT_SIZE];

	snprintf(text, sizeof(text), "%d\n", value);
	return write_text(folder, name, text, problem);
}

static int read_text(const char *folder, const char *name, char text[TEXT_SIZE],
		     struct problem *problem)
{
	char path[PATH_MAX];
	int fd;

	memset(text, 0, TEXT_SIZE);
	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return device_problem(path, last_error(), problem);
	if (read(fd, text, TEXT_SIZE - 1) > 0)
		text[strcspn(text, "\n")] = '\0';
	close(fd);
	return 0;
}

/* An attribute that the device does not have needs no change. */
static bool attribute_differs(const struct backlight *light, const char *name, const char *wanted)
{
	struct problem unused;
	char text[TEXT_SIZE];

	return read_text(light->folder, name, text, &unused) != -ENOENT &&
	       strcmp(text, wanted) != 0;
}

static int scaled_level(const struct backlight *light)
{
	int64_t exact = (int64_t)light->max_value * light->level;
	int value = max_int((int)((exact + BACKLIGHT_MAX / 2) / BACKLIGHT_MAX), light->level > 0);

	return light->inverse ? light->max_value - value : value;
}

static int open_class(struct backlight *light, struct problem *problem)
{
	const char *name = light->config->device;
	char text[TEXT_SIZE];
	int error;

	light->inverse = light->config->active_low;
	snprintf(light->folder, sizeof(light->folder), "%s%s",
		 strchr(name, '/') ? "" : "/sys/class/backlight/", name);
	if (!strchr(name, '/') && access(light->folder, F_OK) < 0)
		snprintf(light->folder, sizeof(light->folder), "/sys/class/leds/%s", name);
	error = read_text(light->folder, "max_brightness", text, problem);
	if (error == -ENOENT && !strchr(name, '/'))
		return FAIL(problem, ENOENT,
			    "neither /sys/class/backlight/%s nor /sys/class/leds/%s is there; "
			    "load its driver",
			    name, name);
	if (!error && words_integer(text, 1, INT_MAX, &light->max_value, problem))
		return FAIL(problem, EINVAL, "%s/max_brightness: %s", light->folder, problem->text);
	return error;
}

/* A backlight stays dark, whatever its brightness, until its bl_power is 0. */
static int set_class(struct backlight *light, struct problem *problem)
{
	int error = light->open ? 0 : open_class(light, problem);

	if (!error)
		error = write_number(light->folder, "brightness", scaled_level(light), problem);
	if (!error && attribute_differs(light, "bl_power", "0"))
		error = write_number(light->folder, "bl_power", 0, problem);
	return error;
}

static int export_pwm(struct backlight *light, struct problem *problem)
{
	const struct backlight_config *config = light->config;
	char chip[PANEL_PATH_SIZE + 16];
	int error;

	snprintf(chip, sizeof(chip), "%s%s", strchr(config->pwm, '/') ? "" : "/sys/class/pwm/",
		 config->pwm);
	snprintf(light->folder, sizeof(light->folder), "%s/pwm%d", chip, config->channel);
	if (access(light->folder, F_OK) == 0)
		return 0;
	error = write_number(chip, "export", config->channel, problem);
	if (error == -ENODEV)
		return FAIL(problem, ENODEV, "%s has no channel %d; its file npwm counts them",
			    chip, config->channel);
	if (!error && !light->grace_until)
		light->grace_until = device_in_ms(UDEV_GRACE_MS);
	return error;
}

/* The duty cycle may never exceed the period. With no period yet, the kernel refuses even 0. */
static int set_period(struct backlight *light, struct problem *problem)
{
	char period[TEXT_SIZE];
	int error;

	snprintf(period, sizeof(period), "%d", light->max_value);
	if (!attribute_differs(light, "period", period))
		return 0;
	error = write_number(light->folder, "duty_cycle", 0, problem);
	if (error && error != -EINVAL)
		return error;
	return write_number(light->folder, "period", light->max_value, problem);
}

/*
 * Polarity changes only while the channel is off. If it is fixed, the duty cycle is inverted
 * instead.
 */
static void set_polarity(struct backlight *light)
{
	struct problem unused;

	light->inverse = light->config->active_low;
	if (!attribute_differs(light, "polarity", "normal"))
		return;
	write_number(light->folder, "enable", 0, &unused);
	if (write_text(light->folder, "polarity", "normal\n", &unused) &&
	    !attribute_differs(light, "polarity", "inversed"))
		light->inverse = !light->inverse;
}

static int set_pwm(struct backlight *light, struct problem *problem)
{
	int error;

	if (light->open)
		return write_number(light->folder, "duty_cycle", scaled_level(light), problem);
	light->max_value = light->config->period_ns;
	error = export_pwm(light, problem);
	if (!error)
		error = set_period(light, problem);
	if (error)
		return error;
	set_polarity(light);
	error = write_number(light->folder, "duty_cycle", scaled_level(light), problem);
	return error ? error : write_number(light->folder, "enable", 1, problem);
}

static int set_line(struct backlight *light, struct problem *problem)
{
	const struct backlight_config *config = light->config;
	const struct gpio_line_spec spec = { .line = config->line };
	bool high = (light->level > 0) != config->active_low;
	int error;

	if (light->open)
		return min_int(outputs_set(&light->line, high, problem), 0);
	error = outputs_find(&light->line, config->chip, &spec, 1, problem);
	return error ? error : outputs_request(&light->line, high, problem);
}

static void record_failure(struct backlight *light, int error, const struct problem *problem)
{
	backlight_close(light);
	if ((error != -EACCES && error != -ENOENT) || device_now_ns() >= light->grace_until)
		light->fault = *problem;
	light->retry_ms = min_int(max_int(2 * light->retry_ms, FIRST_RETRY_MS), MAX_RETRY_MS);
	light->next_retry = device_in_ms(light->retry_ms);
}

int backlight_set(struct backlight *light, int level)
{
	struct problem problem;
	int error;

	if (light->open && level == light->level)
		return 0;
	light->level = level;
	if (light->config->line[0])
		error = set_line(light, &problem);
	else
		error = light->config->pwm[0] ? set_pwm(light, &problem)
					      : set_class(light, &problem);
	if (error) {
		record_failure(light, error, &problem);
		return error;
	}
	light->open = true;
	light->fault.text[0] = '\0';
	light->next_retry = light->grace_until = 0;
	light->retry_ms = 0;
	return 0;
}

uint64_t backlight_next_poll(const struct backlight *light)
{
	return light->open ? DEVICE_NEVER : light->next_retry;
}

void backlight_invalidate(struct backlight *light)
{
	if (!light->config->line[0])
		light->open = false;
}

void backlight_close(struct backlight *light)
{
	outputs_close(&light->line);
	light->open = false;
}
