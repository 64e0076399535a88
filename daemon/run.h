/* SPDX-License-Identifier: MIT */
/* The daemon's life: the loop, signals, and what the service manager is told. */
#ifndef LCDMUX_DAEMON_RUN_H
#define LCDMUX_DAEMON_RUN_H

#include "daemon/service.h"

/* Serves until SIGTERM or SIGINT, and gives the exit status. */
int run_daemon(struct invocation invocation);

#endif
