/* SPDX-License-Identifier: MIT */
#include "backends/backend.h"

#include <stdlib.h>

#include "backends/backlight.h"
#include "backends/bus/drivers.h"
#include "backends/chip.h"
#include "backends/device.h"
#include "backends/orient.h"

static const struct bus_driver *const drivers[BUS_COUNT] = {
	[BUS_SPI] = &spidev_driver,	   [BUS_I2C] = &i2c_driver,
	[BUS_6800] = &parallel_driver,	   [BUS_8080] = &parallel_driver,
	[BUS_SPI_GPIO] = &spi_gpio_driver, [BUS_SERIAL] = &uart_driver,
	[BUS_FBDEV] = &fbdev_driver,
};

struct backend {
	struct panel_config config;
	const struct engine *engine; /* NULL for the virtual panel */
	struct engine_context context;
	struct bus_stats stats;
	void *state; /* the engine's, while it is open */
	bool started;
	unsigned int open_count;
	struct backlight backlight;
	struct bitmap picture;
	struct bitmap oriented; /* has no bits until a frame is turned, mirrored or shifted */
	int shift_x, shift_y;	/* of the last frame */
};

struct backend *backend_new(const struct panel_config *config, const struct font_file *cell_font)
{
	struct backend *backend = calloc(1, sizeof(*backend));
	const struct canvas canvas = panel_canvas(config);

	if (!backend || bitmap_allocate(&backend->picture, canvas.width, canvas.height)) {
		free(backend);
		return NULL;
	}
	backend->config = *config;
	backend->engine = config->bus == BUS_VIRTUAL ? NULL : config->chip->engine;
	backend->context =
		(struct engine_context){ &backend->config, NULL, &backend->stats, cell_font };
	backend->backlight.config = &backend->config.backlight;
	return backend;
}

struct bitmap backend_picture(const struct backend *backend)
{
	return backend->picture;
}

static void close_bus(struct backend *backend)
{
	if (backend->context.bus)
		bus_close(backend->context.bus);
	free(backend->state);
	backend->context.bus = NULL;
	backend->state = NULL;
	backend->started = false;
}

static void detach(struct backend *backend)
{
	if (backend->state && backend->engine->close)
		backend->engine->close(backend->state);
	close_bus(backend);
}

static int attach(struct backend *backend, struct problem *problem)
{
	int error;

	if (backend->state)
		return bus_check_device(backend->context.bus, problem);
	backend->state = calloc(1, backend->engine->size);
	if (!backend->state)
		return problem_no_memory(problem);
	backend->open_count++;
	error = bus_open(drivers[backend->config.bus], &backend->config.chip->bus, &backend->config,
			 &backend->stats, &backend->context.bus, problem);
	if (!error)
		error = backend->engine->open(backend->state, &backend->context, problem);
	if (error)
		close_bus(backend);
	return error;
}

static void release(struct backend *backend)
{
	detach(backend);
	backlight_close(&backend->backlight);
}

void backend_free(struct backend *backend)
{
	if (!backend)
		return;
	release(backend);
	free(backend->picture.bits);
	free(backend->oriented.bits);
	free(backend);
}

static int update_backlight(struct backend *backend, const struct look *look)
{
	if (!panel_has_backlight(&backend->config))
		return 0;
	return backlight_set(&backend->backlight, look->asleep ? 0 : look->backlight);
}

int backend_claim(struct backend *backend, const struct look *look, struct problem *problem)
{
	int error, light_error;

	if (!backend->engine)
		return 0;
	error = attach(backend, problem);
	if (device_error_is_fatal(error) && error != -EALREADY)
		return error;
	/* The picture does not wait for a backlight's permissions. */
	light_error = update_backlight(backend, look);
	if (light_error != -EACCES)
		error = device_worse_error(error, problem, light_error, &backend->backlight.fault);
	return device_error_is_fatal(error) ? error : 0;
}

int backend_take_over(struct backend *backend, struct backend *old, const struct look *look,
		      struct problem *problem)
{
	int error = backend_claim(backend, look, problem);

	/* The two may share a backlight. */
	backlight_invalidate(&old->backlight);
	if (error && error != -EALREADY)
		return error;
	release(old);
	return error ? backend_claim(backend, look, problem) : 0;
}

