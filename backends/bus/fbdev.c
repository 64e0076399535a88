/* SPDX-License-Identifier: MIT */
#include "backends/bus/fbdev.h"

#include <fcntl.h>
#include <linux/major.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "backends/bus/drivers.h"
#include "backends/device.h"
#include "protocol/common/words.h"

enum { ATTRIBUTE_SIZE = 256, MAX_SIDE = 16384 };

/* Gives the line of a sysfs attribute that starts with `prefix`, without that; or "". */
static const char *read_attribute(int number, const char *name, const char *prefix,
				  char text[ATTRIBUTE_SIZE])
{
	char path[64], *rest = NULL;
	ssize_t size;
	int fd;

	snprintf(path, sizeof(path), "/sys/class/graphics/fb%d/%s", number, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return "";
	size = read(fd, text, ATTRIBUTE_SIZE - 1);
	close(fd);
	text[size > 0 ? size : 0] = '\0';
	for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		if (span_starts(span_of(line), prefix))
			return line + strlen(prefix);
	return "";
}

static int not_a_framebuffer(const char *device, struct problem *problem)
{
	return FAIL(problem, EINVAL, "%s is not a framebuffer, such as /dev/fb1", device);
}

/* Opening another kind of device can have an effect, as on a serial port. */
static bool is_other_device(const char *path)
{
	struct stat status;

	return stat(path, &status) == 0 && S_ISCHR(status.st_mode) &&
	       major(status.st_rdev) != FB_MAJOR;
}

/* Numbers follow the order of probing, so a name is looked up each time. */
static int find_node(const char *device, char path[PANEL_PATH_SIZE], struct problem *problem)
{
	char known[sizeof(problem->text) / 2] = "", texts[2][ATTRIBUTE_SIZE];

	if (strchr(device, '/')) {
		snprintf(path, PANEL_PATH_SIZE, "%s", device);
		return is_other_device(path) ? not_a_framebuffer(device, problem) : 0;
	}
	for (int number = 0; number < FB_MAX; number++) {
		const char *name = read_attribute(number, "name", "", texts[0]);
		const char *driver = read_attribute(number, "device/uevent", "DRIVER=", texts[1]);

		snprintf(path, PANEL_PATH_SIZE, "/dev/fb%d", number);
		if (strcasecmp(device, name) == 0 || strcasecmp(device, driver) == 0 ||
		    strcmp(device, path + strlen("/dev/")) == 0)
			return 0;
		if (name[0])
			words_list(known, sizeof(known), name);
	}
	return FAIL(problem, ENOENT, "no framebuffer is named '%.64s' (%s%s); load its driver",
		    device, known[0] ? "there are: " : "there is none", known);
}

static bool is_drawable(const struct fb_fix_screeninfo *fixed, const struct fb_var_screeninfo *var)
{
	const struct fb_bitfield fields[] = { var->red, var->green, var->blue, var->transp };
	const uint32_t depth = var->bits_per_pixel;

	if (fixed->type != FB_TYPE_PACKED_PIXELS)
		return false;
	if (depth == 1)
		return true;
	for (size_t i = 0; i < COUNT_OF(fields); i++)
		if (fields[i].length > depth || fields[i].offset > depth - fields[i].length)
			return false;
	return (depth == 16 || depth == 24 || depth == 32) &&
	       (fixed->visual == FB_VISUAL_TRUECOLOR || fixed->visual == FB_VISUAL_DIRECTCOLOR);
}

static bool fits_its_memory(const struct fbdev_mode *mode, uint32_t memory)
{
	const int sides[] = { mode->width - 1, mode->height - 1, mode->x_offset, mode->y_offset,
			      mode->line_length / 4 };

	for (size_t i = 0; i < COUNT_OF(sides); i++)
		if (sides[i] < 0 || sides[i] >= MAX_SIDE)
			return false;
	return (mode->x_offset + mode->width) * mode->depth <= 8 * mode->line_length &&
	       fbdev_size(mode) <= memory;
}

int fbdev_read_mode(int fd, const char *device, struct fbdev_mode *mode, struct problem *problem)
{
	struct fb_fix_screeninfo fixed = { 0 };
	struct fb_var_screeninfo var = { 0 };
	const struct span name = { (const uint8_t *)fixed.id, sizeof(fixed.id) };

	if (ioctl(fd, FBIOGET_VSCREENINFO, &var) < 0 || ioctl(fd, FBIOGET_FSCREENINFO, &fixed) < 0)
		return errno == ENOTTY || errno == EINVAL
			       ? not_a_framebuffer(device, problem)
			       : problem_system(problem, last_error(), device);
	if (!is_drawable(&fixed, &var))
		return FAIL(problem, EINVAL,
			    "%s has %u bits a pixel, in a format that lcdmux cannot draw; it takes "
			    "1 bit, or true colour in 16, 24 or 32, so try fbset -depth 16",
			    device, var.bits_per_pixel);
	*mode = (struct fbdev_mode){
		.width = (int)var.xres,
		.height = (int)var.yres,
		.x_offset = (int)var.xoffset,
		.y_offset = (int)var.yoffset,
		.depth = (int)var.bits_per_pixel,
		.line_length = (int)fixed.line_length,
		.one_is_black = fixed.visual == FB_VISUAL_MONO01,
		/* These are the fbtft drivers, and ssd1307fb. */
		.prefers_mmap = span_starts(name, "fb_") || span_starts(name, "Solomon SSD1307"),
		.red = var.red,
		.green = var.green,
		.blue = var.blue,
		.alpha = var.transp,
	};
	if (!fits_its_memory(mode, fixed.smem_len))
		return FAIL(problem, EIO, "%s: its mode of %ux%u does not fit its memory", device,
			    var.xres, var.yres);
	return 0;
}

int fbdev_probe(const char *device, struct fbdev_mode *mode, struct problem *problem)
{
	char path[PANEL_PATH_SIZE];
	int fd, error = find_node(device, path, problem);

	if (error)
		return error;
	fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	if (fd < 0)
		return device_problem(path, last_error(), problem);
	error = fbdev_read_mode(fd, device, mode, problem);
	close(fd);
	return error;
}

static void fbdev_open(struct bus *bus)
{
	char path[PANEL_PATH_SIZE];

	bus->error = find_node(bus->config->device, path, &bus->problem);
	if (bus->error)
		return;
	bus->fd = device_claim(path, 0, 0, &bus->problem);
	bus->error = min_int(bus->fd, 0);
}

const struct bus_driver fbdev_driver = { .size = sizeof(struct bus), .open = fbdev_open };
