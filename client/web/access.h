/* SPDX-License-Identifier: MIT */
/* Who may ask at all. */
#ifndef LCDMUX_CLIENT_WEB_ACCESS_H
#define LCDMUX_CLIENT_WEB_ACCESS_H

#include "client/web/web.h"

/* Gives -EACCES for a foreign Host or Origin, and -ENOKEY for a missing or a wrong token. */
int access_check(struct request *request);

bool access_is_loopback(const struct sockaddr *address);

#endif
