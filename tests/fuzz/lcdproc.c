/* SPDX-License-Identifier: MIT */
/* LCDproc's lines, through to the picture. */
#include "tests/fuzz/lcdproc_fixture.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct fixture *fixture = fixture_open(size);

	fixture_run(fixture, (struct span){ data, size });
	fixture_close(fixture);
	return 0;
}
