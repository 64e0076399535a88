/* SPDX-License-Identifier: MIT */
#include "backends/bus/i2c_clock.h"

#include <endian.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "protocol/common/basics.h"

enum { MAX_HZ = 5000000 };

/* A channel of a multiplexer is an adapter, whose folder lies in that of the bus that feeds it. */
static const char *const parents[] = { "", "../", "../../", "../../../" };

static int open_attribute(const char *adapter, const char *parent, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/%.64s/%s%s", adapter, parent, name);
	return open(path, O_RDONLY | O_CLOEXEC);
}

static bool is_channel(const char *adapter, const char *parent)
{
	int fd = open_attribute(adapter, parent, "mux_device");

	if (fd >= 0)
		close(fd);
	return fd >= 0;
}

int i2c_clock_hz(const char *device)
{
	char resolved[PATH_MAX];
	const char *adapter = basename(realpath(device, resolved) ? resolved : device);
	uint32_t cell = 0;
	size_t depth = 0;
	ssize_t size;
	int fd;

	while (depth + 1 < COUNT_OF(parents) && is_channel(adapter, parents[depth]))
		depth++;
	fd = open_attribute(adapter, parents[depth], "of_node/clock-frequency");
	if (fd < 0)
		return 0;
	size = read(fd, &cell, sizeof(cell));
	close(fd);
	return size == sizeof(cell) && be32toh(cell) <= MAX_HZ ? (int)be32toh(cell) : 0;
}
