/* SPDX-License-Identifier: MIT */
/* Where a command draws, given the size of its layer. */
#ifndef LCDMUX_CLIENT_CTL_PLACEMENT_H
#define LCDMUX_CLIENT_CTL_PLACEMENT_H

#include "client/ctl/context.h"

/* Turns the command's shares into dots of something of that size. It may be called again. */
void placement_resolve(struct context *context, int width, int height);

/* Does that for the command's layer or the panel, and warns if all that it draws lies outside. */
int placement_apply(struct context *context, const struct verb *verb);

#endif
