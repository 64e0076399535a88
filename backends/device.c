/* SPDX-License-Identifier: MIT */
#include "backends/device.h"

#include <fcntl.h>
#include <grp.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static int permission_problem(const char *path, struct problem *problem)
{
	struct group entry, *group = NULL;
	struct stat status;
	char strings[1024];

	if (stat(path, &status) == 0 && status.st_gid != 0)
		getgrgid_r(status.st_gid, &entry, strings, sizeof(strings), &group);
	if (group)
		return FAIL(problem, EACCES,
			    "%s: permission denied; add the user to the device's group, %s", path,
			    group->gr_name);
	return FAIL(problem, EACCES,
		    "%s: permission denied; install lcdmux's udev rules, or run as root", path);
}

int device_problem(const char *path, int error, struct problem *problem)
{
	if (error == -EACCES)
		return permission_problem(path, problem);
	/* A file's mode gives EACCES. This comes from the device controller of a cgroup. */
	if (error == -EPERM)
		return FAIL(problem, EACCES,
			    "%s: permission denied by the sandbox; add DeviceAllow=%s rw to the "
			    "service with systemctl edit, and restart it",
			    path, path);
	if (error == -ENOENT)
		return FAIL(problem, ENOENT,
			    "%s: no such device; plug it in, or enable it and load its driver",
			    path);
	return problem_system(problem, error, path);
}

int device_claim(const char *path, int flags, int unit, struct problem *problem)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = unit, .l_len = 1 };
	int fd = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | flags);

	if (fd < 0)
		return device_problem(path, last_error(), problem);
	if (fcntl(fd, F_OFD_SETLK, &lock) < 0 && (errno == EAGAIN || errno == EACCES)) {
		close(fd);
		return FAIL(problem, EALREADY,
			    "%s: in use by another lcdmuxd; stop that one, or draw through it",
			    path);
	}
	return fd;
}

static int severity(int error)
{
	switch (-error) {
	case 0:
		return 0;
	case EALREADY:
		return 2;
	case EACCES:
		return 3;
	case EBUSY:
	case EINVAL:
	case EISDIR:
		return 4;
	default:
		return 1;
	}
}

bool device_error_is_fatal(int error)
{
	return severity(error) >= severity(-EALREADY);
}

int device_worse_error(int error, struct problem *problem, int other,
		       const struct problem *other_problem)
{
	if (severity(other) <= severity(error))
		return error;
	*problem = *other_problem;
	return other;
}

void device_sleep_us(int microseconds)
{
	struct timespec rest = { microseconds / 1000000, microseconds % 1000000 * 1000L };

	while (nanosleep(&rest, &rest) < 0 && errno == EINTR)
		continue;
}

uint64_t device_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (uint64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}
