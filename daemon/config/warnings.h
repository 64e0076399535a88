/* SPDX-License-Identifier: MIT */
/* Warnings about settings that are valid, but are probably not what was meant. */
#ifndef LCDMUX_DAEMON_CONFIG_WARNINGS_H
#define LCDMUX_DAEMON_CONFIG_WARNINGS_H

#include "daemon/config/config.h"
#include "daemon/system/log.h"

void config_log_warnings(const struct config *config, struct log *log);

#endif
