/* SPDX-License-Identifier: MIT */
/* A kernel framebuffer. It is named by its path, or by the name of its driver. */
#ifndef LCDMUX_BACKENDS_BUS_FBDEV_H
#define LCDMUX_BACKENDS_BUS_FBDEV_H

#include <linux/fb.h>

#include "protocol/common/problem.h"

/* It has no padding, for memcmp(). */
struct fbdev_mode {
	int width, height;	/* of the screen, in pixels */
	int x_offset, y_offset; /* of the screen in the device's memory */
	int depth;		/* 1, 16, 24 or 32 bits */
	int line_length;	/* in bytes */
	int one_is_black;	/* at a depth of 1 */
	int prefers_mmap;	/* each write() makes the driver send the whole screen */
	struct fb_bitfield red, green, blue, alpha;
};

/* Gives -EINVAL for a device that is no framebuffer, or is in a mode that cannot be drawn in. */
int fbdev_read_mode(int fd, const char *device, struct fbdev_mode *mode, struct problem *problem);

/* The same for a device that is not open. It claims nothing, and changes nothing. */
int fbdev_probe(const char *device, struct fbdev_mode *mode, struct problem *problem);

/* The bytes of the device's memory up to the end of the screen. */
static inline size_t fbdev_size(const struct fbdev_mode *mode)
{
	return (size_t)(mode->y_offset + mode->height - 1) * mode->line_length +
	       ((size_t)(mode->x_offset + mode->width) * mode->depth + 7) / 8;
}

#endif
