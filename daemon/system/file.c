/* SPDX-License-Identifier: MIT */
#include "daemon/system/file.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static int read_all(int fd, struct buffer *content)
{
	for (;;) {
		uint8_t chunk[4096];
		ssize_t count = read(fd, chunk, sizeof(chunk));

		if (count <= 0)
			return count ? last_error() : 0;
		if (buffer_append(content, chunk, count))
			return -EFBIG;
	}
}

int file_read(const char *path, struct buffer *content, struct problem *problem)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY), error;
	struct stat status;

	if (fd < 0)
		return problem_system(problem, last_error(), path);
	if (fstat(fd, &status) == 0 && !S_ISREG(status.st_mode) && strcmp(path, "/dev/null") != 0) {
		close(fd);
		return FAIL(problem, EINVAL, "%s: not a regular file", path);
	}
	error = read_all(fd, content);
	close(fd);
	if (error == -EFBIG)
		return FAIL(problem, EFBIG, "%s: longer than %zu bytes", path, content->limit);
	return error ? problem_system(problem, error, path) : 0;
}

int file_map(const char *path, int limit, struct span *bytes, struct problem *problem)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	struct stat status;
	void *map = MAP_FAILED;

	if (fd < 0)
		return FAIL(problem, EINVAL, "%s", strerror(errno));
	if (fstat(fd, &status) == 0 && status.st_size <= limit)
		map = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
	close(fd);
	if (map == MAP_FAILED)
		return FAIL(problem, EINVAL, "not a file of 1 to %d bytes", limit);
	*bytes = (struct span){ map, status.st_size };
	return 0;
}

void file_unmap(struct span bytes)
{
	if (bytes.size)
		munmap((void *)bytes.data, bytes.size);
}

bool file_is_same(const char *path, const char *other)
{
	struct stat first, second;

	return stat(path, &first) == 0 && stat(other, &second) == 0 &&
	       first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

int file_share(const char *path, int group)
{
	if (chown(path, -1, group < 0 ? getegid() : (gid_t)group) < 0 && errno != EPERM &&
	    errno != EINVAL)
		return last_error();
	return chmod(path, 0660) < 0 ? last_error() : 0;
}

int file_lock_beside(const char *path, struct problem *problem)
{
	char lock[PATH_MAX];
	int fd;

	snprintf(lock, sizeof(lock), "%s.lock", path);
	fd = open(lock, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0600);
	if (fd < 0)
		return problem_system(problem, last_error(), lock);
	if (flock(fd, LOCK_EX | LOCK_NB) == 0)
		return fd;
	close(fd);
	return FAIL(problem, EBUSY, "%s is in use by another lcdmuxd; choose another path", path);
}

void file_make_folder(const char *path)
{
	const char *slash = strrchr(path, '/');
	char folder[PATH_MAX];

	snprintf(folder, sizeof(folder), "%.*s", slash ? (int)(slash - path) : 0, path);
	mkdir(folder, 0755);
}
