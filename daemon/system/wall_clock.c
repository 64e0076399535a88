/* SPDX-License-Identifier: MIT */
#include "daemon/system/wall_clock.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "daemon/system/time_locale.h"
#include "protocol/common/problem.h"

#define SYSTEM_ZONE "/etc/localtime"
#define ZONE_FOLDER "/usr/share/zoneinfo"

/* A timer that never expires, but which the kernel cancels whenever the clock is set. */
static int arm_step_timer(int fd)
{
	const struct itimerspec never = { .it_value.tv_sec = sizeof(time_t) > 4 ? (time_t)INT64_MAX
										: INT32_MAX };

	return timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &never, NULL);
}

static void on_step(uv_poll_t *poll, int status, int events)
{
	struct wall_clock *wall = CONTAINER_OF(poll, struct wall_clock, steps.poll);
	uint64_t count;

	(void)status;
	(void)events;
	if (read(wall->steps.fd, &count, sizeof(count)) < 0 && errno == ECANCELED)
		arm_step_timer(wall->steps.fd);
	wall->changed(wall);
}

/* Where the C library looks. If TZ holds a rule and not a name, there is no such file. */
static void find_zone(char path[PATH_MAX])
{
	const char *zone = getenv("TZ"), *folder = getenv("TZDIR");

	zone = zone ? zone + (zone[0] == ':') : SYSTEM_ZONE;
	if (zone[0] == '/')
		snprintf(path, PATH_MAX, "%s", zone);
	else
		snprintf(path, PATH_MAX, "%s/%s", folder && folder[0] ? folder : ZONE_FOLDER, zone);
}

static bool follow_link(char path[PATH_MAX])
{
	char target[PATH_MAX];
	ssize_t size = readlink(path, target, sizeof(target));
	const char *slash = strrchr(path, '/');
	size_t kept;

	if (size <= 0)
		return false;
	kept = target[0] == '/' || !slash ? 0 : (size_t)(slash - path) + 1;
	if (kept + size >= PATH_MAX)
		return false;
	memcpy(path + kept, target, size);
	path[kept + size] = '\0';
	return true;
}

static bool watch(struct wall_clock *wall, const char *path, uint32_t events)
{
	int descriptor = inotify_add_watch(wall->zone.fd, path, events);

	if (descriptor >= 0)
		wall->watches[wall->watch_count++] = descriptor;
	return descriptor >= 0;
}

/* A folder is watched only while the file is missing, as its other files would cause wake-ups. */
static bool watch_name(struct wall_clock *wall, char *path)
{
	const uint32_t changes =
		IN_DONT_FOLLOW | IN_ATTRIB | IN_CLOSE_WRITE | IN_DELETE_SELF | IN_MOVE_SELF;
	char *slash = strrchr(path, '/');

	if (watch(wall, path, changes))
		return true;
	if (!slash)
		return false;
	*slash = '\0';
	watch(wall, slash == path ? "/" : path, IN_CREATE | IN_MOVED_TO);
	*slash = '/';
	/* The file may have been created in the meantime. */
	return watch(wall, path, changes);
}

/* Watches each link on the way to the zone's file, and the file. */
static void watch_zone(struct wall_clock *wall)
{
	char path[PATH_MAX];

	while (wall->watch_count)
		inotify_rm_watch(wall->zone.fd, wall->watches[--wall->watch_count]);
	find_zone(path);
	while (wall->watch_count < WALL_CLOCK_MAX_LINKS && watch_name(wall, path) &&
	       follow_link(path))
		continue;
}

/* The C library reads the file again only when TZ has changed. */
static void reread_zone(void)
{
	const char *present = getenv("TZ");
	char zone[PATH_MAX];

	snprintf(zone, sizeof(zone), "%s", present ? present : ":" SYSTEM_ZONE);
	setenv("TZ", strcmp(zone, "UTC0") == 0 ? "GMT0" : "UTC0", 1);
	tzset();
	setenv("TZ", zone, 1);
	tzset();
}

static void on_zone(uv_poll_t *poll, int status, int events)
{
	struct wall_clock *wall = CONTAINER_OF(poll, struct wall_clock, zone.poll);
	uint8_t queue[4096];
	ssize_t size = read(wall->zone.fd, queue, sizeof(queue));
	struct inotify_event event;
	bool any = false;

	(void)status;
	(void)events;
	for (ssize_t at = 0; at < size; at += (ssize_t)(sizeof(event) + event.len)) {
		memcpy(&event, queue + at, sizeof(event));
		/* IN_IGNORED only confirms the end of a watch. */
		any |= event.mask != IN_IGNORED;
	}
	if (!any)
		return;
	watch_zone(wall);
	reread_zone();
	wall->changed(wall);
}

static int start_polling(struct wall_clock_source *source, uv_loop_t *loop, int fd,
			 uv_poll_cb callback)
{
	int error;

	if (fd < 0)
		return last_error();
	source->fd = fd;
	source->open = true;
	error = uv_poll_init(loop, &source->poll, fd);
	return error ? error : uv_poll_start(&source->poll, UV_READABLE, callback);
}

void wall_clock_open(struct wall_clock *wall, uv_loop_t *loop, struct log *log,
		     void (*changed)(struct wall_clock *wall))
{
	int error =
		start_polling(&wall->steps, loop,
			      timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC), on_step);

	wall->changed = changed;
	if (!error && arm_step_timer(wall->steps.fd) < 0)
		error = last_error();
	if (error)
		log_line(log, LOG_WARNING, "clocks will be slow to show that the time was set: %s",
			 strerror(-error));
	error = start_polling(&wall->zone, loop, inotify_init1(IN_NONBLOCK | IN_CLOEXEC), on_zone);
	if (error)
		log_line(log, LOG_WARNING,
			 "clocks will not follow a change of time zone: inotify: %s",
			 strerror(-error));
	else
		watch_zone(wall);
	/* This leaves TZ set. Without it, each %s and %Z in a format would look at the file. */
	reread_zone();
	time_locale_init(log);
}

void wall_clock_release(struct wall_clock *wall)
{
	if (wall->steps.open)
		close(wall->steps.fd);
	if (wall->zone.open)
		close(wall->zone.fd);
}