static int show(struct backend *backend, const struct frame *frame, enum flush_kind kind,
		struct problem *problem)
{
	const struct panel_config *config = &backend->config;
	const struct look *look = &frame->look;
	struct frame shown = *frame;
	struct damage damage = { 0 };

	kind = backend->started ? kind : FLUSH_RESTART;
	if (kind != FLUSH_CHANGES || look->shift_x != backend->shift_x ||
	    look->shift_y != backend->shift_y)
		shown.damage = NULL;
	backend->shift_x = look->shift_x;
	backend->shift_y = look->shift_y;
	if (config->quarter_turns || config->mirror || look->shift_x || look->shift_y) {
		if (!backend->oriented.bits &&
		    bitmap_allocate(&backend->oriented, config->width, config->height))
			return problem_no_memory(problem);
		orient(&shown, config->quarter_turns, config->mirror, &backend->oriented, &damage);
		shown.picture = backend->oriented;
		shown.damage = &damage;
	} else if (!shown.damage) {
		damage_add(&damage, bitmap_area(&shown.picture));
		shown.damage = &damage;
	}
	return backend->engine->show(backend->state, &shown, kind, problem);
}

static int finish_update(struct backend *backend, const struct look *look, int error)
{
	backend->started = true;
	if (error)
		detach(backend);
	update_backlight(backend, look);
	return error;
}

int backend_flush(struct backend *backend, const struct frame *frame, enum flush_kind kind,
		  struct problem *problem)
{
	int error;

	if (!backend->engine)
		return 0;
	if (kind != FLUSH_CHANGES)
		backlight_invalidate(&backend->backlight);
	error = attach(backend, problem);
	if (!error)
		error = show(backend, frame, kind, problem);
	return finish_update(backend, &frame->look, error);
}

static uint64_t engine_next_poll(const struct backend *backend)
{
	if (!backend->started || !backend->engine->next_poll)
		return DEVICE_NEVER;
	return backend->engine->next_poll(backend->state);
}

int backend_poll(struct backend *backend, const struct frame *frame, struct problem *problem)
{
	int error;

	if (!backend->engine)
		return 0;
	error = attach(backend, problem);
	if (!error && (!backend->started || engine_next_poll(backend) <= device_now_ns()))
		error = show(backend, frame, FLUSH_CHANGES, problem);
	return finish_update(backend, &frame->look, error);
}

static uint64_t next_poll(const struct backend *backend)
{
	uint64_t for_engine = engine_next_poll(backend), for_light = DEVICE_NEVER;

	if (backend->engine && panel_has_backlight(&backend->config))
		for_light = backlight_next_poll(&backend->backlight);
	return for_engine < for_light ? for_engine : for_light;
}

void backend_report(const struct backend *backend, struct backend_report *report)
{
	const struct bus *bus = backend->context.bus;

	*report = (struct backend_report){
		.bytes = backend->stats.bytes,
		.calls = backend->stats.calls,
		.backlight = backend->backlight.fault,
		.started = backend->started,
		.next_poll = next_poll(backend),
		.device_fd = bus ? bus->fd : -1,
		.open_count = backend->open_count,
	};
	if (backend->state && backend->engine->panel_size)
		report->size = backend->engine->panel_size(backend->state);
}

const char *backend_warning(const struct backend *backend)
{
	/* A chip with an active-high select must have the bus to itself anyway. */
	if (backend->config.bus != BUS_SPI || !backend->config.lines[PIN_CS][0] ||
	    backend->config.chip->bus.cs_active_high)
		return NULL;
	return "cs is a GPIO line, which is unsafe if the SPI controller is shared: what is sent "
	       "to "
	       "another device can reach the panel; list the line under cs-gpios in the device "
	       "tree "
	       "and leave cs out";
}

unsigned int backend_progress(struct backend *backend)
{
	return atomic_load_explicit(&backend->stats.progress, memory_order_relaxed);
}

const char *panel_kind_name(const struct panel_config *config)
{
	static const char *const names[] = { [KIND_LCD] = "lcd",
					     [KIND_OLED] = "oled",
					     [KIND_LED] = "led",
					     [KIND_SCREEN] = "screen" };

	return names[config->chip->kind];
}
