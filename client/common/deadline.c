/* SPDX-License-Identifier: MIT */
#include "client/common/deadline.h"

#include <poll.h>
#include <time.h>

#include "protocol/common/problem.h"

int64_t deadline_in(int milliseconds)
{
	struct timespec now;

	if (milliseconds < 0)
		return INT64_MAX;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000 + milliseconds;
}

int deadline_remaining(int64_t deadline)
{
	int64_t left;

	if (deadline == INT64_MAX)
		return -1;
	left = deadline - deadline_in(0);
	return left < 0 ? 0 : (int)left;
}

int deadline_wait(int fd, short events, int64_t deadline)
{
	for (;;) {
		struct pollfd watched = { .fd = fd, .events = events };
		int ready = poll(&watched, 1, deadline_remaining(deadline));

		if (ready >= 0)
			return ready ? watched.revents : -ETIMEDOUT;
		if (errno != EINTR)
			return last_error();
	}
}
