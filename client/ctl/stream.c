/* SPDX-License-Identifier: MIT */
#include "client/ctl/stream.h"

#include <fcntl.h>
#include <unistd.h>

#include "client/ctl/input.h"

/* A pipe holds 64 KiB, so one read takes all of one write. */
enum { CHUNK_SIZE = 64 * 1024 + 16 };

static int read_all(struct link *link, int fd, const char *name, struct stream_sink sink)
{
	uint8_t chunk[CHUNK_SIZE];
	size_t kept = 0;

	for (;;) {
		struct pollfd input = { .fd = fd, .events = POLLIN };
		int error = link_poll(link, &input, 1, -1);
		struct span bytes;
		ssize_t count;

		if (error)
			return error;
		if (!input.revents)
			continue;
		count = read(fd, chunk + kept, sizeof(chunk) - kept);
		if (count < 0)
			return problem_system(&link->context->problem, last_error(), name);
		bytes = (struct span){ chunk, kept + count };
		error = sink.take(sink.state, &bytes, count == 0);
		if (error || !count)
			return error;
		kept = bytes.size;
		memmove(chunk, bytes.data, kept);
	}
}

int stream_follow(struct link *link, const char *path, struct stream_sink sink)
{
	const bool is_file = strcmp(path, "-") != 0;
	int fd = is_file ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO, error;

	if (fd < 0)
		return problem_system(&link->context->problem, last_error(), path);
	error = read_all(link, fd, input_name(path), sink);
	if (is_file)
		close(fd);
	return error ? error : link_finish(link);
}
