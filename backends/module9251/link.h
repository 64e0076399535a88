/* SPDX-License-Identifier: MIT */
/*
 * Sends frames to a real 9251-232 module, and waits for each reply. Errors are sticky, as on a
 * struct bus: after a failure, calls do nothing.
 */
#ifndef LCDMUX_BACKENDS_MODULE9251_LINK_H
#define LCDMUX_BACKENDS_MODULE9251_LINK_H

#include "backends/bus_stats.h"
#include "protocol/m9251/frame9251.h"

struct link {
	const char *device;
	struct bus_stats *stats;
	int fd, rate;
	/* Evidence that the module lost power, and so its picture. The caller clears both. */
	bool needs_refresh; /* set on line noise, which a power-up causes */
	uint64_t missed_at; /* when a frame first went unanswered, or 0 */
	int error;
	struct problem problem;
};

/* Sends a frame until the module accepts it, as far as that is safe for the command. */
void link_send(struct link *link, enum code9251 code, struct span data);

#define LINK_SEND(link, code, ...)                                 \
	link_send(link, code,                                      \
		  (struct span){ (const uint8_t[]){ __VA_ARGS__ }, \
				 sizeof((const uint8_t[]){ __VA_ARGS__ }) })

/* Fails if the module is not there. */
void link_probe(struct link *link);

/* Finds the rate that the module listens at, trying the present one first. */
void link_find_rate(struct link *link);

/* Moves the module and the port to another rate. */
void link_change_rate(struct link *link, int rate);

#endif
