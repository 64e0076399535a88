/* SPDX-License-Identifier: MIT */
/*
 * Text, which paints its own background. It must be well-formed UTF-8, in the order of reading.
 * Each call prepares it anew, as prepare.h tells.
 */
#ifndef LCDMUX_DAEMON_DRAW_TEXT_H
#define LCDMUX_DAEMON_DRAW_TEXT_H

#include "daemon/draw/pen.h"
#include "protocol/command.h"

struct layout {
	enum align align, valign;
	bool wrap;     /* at spaces where there are any; without it long lines are cut */
	bool ellipsis; /* ends what is cut */

	/* From the box's corner to the edges of its layer, which may cut it too. 0 if unknown. */
	int room_right, room_below;
};

/* The part of a box that lies within its layer. */
struct area layout_visible(struct layout layout, struct area box);

/* Moves a place up and left to where this pen can start. */
void pen_snap(struct pen pen, int *x, int *y);

int text_width(struct pen pen, struct span text);

/* Gives the width too, and whether the text is read from the right. */
int text_measure(struct pen pen, struct span text, bool *right_to_left);

/* One line, inside `clip` only. */
void text_line(struct bitmap *bitmap, struct area clip, int x, int y, struct pen pen,
	       struct span text);

/* Wraps to x = 0 at the right edge, and to the starting x at a newline. Gives what it touched. */
struct area text_flow(struct bitmap *bitmap, int x, int y, struct pen pen, struct span text);

/* The same, but each character takes one cell, from left to right, as on a 9251 module. */
struct area text_flow_fixed(struct bitmap *bitmap, int x, int y, struct pen pen, struct span text);

/* The height that text_box() needs for all of the text. */
int text_height(int width, struct pen pen, bool wrap, struct span text);

/* Paints the whole box. Where that cuts a number, '#' takes the place of digits. */
void text_box(struct bitmap *bitmap, struct area box, struct pen pen, struct layout layout,
	      struct span text);

#endif
