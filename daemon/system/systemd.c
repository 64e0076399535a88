/* SPDX-License-Identifier: MIT */
#include "daemon/system/systemd.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#if HAVE_SYSTEMD
#include <systemd/sd-daemon.h>
#else
#define sd_notify(unset, state) ((void)(state))
#define sd_listen_fds(unset) 0
#define sd_watchdog_enabled(unset, microseconds) 0
#endif

bool systemd_is_present(void)
{
	return getenv("NOTIFY_SOCKET");
}

void systemd_notify(const char *format, ...)
{
	char state[512];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(state, sizeof(state), format, arguments);
	va_end(arguments);
	sd_notify(0, state);
}

int systemd_listen_fds(void)
{
	return max_int(sd_listen_fds(0), 0);
}

uint64_t systemd_watchdog_ms(void)
{
	uint64_t microseconds = 0;

	return sd_watchdog_enabled(0, &microseconds) > 0 ? microseconds / 1000 : 0;
}
