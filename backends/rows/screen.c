/* SPDX-License-Identifier: MIT */
#include "backends/rows/screen.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

void screen_release(struct screen *screen)
{
	if (screen->memory)
		munmap(screen->memory, fbdev_size(&screen->mode));
	free(screen->row);
	screen->memory = screen->row = NULL;
}

int screen_set_mode(struct screen *screen, const struct fbdev_mode *mode, struct problem *problem)
{
	const struct panel_config *config = screen->bus->config;
	void *memory = MAP_FAILED;

	screen_release(screen);
	screen->mode = *mode;
	screen->left = max_int(mode->width - config->width * screen->scale, 0) / 2;
	screen->top = max_int(mode->height - config->height * screen->scale, 0) / 2;
	screen->row = calloc(1, mode->line_length);
	if (!screen->row)
		return problem_no_memory(problem);
	if (mode->prefers_mmap)
		memory = mmap(NULL, fbdev_size(mode), PROT_READ | PROT_WRITE, MAP_SHARED,
			      screen->bus->fd, 0);
	screen->memory = memory == MAP_FAILED ? NULL : memory;
	return 0;
}

/* A pixel of several bytes is in the processor's byte order. */
static void store_pixel(struct screen *screen, int column, uint32_t pixel)
{
	const int size = screen->mode.depth / 8;

	if (size) {
		for (int i = 0; i < size; i++)
			screen->row[column * size + i] =
				pixel >>
				8 * (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? size - 1 - i : i);
	} else {
		const int bit = screen->msb_first ? 7 - column % 8 : column % 8;
		uint8_t *byte = &screen->row[column / 8];

		*byte = (*byte & ~(1 << bit)) | pixel << bit;
	}
}

/* The dot that covers a pixel, given how far that is from the picture's edge; or -1. */
static int dot_at(const struct screen *screen, int distance)
{
	return distance < 0 ? -1 : distance / screen->scale;
}

/* Fills the bytes from `start` up to `end` of screen->row, from a row of the picture. */
static void render(struct screen *screen, const struct bitmap *picture, int y, int start, int end)
{
	const int depth = screen->mode.depth, left = screen->mode.x_offset + screen->left;

	for (int column = start * 8 / depth; column < end * 8 / depth; column++)
		store_pixel(screen, column,
			    screen->pixels[bitmap_get(picture, dot_at(screen, column - left), y)]);
}

static void write_row(struct screen *screen, int y, int start, int end)
{
	struct bus *bus = screen->bus;
	const off_t offset = (off_t)(screen->mode.y_offset + y) * screen->mode.line_length + start;
	const size_t size = end - start;
	ssize_t written = (ssize_t)size;

	if (screen->memory)
		memcpy(screen->memory + offset, screen->row + start, size);
	else
		written = pwrite(bus->fd, screen->row + start, size, offset);
	if (written == (ssize_t)size)
		bus_stats_add(bus->stats, size);
	else
		bus->error = problem_system(&bus->problem, written < 0 ? last_error() : -ENOSPC,
					    bus->config->device);
}

static void paint_pixels(struct screen *screen, const struct bitmap *picture, struct area pixels)
{
	const struct fbdev_mode *mode = &screen->mode;
	const struct area area = area_intersect(pixels, area_at(0, 0, mode->width, mode->height));
	const int start = (mode->x_offset + area.x0) * mode->depth / 8;
	const int end = ((mode->x_offset + area.x1) * mode->depth + 7) / 8;

	for (int y = area.y0; y < area.y1 && area.x0 < area.x1 && !screen->bus->error; y++) {
		const int row = dot_at(screen, y - screen->top);

		if (y == area.y0 || row != dot_at(screen, y - 1 - screen->top))
			render(screen, picture, row, start, end);
		write_row(screen, y, start, end);
	}
}

void screen_paint(struct screen *screen, const struct bitmap *picture, struct area dots)
{
	const int scale = screen->scale;
	const struct area pixels = { dots.x0 * scale, dots.y0 * scale, dots.x1 * scale,
				     dots.y1 * scale };

	paint_pixels(screen, picture, area_move(pixels, screen->left, screen->top));
}

void screen_paint_all(struct screen *screen, const struct bitmap *picture)
{
	paint_pixels(screen, picture, area_at(0, 0, screen->mode.width, screen->mode.height));
}

/* Left alone, a driver sends mapped pages only after a delay, of up to a second. */
int screen_commit(struct screen *screen, struct problem *problem)
{
	if (screen->memory)
		fsync(screen->bus->fd);
	return bus_commit(screen->bus, problem);
}
