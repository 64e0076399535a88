/* SPDX-License-Identifier: MIT */
/* The configuration file. */
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "daemon/config/load.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	int fd = memfd_create("config", 0);
	struct problem problem;
	struct config *config;
	char path[32];

	REQUIRE(fd >= 0 && write(fd, data, size) == (ssize_t)size);
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	if (config_load(path, CONFIG_TO_CHECK, &config, &problem) == 0)
		free(config);
	else
		REQUIRE(span_starts(span_of(problem.text), path));
	close(fd);
	return 0;
}
