/* SPDX-License-Identifier: MIT */
/* Finds a daemon and connects to it. */
#ifndef LCDMUX_CLIENT_LIB_CONNECT_H
#define LCDMUX_CLIENT_LIB_CONNECT_H

#include "protocol/common/problem.h"

/* Takes the text of an address as lcdmux_connect() does, and gives a non-blocking descriptor. */
int connect_address(const char *text, int64_t deadline, struct problem *problem);

#endif
