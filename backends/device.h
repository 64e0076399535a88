/* SPDX-License-Identifier: MIT */
/* What every device node needs: opening it, keeping others off it, and waiting for it. */
#ifndef LCDMUX_BACKENDS_DEVICE_H
#define LCDMUX_BACKENDS_DEVICE_H

#include "protocol/common/problem.h"

/* A time, in device_now_ns(), that never comes. */
#define DEVICE_NEVER UINT64_MAX

/* Describes a failure to open the node, and its remedy. Returns `error`, with -EPERM as -EACCES. */
int device_problem(const char *path, int error, struct problem *problem);

/*
 * Opens the node and returns its descriptor. One daemon at a time may hold each `unit` of it: an
 * I2C address, or 0 for a node that has one panel. The next one gets -EALREADY.
 */
int device_claim(const char *path, int flags, int unit, struct problem *problem);

/* Whether a failure to claim a device needs the user to act, unlike a device that is absent. */
bool device_error_is_fatal(int error);

/*
 * Returns the more severe of two results, or the first if they are equal, and leaves its message in
 * `problem`. In rising order of severity, a device is: absent, held by an lcdmuxd, not permitted,
 * and held by another program or wrongly named.
 */
int device_worse_error(int error, struct problem *problem, int other,
		       const struct problem *other_problem);

void device_sleep_us(int microseconds);
uint64_t device_now_ns(void); /* CLOCK_MONOTONIC */

static inline uint64_t device_in_ms(int milliseconds)
{
	return device_now_ns() + (uint64_t)milliseconds * 1000000;
}

#endif
