/* SPDX-License-Identifier: MIT */
/*
 * Repaints the damaged dots of a 128x64 picture with few 9251 frames. It uses only commands whose
 * result is exact: rectangles, points, and lines at 45 degrees. How the module rounds other lines
 * and circles is not documented.
 */
#ifndef LCDMUX_BACKENDS_MODULE9251_PAINT_H
#define LCDMUX_BACKENDS_MODULE9251_PAINT_H

#include "protocol/common/bitmap.h"
#include "protocol/m9251/frame9251.h"

/* A whole screen, packed as in a struct bitmap. */
struct dots {
	uint8_t bits[FRAME9251_WIDTH * FRAME9251_HEIGHT / 8];
};

/* Where frames go. */
struct command_sink {
	void (*send)(void *context, enum code9251 code, struct span data); /* NULL only counts */
	void *context;
	size_t bytes; /* so far, with the answers */
};

/* Outside `dont_care`, no dot is ever painted in another colour than it has in `target`. */
struct paint_job {
	struct dots target;
	struct dots damage;    /* to be painted; each is cleared once it has been */
	struct dots dont_care; /* may be left in either colour */
	struct dots keep;      /* may not be touched */
};

static inline struct bitmap *dots_view(struct dots *dots, struct bitmap *view)
{
	*view = (struct bitmap){ FRAME9251_WIDTH, FRAME9251_HEIGHT, dots->bits };
	return view;
}

static inline void dots_fill(struct dots *dots, struct area area, bool set)
{
	struct bitmap view;

	bitmap_fill(dots_view(dots, &view), area, set);
}

/* The dot must be on the screen. */
static inline bool dots_get(const struct dots *dots, int x, int y)
{
	return dots->bits[y / 8 * FRAME9251_WIDTH + x] >> y % 8 & 1;
}

void command_sink_send(struct command_sink *sink, enum code9251 code, struct span data);
void paint_rectangle(struct command_sink *sink, struct area area, bool dark);

/* Stops when no damage is left, or when the sink's bytes have reached `limit`. */
void paint_damage(struct command_sink *sink, struct paint_job *job, size_t limit);

#endif
