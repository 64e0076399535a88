/* SPDX-License-Identifier: MIT */
/* A real 9251-232 module on a UART, as the panel. */
#include "backends/chip.h"
#include "backends/device.h"
#include "backends/module9251/link.h"
#include "backends/module9251/screen.h"

enum {
	PROBE_MS = 2000, /* of idle time; a UART cannot detect a disconnection */
	/* A refresh is sent in slices. While changes keep coming, it gets one each interval. */
	SLICES_PER_SECOND = 25,
	SLICE_INTERVAL_MS = 1000,
	BITS_PER_BYTE = 10,
};

struct module_settings {
	int module_text; /* the module draws text in its own fonts */
};

struct module {
	const struct panel_config *config;
	struct link link;
	struct text_encoder encoder;
	uint64_t next_probe, next_slice;
	/* A shadow of the module's state */
	struct screen screen;
	struct look look;
	bool stale_look; /* the refresh has yet to send it */
};

static const struct span no_data;

static int module_resolve(struct panel_config *config, const void **bad_field,
			  struct problem *problem)
{
	const struct module_settings *settings = panel_settings(config);

	config->width = FRAME9251_WIDTH;
	config->height = FRAME9251_HEIGHT;
	if (!settings->module_text || (!config->quarter_turns && !config->mirror))
		return 0;
	*bad_field = &settings->module_text;
	return FAIL(
		problem, EINVAL,
		"the module cannot turn or mirror its own fonts; remove this key, or rotate and "
		"mirror");
}

static bool module_wants_letters(const struct panel_config *config)
{
	const struct module_settings *settings = panel_settings(config);

	return settings->module_text;
}

static int module_open(void *state, const struct engine_context *context, struct problem *problem)
{
	const struct panel_config *config = context->config;
	struct module *module = state;

	(void)problem;
	module->config = config;
	module->link = (struct link){
		.device = config->device,
		.stats = context->stats,
		.fd = context->bus->fd,
		.rate = config->speed,
	};
	return 0;
}

static void module_close(void *state)
{
	text_encoder_close(&((struct module *)state)->encoder);
}

/*
 * A reset is the one way to be sure that the module is awake. The manual does not say whether it
 * also restores the factory's baud rate, or what it leaves on the screen.
 */
static void restart(struct module *module)
{
	struct link *link = &module->link;

	link_find_rate(link);
	link_send(link, CODE9251_RESET, no_data);
	link_find_rate(link);
	link_change_rate(link, module->config->speed);
	LINK_SEND(link, CODE9251_SCREEN, 0);
	link->needs_refresh = module->stale_look = false;
	link->missed_at = 0;
	module->screen = (struct screen){ 0 };
	module->look = (struct look){ 0 };
}

static void send_to_link(void *link, enum code9251 code, struct span data)
{
	link_send(link, code, data);
}

static void send_levels(struct module *module, const struct look *look, bool all)
{
	if (all || look->contrast != module->look.contrast)
		LINK_SEND(&module->link, CODE9251_CONTRAST,
			  panel_contrast(module->config, look->contrast));
	if (all || look->backlight != module->look.backlight)
		LINK_SEND(&module->link, CODE9251_BACKLIGHT, look->backlight);
}

/* What a sleeping module does with drawing is not documented, so it gets none. */
static void send_changes(struct module *module, const struct frame *frame, bool restarted)
{
	struct command_sink sink = { .send = send_to_link, .context = &module->link };
	const struct look *look = &frame->look;
	struct letters letters;

	if (module->look.asleep && look->asleep)
		return;
	if (module->look.asleep)
		link_send(&module->link, CODE9251_TOGGLE_SLEEP, no_data);
	send_levels(module, look, restarted);
	text_encode(&module->encoder, frame, &letters);
	screen_update(&module->screen, &frame->picture, &letters, &sink);
	if (look->inverted != module->look.inverted)
		LINK_SEND(&module->link, CODE9251_INVERT, look->inverted);
	if (look->asleep)
		link_send(&module->link, CODE9251_TOGGLE_SLEEP, no_data);
	module->look = *look;
}

static void start_refresh(struct module *module)
{
	screen_start_refresh(&module->screen);
	module->stale_look = true;
	module->link.needs_refresh = false;
	module->next_slice = device_in_ms(SLICE_INTERVAL_MS);
}

static bool is_refreshing(const struct module *module)
{
	return module->screen.refreshing && !module->look.asleep;
}

static void send_slice(struct module *module)
{
	struct command_sink sink = { .send = send_to_link, .context = &module->link };

	if (module->stale_look) {
		send_levels(module, &module->look, true);
		LINK_SEND(&module->link, CODE9251_INVERT, module->look.inverted);
	} else {
		screen_continue_refresh(&module->screen,
					module->link.rate / BITS_PER_BYTE / SLICES_PER_SECOND,
					&sink);
	}
	module->stale_look = false;
	module->next_slice = device_in_ms(SLICE_INTERVAL_MS);
}

/* A loose connector bounces for a while, so the refresh after a missed frame is delayed. */
static void check_missed_frame(struct link *link)
{
	if (link->missed_at && device_now_ns() - link->missed_at >= PROBE_MS * UINT64_C(1000000)) {
		link->needs_refresh = true;
		link->missed_at = 0;
	}
}

static int module_show(void *state, const struct frame *frame, enum flush_kind kind,
		       struct problem *problem)
{
	struct module *module = state;
	struct link *link = &module->link;
	const uint64_t calls = link->stats->calls;
	bool restarting;

	check_missed_frame(link);
	/*
	 * A module that lost power while asleep is awake again. Sleep is a toggle, so only a reset
	 * restores a known state.
	 */
	restarting = kind == FLUSH_RESTART || (link->needs_refresh && module->look.asleep);
	if (restarting)
		restart(module);
	send_changes(module, frame, restarting);
	if (is_refreshing(module) &&
	    (link->stats->calls == calls || device_now_ns() >= module->next_slice))
		send_slice(module);
	if (link->stats->calls == calls && device_now_ns() >= module->next_probe)
		link_probe(link);
	if (link->stats->calls != calls)
		module->next_probe = device_in_ms(PROBE_MS);
	if (!module->look.asleep && !module->screen.refreshing &&
	    (kind == FLUSH_REFRESH || link->needs_refresh))
		start_refresh(module);
	if (link->error)
		*problem = link->problem;
	return link->error;
}

static uint64_t module_next_poll(const void *state)
{
	const struct module *module = state;

	return is_refreshing(module) || module->link.needs_refresh ? 0 : module->next_probe;
}

static const struct engine engine = {
	.size = sizeof(struct module),
	.resolve = module_resolve,
	.wants_letters = module_wants_letters,
	.open = module_open,
	.show = module_show,
	.next_poll = module_next_poll,
	.close = module_close,
};

static const struct config_key keys[] = {
	{ CHIP_KEY("module-text", as_boolean, struct module_settings, module_text),
	  "send text to the serial module as text", .default_value = false },
	{ CHIP_KEY_CONTRAST(CONTRAST_MAX), .default_value = CONTRAST_DEFAULT },
	{ 0 },
};

const struct chip module9251_chip = {
	.name = "9251-232",
	.models = (const struct model[]){ { "9251-232", .buses = BIT(BUS_SERIAL) }, { 0 } },
	.keys = { keys },
	.bus = { .default_speed = FRAME9251_FACTORY_BAUD },
	.engine = &engine,
};
