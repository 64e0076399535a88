/* SPDX-License-Identifier: MIT */
/* A kernel framebuffer as a panel. Its mode is taken as it is, and never changed. */
#include <stdlib.h>
#include <sys/ioctl.h>

#include "backends/rows/colour.h"
#include "backends/rows/screen.h"

enum { MAX_SCALE = 32 };

struct framebuffer_settings {
	int scale, foreground, background, msb_first;
	int width, height; /* as the file gives them, or PANEL_UNSET to follow the screen */
};

struct framebuffer {
	const struct framebuffer_settings *settings;
	struct screen screen;
	struct panel_size size; /* that suits the screen's mode */
	struct bitmap shadow;	/* the picture as it was last painted */
	struct look look;
};

static struct panel_size size_at(const struct framebuffer_settings *settings,
				 const struct fbdev_mode *mode, int scale)
{
	return (struct panel_size){
		settings->width == PANEL_UNSET ? mode->width / scale : settings->width,
		settings->height == PANEL_UNSET ? mode->height / scale : settings->height,
	};
}

static bool is_too_large(struct panel_size size)
{
	return size.width > LIMIT_SIDE || size.height > LIMIT_SIDE ||
	       size.width * size.height > LIMIT_DOTS;
}

static int choose_size(const struct panel_config *config, const struct fbdev_mode *mode,
		       struct panel_size *size, struct problem *problem)
{
	const struct framebuffer_settings *settings = panel_settings(config);
	int scale = settings->scale;

	*size = size_at(settings, mode, scale);
	if (max_int(size->width, 1) * scale > mode->width ||
	    max_int(size->height, 1) * scale > mode->height)
		return FAIL(problem, EINVAL,
			    "%s has %dx%d pixels, too few for %dx%d dots at scale %d",
			    config->device, mode->width, mode->height, max_int(size->width, 1),
			    max_int(size->height, 1), scale);
	if (!is_too_large(*size))
		return 0;
	while (scale < MAX_SCALE && is_too_large(size_at(settings, mode, scale)))
		scale++;
	return FAIL(problem, EINVAL,
		    "%s has %dx%d pixels, but a panel may have %d dots a side and %d in all; set "
		    "scale = %d, for %dx%d dots",
		    config->device, mode->width, mode->height, LIMIT_SIDE, LIMIT_DOTS, scale,
		    size_at(settings, mode, scale).width, size_at(settings, mode, scale).height);
}

/* Until the device comes, the canvas is the largest there is, so that no drawing is cut off. */
static struct panel_size provisional_size(const struct framebuffer_settings *settings)
{
	struct panel_size size = { settings->width, settings->height };

	if (size.width == PANEL_UNSET)
		size.width = min_int(LIMIT_SIDE, LIMIT_DOTS / max_int(size.height, 1));
	if (size.height == PANEL_UNSET)
		size.height = min_int(LIMIT_SIDE, LIMIT_DOTS / size.width);
	return size;
}

static int resolve(struct panel_config *config, const void **bad_field, struct problem *problem)
{
	const struct framebuffer_settings *settings = panel_settings(config);
	struct panel_size size = provisional_size(settings);
	struct fbdev_mode mode;
	int error = -ENOENT;

	*bad_field = settings->foreground == COLOUR_WHITE ? &settings->background
							  : &settings->foreground;
	if (settings->foreground == settings->background)
		return FAIL(problem, EINVAL, "foreground and background are both %06x",
			    settings->foreground);
	*bad_field = config->device;
	if (config->device[0] && !is_too_large(size))
		error = fbdev_probe(config->device, &mode, problem);
	if (!error)
		error = choose_size(config, &mode, &size, problem);
	config->width = size.width;
	config->height = size.height;
	return error == -EINVAL ? error : 0;
}

/* Another program, or a new monitor, can change the mode at any time. Gives 1 if it has changed. */
static int follow_mode(struct framebuffer *self, struct problem *problem)
{
	const struct bus *bus = self->screen.bus;
	struct fbdev_mode mode;
	int error = fbdev_read_mode(bus->fd, bus->config->device, &mode, problem);

	if (error || memcmp(&mode, &self->screen.mode, sizeof(mode)) == 0)
		return error;
	error = choose_size(bus->config, &mode, &self->size, problem);
	if (!error)
		error = screen_set_mode(&self->screen, &mode, problem);
	return error ? error : 1;
}

static void framebuffer_close(void *state)
{
	struct framebuffer *self = state;

	screen_release(&self->screen);
	free(self->shadow.bits);
}

