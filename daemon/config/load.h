/* SPDX-License-Identifier: MIT */
/* Reads a configuration file. */
#ifndef LCDMUX_DAEMON_CONFIG_LOAD_H
#define LCDMUX_DAEMON_CONFIG_LOAD_H

#include "daemon/config/config.h"

/*
 * Returns a checked configuration for the caller to free(), or a problem that starts with the file
 * and the line. With no path, it gives the defaults.
 */
int config_load(const char *path, enum config_use use, struct config **config,
		struct problem *problem);

#endif
