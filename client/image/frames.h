/* SPDX-License-Identifier: MIT */
/* How a reader hands over the frames of an animation. */
#ifndef LCDMUX_CLIENT_IMAGE_FRAMES_H
#define LCDMUX_CLIENT_IMAGE_FRAMES_H

#include "client/image/raster.h"

enum { PLAYS_FOR_EVER = 0, FRAMES_ENOUGH = 1 };

struct frame_sink {
	/* Gets each whole picture in turn. Gives 0, FRAMES_ENOUGH, or a failure. */
	int (*take)(struct frame_sink *sink, const struct raster *picture, int milliseconds,
		    struct problem *problem);
	int plays; /* the reader sets it, if the file says */
};

#endif
