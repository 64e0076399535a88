/* SPDX-License-Identifier: MIT */
/* The table of LCDproc's commands. */
#ifndef LCDMUX_DAEMON_LCDPROC_COMMANDS_H
#define LCDMUX_DAEMON_LCDPROC_COMMANDS_H

#include "daemon/lcdproc/server.h"

/* Executes a line that is not empty, and replies. Returns the error if any of it was refused. */
int commands_execute(struct lcdproc_server *server, struct lcdproc_client *client,
		     struct span line);

#endif
