/* SPDX-License-Identifier: MIT */
/* What passes between the daemon and a panel. */
#ifndef LCDMUX_BACKENDS_FRAME_H
#define LCDMUX_BACKENDS_FRAME_H

#include "backends/damage.h"
#include "backends/panel.h"

/* The levels are the protocol's; each controller maps them to its own. */
struct look {
	int contrast, backlight;
	bool inverted, asleep;
	int shift_x, shift_y; /* dots by which the picture is moved on the glass */
};

static inline bool look_equals(const struct look *a, const struct look *b)
{
	return a->contrast == b->contrast && a->backlight == b->backlight &&
	       a->inverted == b->inverted && a->asleep == b->asleep && a->shift_x == b->shift_x &&
	       a->shift_y == b->shift_y;
}

enum {
	LETTER_MIN_WIDTH = 6,
	LETTER_MIN_HEIGHT = 8,
	LETTER_MAX_SIDE = 16,
	LETTERS_MAX_DOTS = 128 * 64, /* a larger canvas cannot have letters */
	LETTERS_MAX = LETTERS_MAX_DOTS / (LETTER_MIN_WIDTH * LETTER_MIN_HEIGHT),
};

/* A cell of the picture that holds one character. It has no padding, for memcmp(). */
struct letter {
	uint8_t x, y, width, height;
	uint16_t code, inverse;
};

/* In the order of y, then x. No two overlap. */
struct letters {
	int count;
	struct letter list[LETTERS_MAX];
};

static inline struct area letter_cell(const struct letter *letter)
{
	return area_at(letter->x, letter->y, letter->width, letter->height);
}

static inline bool letters_equal(const struct letters *a, const struct letters *b)
{
	return a->count == b->count && memcmp(a->list, b->list, a->count * sizeof(*a->list)) == 0;
}

struct frame {
	struct bitmap picture;
	struct look look;
	const struct letters *letters; /* the picture's text if canvas.letters is set; or NULL */

	/*
	 * Where the picture may differ from the last one shown, in the picture's own coordinates:
	 *
	 *     for (int strip = damage->first; strip < damage->end; strip++)
	 *             update(damage_in_strip(damage, strip));     (which may be empty)
	 *
	 * An engine for large panels reads nothing else, so that a small change stays cheap. For
	 * an engine it is never NULL, has been rotated with the picture, and covers everything in
	 * a refresh, a restart and a change of the shift. It says nothing of the rest of the look,
	 * such as inversion. An engine that puts off a change, as while asleep, must remember it.
	 * A caller of backend_flush() may give NULL, for everything.
	 */
	const struct damage *damage;
};

enum flush_kind {
	FLUSH_CHANGES, /* only what differs from the last frame */
	FLUSH_REFRESH, /* every register and all RAM, with no flash */
	FLUSH_RESTART, /* from a hardware reset */
};

#endif
