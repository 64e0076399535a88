/* SPDX-License-Identifier: MIT */
/* How the status screen's rows share the spare dots of a graphic panel. */
#ifndef LCDMUX_CLIENT_CTL_SYSINFO_SPACING_H
#define LCDMUX_CLIENT_CTL_SYSINFO_SPACING_H

#include "client/ctl/sysinfo/layout.h"

/* Centres the rows, moves them apart, and underlines the heading if there is room. */
void spacing_spread(struct layout *layout, int width, int height);

#endif
