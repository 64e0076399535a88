/* SPDX-License-Identifier: MIT */
#include "backends/rows/rows.h"

#include <stdlib.h>

struct rows {
	const struct rows_chip *chip;
	struct bus *bus;
	struct rows_layout layout;
	struct bitmap ram, previous; /* a shadow of the chip's, and what that was a frame ago */
	struct bitmap changes;	     /* a dot for each address at which the two differ */
	struct look look;
};

uint8_t rows_byte(const struct bitmap *ram, int x, int y)
{
	uint8_t byte = 0;

	for (int i = 0; i < 8; i++)
		byte = byte << 1 | bitmap_get(ram, x + i, y);
	return byte;
}

static void rows_close(void *state)
{
	struct rows *self = state;

	free(self->ram.bits);
	free(self->previous.bits);
	free(self->changes.bits);
}

static int rows_open(void *state, const struct engine_context *context, struct problem *problem)
{
	struct rows *self = state;
	struct rows_layout *layout = &self->layout;
	int addresses;

	self->chip = context->config->chip->operations;
	self->bus = context->bus;
	*layout = self->chip->layout(self->bus);
	addresses = (layout->width + layout->address_dots - 1) / layout->address_dots;
	layout->width = addresses * layout->address_dots;
	if (bitmap_allocate(&self->ram, layout->width, layout->height) ||
	    bitmap_allocate(&self->previous, layout->width, layout->height) ||
	    bitmap_allocate(&self->changes, addresses, layout->height)) {
		rows_close(self);
		return problem_no_memory(problem);
	}
	return 0;
}

static void update_shadow(struct rows *self, const struct frame *frame)
{
	const struct bitmap *picture = &frame->picture;
	const bool invert = frame->look.inverted && !self->chip->set_inverted;

	memcpy(self->previous.bits, self->ram.bits, bitmap_size(&self->ram));
	if (!self->chip->locate) {
		bitmap_blit(&self->ram, bitmap_area(picture), 0, 0, picture,
			    invert ? BLEND_INVERT : BLEND_COPY);
		return;
	}
	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			struct dot dot =
				self->chip->locate(self->bus->config, (struct dot){ x, y });

			bitmap_set(&self->ram, dot.x, dot.y, bitmap_get(picture, x, y) != invert);
		}
	}
}

static void send_window(void *context, struct area addresses)
{
	const struct rows *self = context;
	const int dots = self->layout.address_dots;

	self->chip->write(self->bus, &self->ram,
			  (struct area){ addresses.x0 * dots, addresses.y0, addresses.x1 * dots,
					 addresses.y1 });
}

static void send_changes(struct rows *self)
{
	memset(self->changes.bits, 0, bitmap_size(&self->changes));
	for (int page = 0; page * 8 < self->ram.height; page++) {
		const uint8_t *now = bitmap_page(&self->ram, page);
		const uint8_t *before = bitmap_page(&self->previous, page);
		uint8_t *changes = bitmap_page(&self->changes, page);

		for (int x = 0; x < self->ram.width; x++)
			changes[x / self->layout.address_dots] |= now[x] ^ before[x];
	}
	windows_cover(&self->changes, self->layout.cost, send_window, self);
}

static void send_look(struct rows *self, const struct look *look, bool all)
{
	const struct panel_config *config = self->bus->config;
	const struct rows_chip *chip = self->chip;
	const int contrast = chip_contrast(config, look);

	if (chip->set_contrast && (all || contrast != chip_contrast(config, &self->look)))
		chip->set_contrast(self->bus, contrast);
	if (chip->set_inverted && (all || look->inverted != self->look.inverted))
		chip->set_inverted(self->bus, look->inverted);
	if (all || look->asleep != self->look.asleep)
		chip->set_asleep(self->bus, look->asleep);
	self->look = *look;
}

/* The display goes on last, so that what RAM held at power-up is never seen. */
static int rows_show(void *state, const struct frame *frame, enum flush_kind kind,
		     struct problem *problem)
{
	struct rows *self = state;

	if (kind == FLUSH_RESTART)
		self->chip->start(self->bus);
	if (kind != FLUSH_CHANGES) {
		self->chip->configure(self->bus);
		update_shadow(self, frame);
		self->chip->write(self->bus, &self->ram, bitmap_area(&self->ram));
	} else if (!frame->look.asleep) {
		update_shadow(self, frame);
		send_changes(self);
	}
	send_look(self, &frame->look, kind != FLUSH_CHANGES);
	return bus_commit(self->bus, problem);
}

const struct engine rows_engine = {
	.size = sizeof(struct rows),
	.open = rows_open,
	.show = rows_show,
	.close = rows_close,
};
