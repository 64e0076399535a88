/* SPDX-License-Identifier: MIT */
/* Reads image files. */
#ifndef LCDMUX_CLIENT_IMAGE_IMAGE_H
#define LCDMUX_CLIENT_IMAGE_IMAGE_H

#include "client/image/dots.h"
#include "client/image/frames.h"

enum { IMAGE_FILE_MAX = 64 * 1024 * 1024 };

/* Tells the format by the content. On success the caller frees the upright raster's pixels. */
int image_read(struct span file, struct raster *raster, struct problem *problem);

enum {
	ANIMATION_MAX_FRAMES = 10000,
	ANIMATION_MAX_PIXELS = 1000000000, /* in all frames of the file, which bounds the time */
	ANIMATION_MAX_BYTES = 32 * 1024 * 1024, /* of dots */
};

struct animation_frame {
	struct bitmap dots; /* all have one size */
	int milliseconds;
};

/* The frames of a file, as dots. A still picture is an animation of one frame. */
struct animation {
	int plays; /* or PLAYS_FOR_EVER */
	int count;
	struct animation_frame *frames;
};

/* How pictures become dots. They are shrunk to fit the size, in proportion. */
struct conversion {
	int width, height;
	int threshold;
	bool dither;
	bool first_only;
};

/* Success or not, the caller releases it. */
int animation_read(struct span file, struct conversion how, struct animation *animation,
		   struct problem *problem);
void animation_release(struct animation *animation);

#endif
