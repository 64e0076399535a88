/* SPDX-License-Identifier: MIT */
#include "daemon/system/log.h"

#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "protocol/common/utf8.h"

enum { MAX_LINE = 512 };

void log_init(struct log *log)
{
	const char *journal = getenv("JOURNAL_STREAM");
	struct stat status;
	char ours[48] = "";

	if (fstat(STDERR_FILENO, &status) == 0)
		snprintf(ours, sizeof(ours), "%ju:%ju", (uintmax_t)status.st_dev,
			 (uintmax_t)status.st_ino);
	*log = (struct log){ .journal = journal && strcmp(journal, ours) == 0 };
}

/* A full pipe would stop the loop, so the line is dropped instead. */
static bool emit(const struct log *log, int priority, const char *text)
{
	struct pollfd output = { .fd = STDERR_FILENO, .events = POLLOUT };

	if (poll(&output, 1, 0) != 1)
		return false;
	if (log->journal)
		return dprintf(STDERR_FILENO, "<%d>%s\n", priority, text) > 0;
	return dprintf(STDERR_FILENO, "lcdmuxd: %s\n", text) > 0;
}

static bool within_ratelimit(const struct log *log, struct log_ratelimit *ratelimit)
{
	struct timespec now;
	char text[64];

	clock_gettime(CLOCK_MONOTONIC, &now);
	if (now.tv_sec - ratelimit->window_start >= LOG_WINDOW_SECONDS) {
		snprintf(text, sizeof(text), "%u lines were left out of the log",
			 ratelimit->dropped);
		if (ratelimit->dropped)
			emit(log, LOG_NOTICE, text);
		*ratelimit = (struct log_ratelimit){ .window_start = now.tv_sec };
	}
	if (ratelimit->lines == LOG_BURST)
		return false;
	ratelimit->lines++;
	return true;
}

void log_line(struct log *log, int priority, const char *format, ...)
{
	struct log_ratelimit *ratelimit = &log->ratelimits[priority == LOG_NOTICE];
	char text[MAX_LINE];
	va_list arguments;

	if (!within_ratelimit(log, ratelimit)) {
		ratelimit->dropped++;
		return;
	}
	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	utf8_sanitize(text);
	if (!emit(log, priority, text))
		ratelimit->dropped++;
}
