/* SPDX-License-Identifier: MIT */
#include "backends/cells/cells.h"

#include <utf8proc.h>

#include "backends/cells/slots.h"
#include "protocol/command.h"

enum {
	SECOND_LINE = 0x40,
	LINE_CELLS = 40,
	ADDRESSES = SECOND_LINE + LINE_CELLS,
	NO_POSITION = -1
};

struct cell_panel {
	const struct cell_chip *chip;
	struct cell_port port;
	const struct font_file *font;
	int cell_at[ADDRESSES]; /* for each DDRAM address; NO_POSITION if off the glass */
	/* A shadow of the chip's state */
	struct cells cells;
	int cursor;
	struct look look;
};

#define KEY(name, parser, member) CHIP_KEY(name, parser, struct cell_settings, member)

/* clang-format off */
const struct config_key cell_keys[] = {
	{ KEY("columns", as_integer, columns), "characters across", 1, PANEL_MAX_COLUMNS, .default_value = 16 },
	{ KEY("rows", as_integer, rows), "characters down", 1, PANEL_MAX_ROWS, .default_value = 2 },
	{ KEY("split-row", as_boolean, split_row), "the one row is two half rows inside", .default_value = PANEL_UNSET },
	{ KEY("custom-glyphs", as_integer, custom_glyphs), "how many the controller has", 0, GLYPH_SLOTS,
	  .default_value = GLYPH_SLOTS },
	{ CHIP_KEY_RESET_DELAY, .default_value = 40 },
	{ 0 },
};
/* clang-format on */

#define REJECT(member, ...) (*bad_field = (member), FAIL(problem, EINVAL, __VA_ARGS__))

static int cells_resolve(struct panel_config *config, const void **bad_field,
			 struct problem *problem)
{
	struct cell_settings *settings = (void *)config->settings;

	if (config->quarter_turns || config->mirror)
		return REJECT(config->mirror ? &config->mirror : &config->quarter_turns,
			      "a character panel cannot turn its ROM; remove this key");
	if (settings->columns * (settings->rows + settings->rows % 2) > PANEL_MAX_CELLS)
		return REJECT(&settings->rows,
			      "one controller holds 40x2 or 20x4 characters, not %dx%d; "
			      "a 40x4 module has two, and only one can be driven",
			      settings->columns, settings->rows);
	if (settings->split_row == PANEL_UNSET)
		settings->split_row = settings->columns == 16 && settings->rows == 1;
	if (settings->split_row && (settings->rows > 1 || settings->columns % 2))
		return REJECT(&settings->split_row,
			      "only one row of an even length can be split, not %dx%d",
			      settings->columns, settings->rows);
	config->width = settings->columns * CELL_WIDTH;
	config->height = settings->rows * CELL_HEIGHT;
	return 0;
}

/* The chip has two lines. Rows 3 and 4 continue them, and a split row is both side by side. */
static int address_of(const struct cell_settings *settings, int cell)
{
	const int length = settings->split_row ? settings->columns / 2 : settings->columns;
	const int row = cell / length;

	return row % 2 * SECOND_LINE + row / 2 * length + cell % length;
}

static int cells_open(void *state, const struct engine_context *context, struct problem *problem)
{
	const struct cell_settings *settings = panel_settings(context->config);
	struct cell_panel *self = state;

	(void)problem;
	self->chip = context->config->chip->operations;
	self->port = (struct cell_port){ .bus = context->bus, .settings = settings };
	self->font = context->cell_font;
	for (int address = 0; address < ADDRESSES; address++)
		self->cell_at[address] = NO_POSITION;
	for (int cell = 0; cell < settings->columns * settings->rows; cell++)
		self->cell_at[address_of(settings, cell)] = cell;
	return 0;
}

static void send_command(struct cell_panel *self, uint8_t command)
{
	self->chip->write(&self->port, false, command);
}

/* Writing one cell again never costs more than an address. */
static void send_cell(struct cell_panel *self, int address, uint8_t code)
{
	if (address && self->cursor == address - 1 && self->cell_at[address - 1] != NO_POSITION)
		self->chip->write(&self->port, true, self->cells.codes[self->cell_at[address - 1]]);
	else if (self->cursor != address)
		send_command(self, CELLS_DDRAM | address);
	self->chip->write(&self->port, true, code);
	self->cells.codes[self->cell_at[address]] = code;
	self->cursor = address + 1;
}

/* CGRAM holds rows, with the leftmost dot in bit 4. */
static void send_glyph(struct cell_panel *self, int slot, cell_shape shape)
{
	send_command(self, CELLS_CGRAM | slot * SHAPE_ROWS);
	for (int y = 0; y < SHAPE_ROWS; y++) {
		uint8_t row = 0;

		for (int x = 0; x < SHAPE_COLUMNS; x++)
			row = row << 1 | (shape >> (SHAPE_ROWS * x + y) & 1);
		self->chip->write(&self->port, true, row);
	}
	self->cells.glyphs[slot] = shape;
	self->cursor = NO_POSITION;
}

