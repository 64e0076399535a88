/* SPDX-License-Identifier: MIT */
/* An input device of the kernel: gpio-keys, a rotary encoder, a remote control or a keypad. */
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "daemon/input/keycodes.h"
#include "daemon/input/source.h"
#include "protocol/common/words.h"

/* Last, since its macros BUS_SPI and BUS_I2C would rename our buses. */
#include <linux/input.h>

#define INPUT_FOLDER "/dev/input"

enum { PRESSED = 1, REPEATED = 2, MAX_STEPS_AT_ONCE = 16, NAME_SIZE = 128 };

struct evdev {
	struct source source;
	uint64_t held;	   /* BIT(key) */
	bool has_abs_axis; /* an absolute axis, as the kernel's encoder driver has by default */
	struct input_absinfo axis;
	bool is_pointer;
	bool undecided; /* enter is down, and may yet become a long press */
};

_Static_assert(KEY_NAME_A <= 64, "held has a bit for each key that a device can send");

static int open_node(const char *path, char name[NAME_SIZE], struct problem *problem)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);

	if (fd < 0 && (errno == EACCES || errno == EPERM))
		return FAIL(
			problem, EACCES,
			"%s: permission denied; add the user to the device's group, usually input",
			path);
	if (fd < 0)
		return problem_system(problem, last_error(), path);
	memset(name, 0, NAME_SIZE);
	/* A device need not have a name. */
	if (ioctl(fd, EVIOCGNAME(NAME_SIZE - 1), name) >= 0 || errno == ENOENT || errno == ENODEV)
		return fd;
	close(fd);
	return FAIL(problem, EINVAL, "%s is not an input device such as " INPUT_FOLDER "/event0",
		    path);
}

static int is_event_entry(const struct dirent *entry)
{
	return span_starts(span_of(entry->d_name), "event");
}

/* A device that could not be opened may be the wanted one, so its error is reported. */
static int open_by_name(const char *wanted, struct problem *problem)
{
	struct dirent **entries = NULL;
	int count = scandir(INPUT_FOLDER, &entries, is_event_entry, versionsort), found = -ENOENT;
	char path[PATH_MAX], name[NAME_SIZE], names[200] = "";

	for (int i = 0; i < count; i++) {
		int fd;

		snprintf(path, sizeof(path), INPUT_FOLDER "/%s", entries[i]->d_name);
		free(entries[i]);
		if (found >= 0)
			continue;
		fd = open_node(path, name, problem);
		if (fd == -EACCES || (fd >= 0 && strcmp(name, wanted) == 0)) {
			found = fd;
		} else if (fd >= 0) {
			words_list(names, sizeof(names), name);
			close(fd);
		}
	}
	free(entries);
	if (found != -ENOENT)
		return found;
	return FAIL(problem, ENOENT, "no input device has the name '%s'; found %s", wanted,
		    names[0] ? names : "none");
}

/* Gives BIT(code) for each axis of that type. The kernel fills an array of longs. */
static uint64_t read_axes(int fd, int type)
{
	unsigned long words[64 / LONG_BIT] = { 0 };
	uint64_t axes = 0;

	if (ioctl(fd, EVIOCGBIT(type, sizeof(words)), words) < 0)
		return 0;
	for (size_t i = 0; i < COUNT_OF(words); i++)
		axes |= (uint64_t)words[i] << (i * LONG_BIT);
	return axes;
}

/*
 * A joystick or a touch screen has more absolute axes than one. The kernel does not tell whether an
 * axis rolls over, and sends nothing for a turn past the end of one that does not.
 */
static void find_axes(struct evdev *evdev, int fd)
{
	const uint64_t relative = read_axes(fd, EV_REL), absolute = read_axes(fd, EV_ABS);

	evdev->is_pointer = relative & BIT(REL_X) && relative & BIT(REL_Y);
	evdev->has_abs_axis = __builtin_popcountll(absolute) == 1 &&
			      ioctl(fd, EVIOCGABS(__builtin_ctzll(absolute)), &evdev->axis) >= 0;
	/* Many keyboards declare a volume axis that they never use. */
	if (evdev->has_abs_axis && absolute < BIT(ABS_VOLUME))
		log_line(
			evdev->source.log, LOG_NOTICE,
			"evdev %s: its axis is absolute, from %d to %d, so without rollover the "
			"knob "
			"goes dead at both ends; add relative_axis=1 to the rotary-encoder overlay",
			evdev->source.config.name, evdev->axis.minimum, evdev->axis.maximum);
}

static int evdev_open(struct source *source, struct problem *problem)
{
	const char *device = source->config.device;
	char name[NAME_SIZE];
	int fd =
		device[0] == '/' ? open_node(device, name, problem) : open_by_name(device, problem);

	if (fd < 0)
		return fd;
	if (source->config.exclusive && ioctl(fd, EVIOCGRAB, 1) < 0 && errno == EBUSY) {
		close(fd);
		return FAIL(problem, EBUSY, "%s: another program has it for itself", device);
	}
	find_axes(CONTAINER_OF(source, struct evdev, source), fd);
	return fd;
}

