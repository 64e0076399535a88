/* SPDX-License-Identifier: MIT */
/* The language in which days and months are named. */
#ifndef LCDMUX_DAEMON_SYSTEM_TIME_LOCALE_H
#define LCDMUX_DAEMON_SYSTEM_TIME_LOCALE_H

#include "daemon/system/log.h"

enum { TIME_LOCALE_SIZE = 128 };

/*
 * Sets the locale of times by the environment or, if that names none, by the system's settings.
 * Messages and numbers stay as they are.
 */
void time_locale_init(struct log *log);

/* Gives the locale in the first of the files that has one, or "". Their list ends with NULL. */
void time_locale_read(const char *const *files, char name[TIME_LOCALE_SIZE]);

#endif
