/* SPDX-License-Identifier: MIT */
/* Framebuffers. The node is a plain file that holds the pixels, and fbN-mode describes it. */
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <unistd.h>

#include "tests/kernel/kernel.h"

/* As tests/harness/framebuffer.py packs it. */
struct mode {
	char name[16];
	uint32_t width, height, x_offset, y_offset, depth, line_length, memory, visual, can_blank;
	struct fb_bitfield red, green, blue, alpha;
};

static bool read_mode(int number, struct mode *mode)
{
	char name[32];
	bool whole;
	int fd;

	snprintf(name, sizeof(name), "fb%d-mode", number);
	fd = open_in_folder(name, O_RDONLY);
	whole = fd >= 0 && read(fd, mode, sizeof(*mode)) == sizeof(*mode);
	if (fd >= 0)
		close(fd);
	return whole;
}

int fbdev_ioctl(struct node *node, unsigned int request, void *argument)
{
	struct fb_fix_screeninfo *fixed = argument;
	struct mode mode;

	if (!read_mode(node->number, &mode))
		return refuse(ENODEV);
	switch (request) {
	case FBIOGET_VSCREENINFO:
		*(struct fb_var_screeninfo *)argument = (struct fb_var_screeninfo){
			.xres = mode.width,
			.yres = mode.height,
			.xoffset = mode.x_offset,
			.yoffset = mode.y_offset,
			.bits_per_pixel = mode.depth,
			.red = mode.red,
			.green = mode.green,
			.blue = mode.blue,
			.transp = mode.alpha,
		};
		return 0;
	case FBIOGET_FSCREENINFO:
		*fixed = (struct fb_fix_screeninfo){ .smem_len = mode.memory,
						     .visual = mode.visual,
						     .line_length = mode.line_length };
		memcpy(fixed->id, mode.name, sizeof(fixed->id));
		return 0;
	case FBIOBLANK:
		if (!mode.can_blank)
			return refuse(EINVAL);
		trace('B', node->number, (uintptr_t)argument, "", 0);
		return 0;
	default:
		return refuse(ENOTTY);
	}
}