static int framebuffer_open(void *state, const struct engine_context *context,
			    struct problem *problem)
{
	const struct panel_config *config = context->config;
	struct framebuffer *self = state;
	int error;

	self->settings = panel_settings(config);
	self->screen = (struct screen){ .bus = context->bus,
					.scale = self->settings->scale,
					.msb_first = self->settings->msb_first };
	if (bitmap_allocate(&self->shadow, config->width, config->height))
		return problem_no_memory(problem);
	error = min_int(follow_mode(self, problem), 0);
	if (error)
		framebuffer_close(self);
	return error;
}

/* Not every driver can blank, and some only say that they have. So sleep also paints black. */
static void paint_all(struct framebuffer *self, const struct frame *frame)
{
	const struct look *look = &frame->look;
	const int set = look->asleep ? COLOUR_BLACK : self->settings->foreground;
	const int clear = look->asleep ? COLOUR_BLACK : self->settings->background;
	struct screen *screen = &self->screen;

	screen->pixels[!look->inverted] = colour_to_pixel(set, clear, &screen->mode);
	screen->pixels[look->inverted] = colour_to_pixel(clear, set, &screen->mode);
	memcpy(self->shadow.bits, frame->picture.bits, bitmap_size(&self->shadow));
	screen_paint_all(screen, &self->shadow);
	ioctl(screen->bus->fd, FBIOBLANK,
	      (unsigned long)(look->asleep ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK));
}

/* Paints each row of the strip from its first changed dot to its last. */
static void paint_changes(struct framebuffer *self, const struct bitmap *picture, int strip,
			  struct area damage)
{
	const uint8_t *dots = bitmap_page(picture, strip);
	uint8_t *shadow = bitmap_page(&self->shadow, strip);
	struct area rows[8] = { 0 };

	for (int x = damage.x0; x < damage.x1; x++) {
		for (unsigned int rest = dots[x] ^ shadow[x]; rest; rest &= rest - 1) {
			const int bit = __builtin_ctz(rest);

			rows[bit] = area_union(rows[bit], area_at(x, strip * 8 + bit, 1, 1));
		}
		shadow[x] = dots[x];
	}
	for (int bit = 0; bit < 8; bit++)
		screen_paint(&self->screen, &self->shadow, rows[bit]);
}

static int framebuffer_show(void *state, const struct frame *frame, enum flush_kind kind,
			    struct problem *problem)
{
	struct framebuffer *self = state;
	const struct damage *damage = frame->damage;
	const struct look *look = &frame->look;
	const int changed = follow_mode(self, problem);

	if (changed < 0)
		return changed;
	if (changed || kind != FLUSH_CHANGES || look->asleep != self->look.asleep ||
	    look->inverted != self->look.inverted)
		paint_all(self, frame);
	else if (!look->asleep)
		for (int strip = damage->first; strip < damage->end; strip++)
			paint_changes(self, &frame->picture, strip, damage_in_strip(damage, strip));
	self->look = *look;
	return screen_commit(&self->screen, problem);
}

static struct panel_size framebuffer_size(const void *state)
{
	return ((const struct framebuffer *)state)->size;
}

#define KEY(name, parser, member) CHIP_KEY(name, parser, struct framebuffer_settings, member)

/* clang-format off */
static const struct config_key keys[] = {
	{ KEY("width", as_integer, width), "dots across", 1, LIMIT_SIDE, .default_value = PANEL_UNSET },
	{ KEY("height", as_integer, height), "dots down", 1, LIMIT_SIDE, .default_value = PANEL_UNSET },
	{ KEY("scale", as_integer, scale), "a framebuffer's pixels along a dot", 1, MAX_SCALE, .default_value = 1 },
	{ KEY("foreground", as_colour, foreground), "the colour of a set dot, such as ffb000",
	  .default_value = COLOUR_WHITE },
	{ KEY("background", as_colour, background), "and that of a clear one", .default_value = COLOUR_BLACK },
	{ KEY("msb-first", as_boolean, msb_first), "at one bit a pixel, the leftmost is bit 7" },
	{ 0 },
};
/* clang-format on */

const struct chip framebuffer_chip = {
	.name = "framebuffer",
	.kind = KIND_SCREEN,
	.models = (const struct model[]){ { "framebuffer", .buses = BIT(BUS_FBDEV) }, { 0 } },
	.keys = { keys },
	.resolve = resolve,
	.engine =
		&(const struct engine){
			.size = sizeof(struct framebuffer),
			.open = framebuffer_open,
			.show = framebuffer_show,
			.close = framebuffer_close,
			.panel_size = framebuffer_size,
		},
};
