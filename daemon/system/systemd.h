/* SPDX-License-Identifier: MIT */
/* Notification, socket activation and the watchdog. Without systemd or libsystemd they do nothing.
 */
#ifndef LCDMUX_DAEMON_SYSTEM_SYSTEMD_H
#define LCDMUX_DAEMON_SYSTEM_SYSTEMD_H

#include "protocol/common/basics.h"

enum { SYSTEMD_LISTEN_FDS_START = 3 };

/* Whether systemd started us, and shows our status. */
bool systemd_is_present(void);

/* Sends assignments such as "READY=1", one to a line. */
PRINTF_LIKE(1, 2) void systemd_notify(const char *format, ...);

/* How many listening sockets were handed over, from SYSTEMD_LISTEN_FDS_START on. */
int systemd_listen_fds(void);

/* How often systemd expects "WATCHDOG=1", or 0. */
uint64_t systemd_watchdog_ms(void);

#endif
