/* SPDX-License-Identifier: MIT */
/* The system statistics on the status screen. One that is unavailable is NAN, or empty. */
#ifndef LCDMUX_CLIENT_CTL_SYSINFO_STATS_H
#define LCDMUX_CLIENT_CTL_SYSINFO_STATS_H

#include <limits.h>

#include "client/ctl/sysinfo/addresses.h"
#include "protocol/common/problem.h"

enum gauge { GAUGE_CPU, GAUGE_MEMORY, GAUGE_DISK, GAUGE_COUNT };

/* Starts as { .interfaces, .disk }. */
struct stats {
	const char *interfaces; /* as for addresses_read() */
	const char *disk;	/* a path on the file system */

	char host[HOST_NAME_MAX + 1];
	struct addresses addresses;
	double percent[GAUGE_COUNT]; /* in use */
	double celsius, uptime;

	double cpu_busy, cpu_total; /* ticks, as of the last reading */
};

/* The processor's load is the mean since the last call, or at first since the boot. */
void stats_read(struct stats *stats);

/* Fails if the path does not tell of a mounted file system. */
int stats_check_disk(const char *path, struct problem *problem);

/* The uptime as in "3d 4h", or if `brief` as in "3d". */
void stats_format_uptime(const struct stats *stats, bool brief, char *text, size_t size);

/* Prints one line. lcdctl(1) lists the keys. */
int stats_print_json(const struct stats *stats, struct problem *problem);

#endif
