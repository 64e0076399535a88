/* SPDX-License-Identifier: MIT */
/* Counts what is sent to a panel. The counts survive faults and restarts. */
#ifndef LCDMUX_BACKENDS_BUS_STATS_H
#define LCDMUX_BACKENDS_BUS_STATS_H

#include <stdatomic.h>

#include "protocol/common/basics.h"

struct bus_stats {
	uint64_t bytes, calls;
	size_t longest_call;
	size_t call_limit;    /* bytes per call; 0 until a call has timed out */
	atomic_uint progress; /* the one member that may be read during a flush */
};

/* Counts one kernel call that has returned. */
static inline void bus_stats_add(struct bus_stats *stats, size_t bytes)
{
	stats->bytes += bytes;
	stats->calls++;
	atomic_store_explicit(&stats->progress, (unsigned int)stats->calls, memory_order_relaxed);
}

#endif
