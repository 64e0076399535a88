/* SPDX-License-Identifier: MIT */
/* One request's connection to the daemon. */
#ifndef LCDMUX_CLIENT_WEB_LINK_H
#define LCDMUX_CLIENT_WEB_LINK_H

#include "client/web/web.h"

/* Gives -ENOTCONN or -ETIMEDOUT if the daemon is away. The caller frees *lcd in any case. */
int link_open(const struct web *web, struct lcdmux **lcd, struct problem *problem);

/* Takes what a call of the library gave, and describes a failure. A lost daemon is -ENOTCONN. */
int link_report(const struct lcdmux *lcd, int result, struct problem *problem);

#endif
