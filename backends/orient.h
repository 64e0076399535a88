/* SPDX-License-Identifier: MIT */
/* Rotation and mirroring. They are done here so that they hold however the glass is wired. */
#ifndef LCDMUX_BACKENDS_ORIENT_H
#define LCDMUX_BACKENDS_ORIENT_H

#include "backends/frame.h"
#include "backends/panel.h"

/*
 * Shifts the picture, mirrors it, then turns it clockwise, onto a bitmap of the glass's size. That
 * holds the last result, so only the frame's damage is done, or everything if it has none. Adds
 * what was written to `written`.
 */
void orient(const struct frame *frame, int quarter_turns, enum mirror mirror, struct bitmap *output,
	    struct damage *written);

#endif
