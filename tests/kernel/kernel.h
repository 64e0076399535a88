/* SPDX-License-Identifier: MIT */
/* What the stand-in drivers share. */
#ifndef LCDMUX_TESTS_KERNEL_KERNEL_H
#define LCDMUX_TESTS_KERNEL_KERNEL_H

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>

struct node;

typedef int node_ioctl(struct node *node, unsigned int request, void *argument);

struct node {
	node_ioctl *ioctl;
	int number;
	bool attribute; /* of sysfs, and open for writing */
	bool port;
	unsigned int mode, address;
	unsigned int line_count, lines[32];
};

node_ioctl spidev_ioctl, i2c_ioctl, gpio_ioctl, evdev_ioctl, fbdev_ioctl;

/* Refuses a value as the attribute's driver would, or empties the file to take it. */
int sysfs_store(int fd, const char *bytes, size_t size);

struct node *node_of(int fd);
int open_in_folder(const char *name, int flags);

/* The number in the folder's file of that name, or 0. */
int knob(const char *name);

/* Appends a record: the time, `kind`, two numbers and the size, at 64 bits each, then the bytes. */
void trace(char kind, uint64_t first, uint64_t second, const void *bytes, size_t size);

void take_time(uint64_t nanoseconds);

static inline int refuse(int error)
{
	errno = error;
	return -1;
}

#endif