static void time_enter(struct evdev *evdev, bool down)
{
	if (!down && evdev->undecided)
		router_tap(evdev->source.router, KEY_NAME_ENTER);
	evdev->undecided = down && !router_intercept(evdev->source.router);
	if (evdev->undecided)
		source_start_timer(&evdev->source, LONG_PRESS_MS);
}

static void evdev_expired(struct source *source)
{
	struct evdev *evdev = CONTAINER_OF(source, struct evdev, source);

	if (evdev->undecided)
		router_tap(source->router, source->config.long_key);
	evdev->undecided = false;
}

static void set_key(struct evdev *evdev, int key, bool down)
{
	if (key == NO_KEY || down == !!(evdev->held & BIT(key)))
		return;
	evdev->held ^= BIT(key);
	if (key == KEY_NAME_ENTER && evdev->source.config.long_key != NO_KEY)
		time_enter(evdev, down);
	else
		router_key(evdev->source.router, key, down);
}

static void release_all(struct evdev *evdev)
{
	evdev->undecided = false;
	while (evdev->held)
		set_key(evdev, __builtin_ctzll(evdev->held), false);
}

static void turn(struct evdev *evdev, int64_t steps)
{
	const struct input_config *config = &evdev->source.config;

	for (int i = 0; i < llabs(steps) && i < MAX_STEPS_AT_ONCE; i++)
		router_turn(evdev->source.router,
			    steps > 0 ? config->clockwise_key : config->anticlockwise_key);
}

/* A jump of over half the range means that the axis has wrapped around. */
static int64_t move_abs_axis(struct input_absinfo *axis, int value)
{
	int64_t steps = (int64_t)value - axis->value;

	axis->value = value;
	if (llabs(steps) > 1 && llabs(steps) > ((int64_t)axis->maximum - axis->minimum) / 2)
		return steps > 0 ? -1 : 1;
	return steps;
}

/* The codes past REL_MISC tell of the wheels again, in finer steps. */
static bool is_knob(const struct evdev *evdev, int code)
{
	return code <= REL_MISC &&
	       (!evdev->is_pointer || code == REL_WHEEL || code == REL_HWHEEL || code == REL_DIAL);
}

/* The router repeats keys by itself. After a dropped event, a release may never come. */
static void handle_event(struct evdev *evdev, const struct input_event *event)
{
	if (event->type == EV_KEY && event->value != REPEATED)
		set_key(evdev, key_for_code(event->code), event->value == PRESSED);
	else if (event->type == EV_REL && is_knob(evdev, event->code))
		turn(evdev, event->value);
	else if (event->type == EV_ABS && evdev->has_abs_axis)
		turn(evdev, move_abs_axis(&evdev->axis, event->value));
	else if (event->type == EV_SYN && event->code == SYN_DROPPED)
		release_all(evdev);
}

static bool evdev_read(struct source *source)
{
	struct input_event events[16];
	ssize_t size = read(source->fd, events, sizeof(events));

	for (ssize_t i = 0; i < size / (ssize_t)sizeof(events[0]); i++)
		handle_event(CONTAINER_OF(source, struct evdev, source), &events[i]);
	return size > 0 || (size < 0 && (errno == EAGAIN || errno == EINTR));
}

static void evdev_close(struct source *source)
{
	release_all(CONTAINER_OF(source, struct evdev, source));
	close(source->fd);
}

/* Watches the nearest folder on the path that exists. udev sets permissions after a node appears.
 */
static bool watch_nearest_parent(int fd, const char *path)
{
	char folder[CONFIG_PATH_SIZE], *slash;

	snprintf(folder, sizeof(folder), "%s", path);
	while ((slash = strrchr(folder, '/'))) {
		*slash = '\0';
		if (inotify_add_watch(fd, folder[0] ? folder : "/",
				      IN_CREATE | IN_MOVED_TO | IN_ATTRIB | IN_ONLYDIR) >= 0)
			return true;
	}
	return false;
}

/* A keypad may stay unplugged for good, so waiting for it costs no wake-ups. */
static int evdev_watch_hotplug(const struct source *source)
{
	const char *device = source->config.device;
	int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

	if (fd < 0 || (watch_nearest_parent(fd, INPUT_FOLDER "/") &&
		       (device[0] != '/' || watch_nearest_parent(fd, device))))
		return fd;
	close(fd);
	return -ENOSPC;
}

const struct source_driver evdev_driver = {
	.section = "evdev",
	.size = sizeof(struct evdev),
	.open = evdev_open,
	.read = evdev_read,
	.expired = evdev_expired,
	.close = evdev_close,
	.watch_hotplug = evdev_watch_hotplug,
};
