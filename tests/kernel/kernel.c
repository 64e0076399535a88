/* SPDX-License-Identifier: MIT */
/*
 * A stand-in for the kernel's side of spidev, i2c-dev and the GPIO character device, loaded with
 * LD_PRELOAD under the real daemon and the real libgpiod. This file routes the C library's calls.
 *
 * The folder $FAKE_KERNEL holds dev/ and sys/, the trace that the models read, and the files
 * through which a test makes things go wrong. tests/harness/kernel.py sets it up.
 */
#undef _FORTIFY_SOURCE
#undef _FILE_OFFSET_BITS
#include "tests/kernel/kernel.h"

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))
#define EXPORT __attribute__((visibility("default")))

enum { MAX_FDS = 1024 };

static struct node nodes[MAX_FDS];

static const char *in_folder(const char *name, char path[PATH_MAX])
{
	snprintf(path, PATH_MAX, "%s/%s", getenv("FAKE_KERNEL"), name);
	return path;
}

int open_in_folder(const char *name, int flags)
{
	char path[PATH_MAX];

	return NEXT(open)(in_folder(name, path), flags | O_CLOEXEC, 0600);
}

int knob(const char *name)
{
	int fd = open_in_folder(name, O_RDONLY);
	char text[16] = "";

	if (fd < 0)
		return 0;
	if (read(fd, text, sizeof(text) - 1) < 0)
		text[0] = '\0';
	NEXT(close)(fd);
	return (int)strtol(text, NULL, 10);
}

static uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (uint64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

void trace(char kind, uint64_t first, uint64_t second, const void *bytes, size_t size)
{
	static int fd = -1;
	uint64_t head[] = { now_ns(), kind, first, second, size };
	struct iovec parts[] = { { head, sizeof(head) }, { (void *)bytes, size } };

	if (fd < 0)
		fd = open_in_folder("trace", O_WRONLY | O_APPEND);
	if (writev(fd, parts, 2) < 0)
		abort();
}

void take_time(uint64_t nanoseconds)
{
	struct timespec rest = { (time_t)(nanoseconds / 1000000000),
				 (long)(nanoseconds % 1000000000) };

	while (nanosleep(&rest, &rest) < 0)
		continue;
}

struct node *node_of(int fd)
{
	return fd >= 0 && fd < MAX_FDS ? &nodes[fd] : NULL;
}

static bool starts(const char *path, const char *prefix)
{
	return strncmp(path, prefix, strlen(prefix)) == 0;
}

static node_ioctl *driver_for(const char *path)
{
	if (starts(path, "/dev/spidev"))
		return spidev_ioctl;
	if (starts(path, "/dev/fb"))
		return fbdev_ioctl;
	if (starts(path, "/dev/i2c-"))
		return i2c_ioctl;
	if (starts(path, "/dev/input/") && strstr(path, "event"))
		return evdev_ioctl;
	return starts(path, "/dev/gpiochip") ? gpio_ioctl : NULL;
}

static const char *redirect(const char *path, char buffer[PATH_MAX])
{
	bool ours = driver_for(path) || starts(path, "/sys/bus/") || starts(path, "/sys/class/") ||
		    starts(path, "/dev/input") || strcmp(path, "/dev") == 0;

	return ours ? in_folder(path + 1, buffer) : path;
}

static int open_node(const char *path, int flags, mode_t mode)
{
	int fd, error = driver_for(path) ? knob("open-error") : 0;
	bool storing = starts(path, "/sys/class/") && (flags & O_ACCMODE) == O_WRONLY;
	char buffer[PATH_MAX];

	if (storing)
		error = knob("sysfs-error");
	if (error)
		return refuse(error);
	fd = NEXT(open)(redirect(path, buffer), storing ? flags & ~O_TRUNC : flags, mode);
	if (node_of(fd))
		nodes[fd] = (struct node){ .ioctl = driver_for(path),
					   .number = path[strlen(path) - 1] - '0',
					   .attribute = storing,
					   .port = starts(path, "/dev/pts/") };
	return fd;
}

EXPORT int open(const char *path, int flags, ...)
{
	va_list arguments;
	mode_t mode;

	va_start(arguments, flags);
	mode = flags & O_CREAT ? va_arg(arguments, mode_t) : 0;
	va_end(arguments);
	return open_node(path, flags, mode);
}

EXPORT int open64(const char *path, int flags, ...) __attribute__((alias("open")));

/* What _FORTIFY_SOURCE makes of an open() whose flags are no constant. */
EXPORT int open_checked(const char *path, int flags) __asm__("__open_2");
EXPORT int open64_checked(const char *path, int flags) __asm__("__open64_2")
	__attribute__((alias("__open_2")));

int open_checked(const char *path, int flags)
{
	return open_node(path, flags, 0);
}

EXPORT ssize_t write(int fd, const void *bytes, size_t size)
{
	if (node_of(fd) && nodes[fd].attribute && sysfs_store(fd, bytes, size) < 0)
		return -1;
	return NEXT(write)(fd, bytes, size);
}

/* A stalled port is a USB gadget's that nobody reads: only a signal ends the wait for its output.
 */
EXPORT int close(int fd)
{
	struct node *node = node_of(fd);

	if (node && node->port && knob("stalled-port"))
		pause();
	if (node && (node->ioctl || node->attribute || node->port))
		*node = (struct node){ 0 };
	return NEXT(close)(fd);
}

EXPORT int ioctl(int fd, unsigned long request, ...)
{
	struct node *node = node_of(fd);
	va_list arguments;
	void *argument;

	va_start(arguments, request);
	argument = va_arg(arguments, void *);
	va_end(arguments);
	/* Requests of type T are for any descriptor, such as FIONBIO. */
	if (node && node->ioctl && _IOC_TYPE(request) != 'T')
		return node->ioctl(node, request, argument);
	return NEXT(ioctl)(fd, request, argument);
}

EXPORT int inotify_add_watch(int fd, const char *path, uint32_t mask)
{
	char buffer[PATH_MAX];

	return NEXT(inotify_add_watch)(fd, redirect(path, buffer), mask);
}

EXPORT int access(const char *path, int mode)
{
	char buffer[PATH_MAX];

	return NEXT(access)(redirect(path, buffer), mode);
}

/* libgpiod checks that a chip is a character device of the GPIO subsystem. /dev/null poses as one.
 */
#define POSE_AS_CHIP(name, status_type)                                                \
	EXPORT int name(const char *path, struct status_type *status)                  \
	{                                                                              \
		bool chip = driver_for(path) == gpio_ioctl && access(path, F_OK) == 0; \
		return NEXT(name)(chip ? "/dev/null" : path, status);                  \
	}

POSE_AS_CHIP(stat, stat)
POSE_AS_CHIP(lstat, stat)
POSE_AS_CHIP(stat64, stat64)
POSE_AS_CHIP(lstat64, stat64)

EXPORT char *realpath(const char *path, char *resolved)
{
	if (strcmp(path, "/sys/dev/char/1:3/subsystem") == 0 && !resolved)
		return strdup("/sys/bus/gpio");
	return NEXT(realpath)(path, resolved);
}

EXPORT char *realpath_checked(const char *path, char *resolved,
			      size_t size) __asm__("__realpath_chk");

char *realpath_checked(const char *path, char *resolved, size_t size)
{
	(void)size;
	return realpath(path, resolved);
}

#define LIST_MOVED(name, entry_type)                                                          \
	EXPORT int name(const char *path, struct entry_type ***entries,                       \
			int (*filter)(const struct entry_type *),                             \
			int (*order)(const struct entry_type **, const struct entry_type **)) \
	{                                                                                     \
		char buffer[PATH_MAX];                                                        \
		return NEXT(name)(redirect(path, buffer), entries, filter, order);            \
	}

LIST_MOVED(scandir, dirent)
LIST_MOVED(scandir64, dirent64)
