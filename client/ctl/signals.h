/* SPDX-License-Identifier: MIT */
/* Termination signals, for a command that must clean up before it exits. */
#ifndef LCDMUX_CLIENT_CTL_SIGNALS_H
#define LCDMUX_CLIENT_CTL_SIGNALS_H

#include "protocol/common/problem.h"

/* Blocks them for the rest of the process. Gives a signalfd, for the caller to close(). */
int signals_open(struct problem *problem);

#endif
