/* SPDX-License-Identifier: MIT */
/*
 * Turns an icon in SVG into dots. It knows as much of SVG as icon sets use: a view box, and filled
 * paths, circles and rectangles. Strokes and styles are ignored, as is any transform but a
 * shape's own matrix.
 */
#ifndef LCDMUX_CLIENT_MKFONT_SVG_H
#define LCDMUX_CLIENT_MKFONT_SVG_H

#include "protocol/common/bitmap.h"
#include "protocol/common/problem.h"

struct svg_renderer;

/* Or NULL. */
struct svg_renderer *svg_renderer_new(void);
void svg_renderer_free(struct svg_renderer *renderer);

/* Fills the bitmap, which is a square of at most FONT_MAX_SIDE. */
int svg_render(struct svg_renderer *renderer, const char *text, struct bitmap *dots,
	       struct problem *problem);

#endif
