/* SPDX-License-Identifier: MIT */
#include "daemon/input/inputs.h"

#include <stdlib.h>
#include <unistd.h>

#include "daemon/input/source.h"

enum { REOPEN_MS = 2000 };

static const struct source_driver *const drivers[] = {
	[INPUT_BUTTON] = &button_driver,
	[INPUT_ENCODER] = &encoder_driver,
	[INPUT_EVDEV] = &evdev_driver,
};

struct input {
	const struct source_driver *driver;
	struct source *source;
	bool open, running;
	int hotplug_fd;
	uv_poll_t *poll;  /* on the source while it is open, and on hotplug_fd until then */
	uv_timer_t timer; /* the driver's while the source is open, and for retries until then */
};

static void free_handle(uv_handle_t *handle)
{
	free(handle);
}

static bool start_polling(struct input *input, int fd, uv_poll_cb on_ready)
{
	uv_poll_t *poll = malloc(sizeof(*poll));

	if (!poll || uv_poll_init(input->timer.loop, poll, fd)) {
		free(poll);
		return false;
	}
	poll->data = input;
	input->poll = poll;
	uv_poll_start(poll, UV_READABLE, on_ready);
	return true;
}

static void stop(struct input *input)
{
	uv_timer_stop(&input->timer);
	if (input->poll)
		uv_close((uv_handle_t *)input->poll, free_handle);
	if (input->open)
		input->driver->close(input->source);
	if (input->hotplug_fd >= 0)
		close(input->hotplug_fd);
	input->poll = NULL;
	input->hotplug_fd = -1;
	input->open = input->running = false;
}

static void on_input(uv_poll_t *poll, int status, int events);
static void on_hotplug(uv_poll_t *poll, int status, int events);
static void on_timer(uv_timer_t *timer);

static int open_source(struct input *input, struct problem *problem)
{
	struct source *source = input->source;

	memset(source + 1, 0, input->driver->size - sizeof(*source));
	source->fd = input->driver->open(source, problem);
	input->open = source->fd >= 0;
	if (!input->open)
		return source->fd;
	return start_polling(input, source->fd, on_input) ? 0 : problem_no_memory(problem);
}

/* Opens the source, or schedules a retry. The watch starts first, so no hotplug is missed. */
static int open_or_wait(struct input *input, struct problem *problem)
{
	int hotplug_fd, error;

	stop(input);
	hotplug_fd =
		input->driver->watch_hotplug ? input->driver->watch_hotplug(input->source) : -1;
	error = open_source(input, problem);
	if (error) {
		stop(input);
		input->hotplug_fd = hotplug_fd;
		if (hotplug_fd < 0 || !start_polling(input, hotplug_fd, on_hotplug))
			uv_timer_start(&input->timer, on_timer, REOPEN_MS, 0);
	} else if (hotplug_fd >= 0) {
		close(hotplug_fd);
	}
	input->running = true;
	return error;
}

static void log_input(const struct input *input, int priority, const char *text, const char *more)
{
	log_line(input->source->log, priority, "%s %s: %s%s", input->driver->section,
		 input->source->config.name, text, more);
}

static void retry(struct input *input)
{
	struct problem problem;

	if (open_or_wait(input, &problem) == 0)
		log_input(input, LOG_INFO, "its device is there now", "");
}

static void on_timer(uv_timer_t *timer)
{
	struct input *input = timer->data;

	if (input->open)
		input->driver->expired(input->source);
	else
		retry(input);
}

void source_start_timer(struct source *source, int milliseconds)
{
	uv_timer_start(source->timer, on_timer, milliseconds, 0);
}

static void on_hotplug(uv_poll_t *poll, int status, int events)
{
	(void)status;
	(void)events;
	retry(poll->data);
}

