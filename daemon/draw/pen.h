/* SPDX-License-Identifier: MIT */
/* How text is drawn. */
#ifndef LCDMUX_DAEMON_DRAW_PEN_H
#define LCDMUX_DAEMON_DRAW_PEN_H

#include "daemon/draw/font.h"

struct pen;

/* Is told of each character that a pen draws whole, by its corner. */
struct text_observer {
	void (*glyph_drawn)(struct text_observer *observer, int x, int y, int32_t code,
			    const struct pen *pen);
};

struct pen {
	const struct font *font;
	bool inverse;
	bool cells; /* on a character panel: everything starts at the corner of a cell */
	struct text_observer *observer; /* or NULL */
	int scale; /* above 1, each dot is a square of this side; not for text_flow() */
};

static inline int pen_scale(struct pen pen)
{
	return max_int(pen.scale, 1);
}

/* Of a line. */
static inline int pen_height(struct pen pen)
{
	return pen.font->file.height * pen_scale(pen);
}

#endif
