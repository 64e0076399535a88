/* SPDX-License-Identifier: MIT */
/* The types of value that only the daemon's keys have. backends/config_key.h has the others. */
#ifndef LCDMUX_DAEMON_CONFIG_VALUES_H
#define LCDMUX_DAEMON_CONFIG_VALUES_H

#include "daemon/config/config.h"

value_parser as_string, as_encoding, as_flag_or_open, as_seconds, as_key_name, as_pair, as_line,
	as_lines, as_data_lines, as_ports, as_networks;

#endif
