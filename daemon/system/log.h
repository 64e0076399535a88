/* SPDX-License-Identifier: MIT */
/* Lines on standard error: limited in rate, safe to print, and never waited for. */
#ifndef LCDMUX_DAEMON_SYSTEM_LOG_H
#define LCDMUX_DAEMON_SYSTEM_LOG_H

#include <syslog.h>

#include "protocol/common/basics.h"

/* Lines allowed in each window. LOG_NOTICE, which clients can cause, is counted separately. */
enum { LOG_BURST = 20, LOG_WINDOW_SECONDS = 10 };

struct log {
	bool journal; /* lines start with their priority, not with our name */
	struct log_ratelimit {
		int64_t window_start;
		unsigned int lines, dropped;
	} ratelimits[2];
};

void log_init(struct log *log);

PRINTF_LIKE(3, 4) void log_line(struct log *log, int priority, const char *format, ...);

#endif
