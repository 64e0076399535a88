/* SPDX-License-Identifier: MIT */
/* The refusal of something that configure left out. */
#ifndef LCDMUX_PROTOCOL_COMMON_LEFT_OUT_H
#define LCDMUX_PROTOCOL_COMMON_LEFT_OUT_H

#include "protocol/common/problem.h"

static inline int left_out(struct problem *problem, const char *what, const char *library)
{
	return FAIL(problem, ENOTSUP, "%s was left out of this build; build lcdmux with %s", what,
		    library);
}

#endif