/* The pause keeps a device that opens and fails at once from spinning the loop. */
static void on_input(uv_poll_t *poll, int status, int events)
{
	struct input *input = poll->data;

	(void)events;
	if (status >= 0 && input->driver->read(input->source))
		return;
	stop(input);
	log_input(input, LOG_WARNING, "its device is gone", "; waiting for it");
	input->running = true;
	uv_timer_start(&input->timer, on_timer, REOPEN_MS / 10, 0);
}

static int start(struct input *input, struct problem *problem)
{
	int error = input->running ? 0 : open_or_wait(input, problem);

	if (error == -ENOENT || error == -EACCES || error == -ENODEV) {
		log_input(input, LOG_WARNING, problem->text, "; waiting for it");
		return 0;
	}
	if (!error)
		return 0;
	stop(input);
	return FAIL(problem, -error, "%s %s: %s", input->driver->section,
		    input->source->config.name, problem->text);
}

static struct input *find_or_make(struct inputs *inputs, const struct input_config *config)
{
	const struct source_driver *driver = drivers[config->kind];
	struct source *source;
	struct input *input;

	for (int i = 0; i < inputs->count; i++)
		if (memcmp(&inputs->list[i]->source->config, config, sizeof(*config)) == 0)
			return inputs->list[i];
	input = malloc(sizeof(*input));
	source = malloc(driver->size);
	if (!input || !source) {
		free(input);
		free(source);
		return NULL;
	}
	*source = (struct source){ *config, inputs->router, inputs->log, -1, &input->timer };
	*input = (struct input){ .driver = driver, .source = source, .hotplug_fd = -1 };
	uv_timer_init(inputs->router->timer.loop, &input->timer);
	input->timer.data = input;
	return input;
}

static void free_input(uv_handle_t *timer)
{
	struct input *input = timer->data;

	free(input->source);
	free(input);
}

static void destroy(struct input *input)
{
	stop(input);
	uv_close((uv_handle_t *)&input->timer, free_input);
}

/* Calls `end` on each of `all` that is not among `kept`. */
static void for_each_removed(const struct inputs *all, const struct inputs *kept,
			     void (*end)(struct input *input))
{
	for (int i = 0; i < all->count; i++) {
		int at = 0;

		while (at < kept->count && kept->list[at] != all->list[i])
			at++;
		if (at == kept->count)
			end(all->list[i]);
	}
}

/*
 * Old sources stop only once the new ones have opened, or have failed with -EBUSY: an old
 * source may hold the line that a new one needs.
 */
static int start_all(const struct inputs *wanted, const struct inputs *present,
		     struct problem *problem)
{
	int error = 0;

	for (int i = 0; i < wanted->count && (!error || error == -EBUSY); i++)
		error = start(wanted->list[i], problem);
	if (error && error != -EBUSY)
		return error;
	for_each_removed(present, wanted, stop);
	error = 0;
	for (int i = 0; i < wanted->count && !error; i++)
		error = start(wanted->list[i], problem);
	return error;
}

int inputs_configure(struct inputs *inputs, const struct config *config, struct problem *problem)
{
	struct inputs wanted = { .router = inputs->router, .log = inputs->log };
	struct problem ignored;
	int error = 0;

	while (wanted.count < config->input_count && !error) {
		wanted.list[wanted.count] = find_or_make(inputs, &config->inputs[wanted.count]);
		if (wanted.list[wanted.count])
			wanted.count++;
		else
			error = problem_no_memory(problem);
	}
	if (!error)
		error = start_all(&wanted, inputs, problem);
	if (error) {
		for_each_removed(&wanted, inputs, destroy);
		for (int i = 0; i < inputs->count; i++)
			if (!inputs->list[i]->running)
				open_or_wait(inputs->list[i], &ignored);
		return error;
	}
	for_each_removed(inputs, &wanted, destroy);
	*inputs = wanted;
	return 0;
}

void inputs_close(struct inputs *inputs)
{
	while (inputs->count)
		destroy(inputs->list[--inputs->count]);
}
