/* SPDX-License-Identifier: MIT */
#include "backends/paged/paged.h"

#include "backends/paged/planner.h"
#include "protocol/command.h"

enum { DEFAULT_WIDTH = 128 };

/* Data that waits, so that runs with no command between them go in one transfer. */
struct stream {
	size_t size;
	uint8_t bytes[RAM_PAGES * RAM_COLUMNS];
};

struct paged {
	const struct paged_chip *chip;
	struct bus *bus;
	const struct paged_settings *settings;
	/* A shadow of the chip's state */
	struct ram ram;
	struct cursor cursor;
	struct look look;
	struct stream stream;
};

#define KEY(name, parser, member) CHIP_KEY(name, parser, struct paged_settings, member)

/* clang-format off */
const struct config_key paged_keys[] = {
	{ CHIP_KEY_WIDTH(1, RAM_COLUMNS), .default_value = DEFAULT_WIDTH },
	{ CHIP_KEY_HEIGHT(1, RAM_LINES), .default_value = RAM_LINES },
	{ CHIP_KEY_RESET_DELAY, .default_value = 5 },
	{ KEY("first-column", as_integer, first_column), "RAM column of the leftmost dot", 0, RAM_COLUMNS - 1 },
	{ KEY("com-reverse", as_boolean, com_reverse), "scan the rows backwards", .default_value = true },
	{ KEY("seg-reverse", as_boolean, seg_reverse), "scan the columns backwards" },
	{ 0 },
};

const struct config_key paged_scroll_keys[] = {
	{ KEY("start-line", as_integer, start_line), "start line of an upright picture", 0, RAM_LINES - 1 },
	{ KEY("hardware-scroll", as_boolean, hardware_scroll), "scroll by moving the start line", .default_value = true },
	{ 0 },
};
/* clang-format on */

static int paged_resolve(struct panel_config *config, const void **bad_field,
			 struct problem *problem)
{
	const struct paged_chip *chip = config->chip->operations;
	const struct paged_settings *settings = panel_settings(config);

	if (settings->first_column + config->width <= chip->layout.columns)
		return 0;
	*bad_field = config->width > DEFAULT_WIDTH ? &config->width : &settings->first_column;
	return FAIL(problem, EINVAL, "%d columns from column %d do not fit the controller's %d",
		    config->width, settings->first_column, chip->layout.columns);
}

static int paged_open(void *state, const struct engine_context *context, struct problem *problem)
{
	struct paged *self = state;

	(void)problem;
	self->chip = context->config->chip->operations;
	self->bus = context->bus;
	self->settings = panel_settings(context->config);
	return 0;
}

static struct paged_registers registers_for(const struct paged *self, const struct look *look)
{
	const struct paged_settings *settings = self->settings;

	return (struct paged_registers){
		.contrast = chip_contrast(self->bus->config, look),
		.com = settings->com_reverse ? PAGED_COM_REVERSE : PAGED_COM_NORMAL,
		.seg = settings->seg_reverse ? PAGED_SEG_REVERSE : PAGED_SEG_NORMAL,
		.start_line =
			PAGED_START_LINE | (settings->start_line + self->ram.scroll) % RAM_LINES,
		.polarity = look->inverted ? PAGED_NEGATIVE : PAGED_POSITIVE,
		.backlight = look->backlight,
		.asleep = look->asleep,
	};
}

static void end_stream(struct paged *self)
{
	bus_write(self->bus, true, self->stream.bytes, self->stream.size);
	self->stream.size = 0;
}

static void send_run(struct paged *self, enum cursor_mode mode, struct run run)
{
	const struct ram_layout *layout = &self->chip->layout;
	struct stream *stream = &self->stream;
	uint8_t commands[CURSOR_MAX_COMMANDS];
	int count;

	if (mode == MODE_WINDOW) {
		count = cursor_set_window(&self->cursor, run, commands);
	} else {
		count = cursor_enter_page_mode(&self->cursor, layout, commands);
		count += cursor_move(&self->cursor, layout, run.page, run.column, commands + count);
		cursor_advance(&self->cursor, layout, run.length);
	}
	if (count || stream->size + (size_t)run.pages * run.length > sizeof(stream->bytes))
		end_stream(self);
	bus_write(self->bus, false, commands, count);
	for (int page = run.page; page < run.page + run.pages; page++)
		for (int column = run.column; column < run.column + run.length; column++)
			stream->bytes[stream->size++] = ram_byte(&self->ram, page, column);
}

/* Updates the shadow RAM to the picture, and plans the writes that do the same on the chip. */
static void update_shadow(struct paged *self, const struct bitmap *picture, bool may_scroll,
			  struct plan *plan)
{
	const struct cost_model cost_model = { &self->chip->layout, self->cursor, self->bus->cost };

	plan_transfer(plan, &self->ram, picture, self->settings->first_column, may_scroll,
		      &cost_model);
	self->ram = plan->ram;
}

static void send_everything(struct paged *self, const struct frame *frame)
{
	const struct ram_layout *layout = &self->chip->layout;
	struct plan plan;

	self->cursor = cursor_unknown(layout);
	update_shadow(self, &frame->picture, false, &plan);
	self->chip->configure(self->bus, registers_for(self, &frame->look));
	if (layout->windows)
		send_run(self, MODE_WINDOW, (struct run){ 0, layout->pages, 0, layout->columns });
	else
		for (int page = 0; page < layout->pages; page++)
			send_run(self, MODE_PAGE, (struct run){ page, 1, 0, layout->columns });
	end_stream(self);
}

static void send_picture_changes(struct paged *self, const struct bitmap *picture)
{
	struct plan plan;

	update_shadow(self, picture, self->settings->hardware_scroll, &plan);
	for (int i = 0; i < plan.writes.count; i++)
		send_run(self, plan.writes.mode, plan.writes.runs[i]);
	end_stream(self);
}

void paged_update(struct bus *bus, struct paged_registers before, struct paged_registers after)
{
	if (after.start_line != before.start_line)
		BUS_COMMANDS(bus, after.start_line);
	if (after.contrast != before.contrast)
		BUS_COMMANDS(bus, PAGED_CONTRAST, after.contrast);
	if (after.polarity != before.polarity)
		BUS_COMMANDS(bus, after.polarity);
}

static void send_changes(struct paged *self, const struct frame *frame)
{
	const struct paged_registers before = registers_for(self, &self->look);

	if (!frame->look.asleep)
		send_picture_changes(self, &frame->picture);
	self->chip->update(self->bus, before, registers_for(self, &frame->look));
}

/* The display goes on last, so that what RAM held at power-up is never seen. */
static int paged_show(void *state, const struct frame *frame, enum flush_kind kind,
		      struct problem *problem)
{
	struct paged *self = state;
	const struct look *look = &frame->look;
	bool all = kind != FLUSH_CHANGES;

	if (kind == FLUSH_RESTART)
		self->chip->start(self->bus);
	if (kind == FLUSH_REFRESH && self->chip->resync)
		self->chip->resync(self->bus);
	if (all)
		send_everything(self, frame);
	else
		send_changes(self, frame);
	if (all || look->asleep != self->look.asleep) {
		self->chip->set_asleep(self->bus, registers_for(self, look), self->look.asleep);
		self->cursor.page = self->cursor.column = CURSOR_UNKNOWN;
	}
	self->look = *look;
	return bus_commit(self->bus, problem);
}

const struct engine paged_engine = {
	.size = sizeof(struct paged),
	.resolve = paged_resolve,
	.open = paged_open,
	.show = paged_show,
};
