/* SPDX-License-Identifier: MIT */
/* The update pass. Commands and keys only change the model; this shows and saves the result. */
#ifndef LCDMUX_DAEMON_UPDATE_H
#define LCDMUX_DAEMON_UPDATE_H

#include "daemon/service.h"

/* Runs the pass each time that the loop is about to wait, and wakes the loop when it is due. */
struct updater {
	struct service *service;
	uv_prepare_t before_wait;
	uv_timer_t timer;
	uint64_t due; /* of the timer, while that is active */
};

void updater_start(struct updater *updater, struct service *service);

#endif
