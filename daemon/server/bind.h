/* SPDX-License-Identifier: MIT */
/* Listening sockets. Each call returns a non-blocking descriptor. */
#ifndef LCDMUX_DAEMON_SERVER_BIND_H
#define LCDMUX_DAEMON_SERVER_BIND_H

#include "daemon/config/config.h"

/* Mode 0660. Replaces a socket that nobody listens on, and nothing else. */
int bind_unix(const char *path, int group, struct problem *problem);

int bind_tcp(const struct tcp_address *address, struct problem *problem);

#endif