static bool is_redefined(const struct cell_panel *self, const struct cells *wanted, uint8_t code)
{
	return code < GLYPH_SLOTS && self->cells.glyphs[code] != wanted->glyphs[code];
}

/*
 * Redefining a glyph changes every cell that shows it, so cells that stop using it are written
 * first.
 */
static void send_cells(struct cell_panel *self, const struct cells *wanted, bool all)
{
	const uint8_t *held = self->cells.codes, *codes = wanted->codes;

	for (int address = 0; address < ADDRESSES; address++) {
		int cell = self->cell_at[address];

		if (cell != NO_POSITION && codes[cell] != held[cell] &&
		    is_redefined(self, wanted, held[cell]))
			send_cell(self, address,
				  is_redefined(self, wanted, codes[cell]) ? ROM_BLANK
									  : codes[cell]);
	}
	for (int slot = 0; slot < self->port.settings->custom_glyphs; slot++)
		if (all || is_redefined(self, wanted, slot))
			send_glyph(self, slot, wanted->glyphs[slot]);
	for (int address = 0; address < ADDRESSES; address++) {
		int cell = self->cell_at[address];

		if (cell != NO_POSITION && (all || codes[cell] != held[cell]))
			send_cell(self, address, codes[cell]);
	}
}

static void send_settings(struct cell_panel *self, int contrast, bool restart)
{
	self->chip->synchronize(&self->port, restart);
	if (restart)
		send_command(self, CELLS_DISPLAY_OFF);
	/* Home undoes a shift that noise has made, and unlike clear it does not flash. */
	send_command(self, restart ? CELLS_CLEAR : CELLS_HOME);
	self->chip->wait_for_clear(&self->port);
	send_command(self, CELLS_LEFT_TO_RIGHT);
	if (self->chip->set_contrast)
		self->chip->set_contrast(&self->port, contrast);
	if (restart && self->chip->wait_for_power)
		self->chip->wait_for_power(&self->port);
	self->cursor = NO_POSITION;
}

static void match_frame(struct match *match, const struct frame *frame,
			const struct font_file *font, const struct panel_config *config)
{
	const struct cell_chip *chip = config->chip->operations;
	const struct cell_settings *settings = panel_settings(config);

	match_cells(match, frame, font, chip->rom(config), settings->custom_glyphs);
}

static void send_picture(struct cell_panel *self, const struct frame *frame, bool all)
{
	struct cells wanted = self->cells;
	struct match match;

	match_frame(&match, frame, self->font, self->port.bus->config);
	slots_assign(&wanted, &match, self->port.settings->custom_glyphs);
	send_cells(self, &wanted, all);
}

static int cells_show(void *state, const struct frame *frame, enum flush_kind kind,
		      struct problem *problem)
{
	struct cell_panel *self = state;
	const struct look *look = &frame->look;
	const bool all = kind != FLUSH_CHANGES, was_on = self->port.backlight_on;

	self->port.backlight_on = look->backlight && !look->asleep;
	if (all)
		send_settings(self, look->contrast, kind == FLUSH_RESTART);
	if (!all && self->chip->set_contrast && look->contrast != self->look.contrast)
		self->chip->set_contrast(&self->port, look->contrast);
	if (!all && self->chip->set_light && self->port.backlight_on != was_on)
		self->chip->set_light(&self->port);
	if (all || !look->asleep)
		send_picture(self, frame, all);
	if (all || look->asleep != self->look.asleep)
		send_command(self, look->asleep ? CELLS_DISPLAY_OFF : CELLS_DISPLAY_ON);
	self->look = *look;
	return bus_commit(self->port.bus, problem);
}

static void cells_preview(struct preview *preview, const struct frame *frame,
			  const struct font_file *font, const struct panel_config *config)
{
	const struct cell_settings *settings = panel_settings(config);
	const int columns = settings->columns;
	struct match match;
	char *end = NULL;

	match_frame(&match, frame, font, config);
	preview->rows = settings->rows;
	preview->approximated_cells = match.approximated;
	for (int cell = 0; cell < match.count; cell++) {
		const struct cell_content *content = &match.contents[cell];
		uint8_t *dots = preview->picture.bits + (size_t)cell * CELL_WIDTH;

		for (int x = 0; x < CELL_WIDTH; x++)
			dots[x] = content->shape >> SHAPE_ROWS * x;
		if (cell % columns == 0)
			end = preview->text[cell / columns];
		end += utf8proc_encode_char(content->character ? content->character : (int32_t)U'█',
					    (uint8_t *)end);
		*end = '\0';
	}
}

const struct engine cell_engine = {
	.size = sizeof(struct cell_panel),
	.cells = true,
	.resolve = cells_resolve,
	.preview = cells_preview,
	.open = cells_open,
	.show = cells_show,
};
