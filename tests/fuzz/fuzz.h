/* SPDX-License-Identifier: MIT */
/* What the fuzz targets share. They run in the build folder, where the fonts are. */
#ifndef LCDMUX_TESTS_FUZZ_FUZZ_H
#define LCDMUX_TESTS_FUZZ_FUZZ_H

#include <stdlib.h>

#include "daemon/server/client.h"

/* Each target defines this, under libFuzzer's name. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

/* A daemon's inside with no sockets and no panel, and one client of it, on a fresh scene. */
struct client *stage_open(bool cells);

/* Lets time pass, then checks that the picture survives being stored. */
void stage_close(struct client *client);

#endif
