/* SPDX-License-Identifier: MIT */
/* Waiting on a descriptor, for a limited time. */
#ifndef LCDMUX_CLIENT_COMMON_DEADLINE_H
#define LCDMUX_CLIENT_COMMON_DEADLINE_H

#include <poll.h>

#include "protocol/common/basics.h"

/* In monotonic milliseconds. A negative wait has no end. */
int64_t deadline_in(int milliseconds);

/* As a time-out for poll(): 0 once it has passed, and -1 if it has no end. */
int deadline_remaining(int64_t deadline);

/* Gives the poll() events that came, -ETIMEDOUT, or another negative errno value. */
int deadline_wait(int fd, short events, int64_t deadline);

static inline bool wait_readable(int fd, int milliseconds)
{
	return deadline_wait(fd, POLLIN, deadline_in(milliseconds)) > 0;
}

#endif
