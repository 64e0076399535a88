/* SPDX-License-Identifier: MIT */
/* Connection limits, for each peer and each pool, so that no one user or host can use them up. */
#ifndef LCDMUX_DAEMON_SERVER_ADMISSION_H
#define LCDMUX_DAEMON_SERVER_ADMISSION_H

#include "daemon/server/client.h"

/* Raises the soft limit on descriptors to what the most clients would need, if it may. */
void admission_raise_fd_limit(void);

/* Counts how many descriptors the daemon holds for itself. Call it when that has changed. */
void admission_count_fds(struct hub *hub);

/* May close a connection that has not logged in, to make the room. */
bool admission_make_room(struct hub *hub, const struct peer *peer);

/* Whether a connection over the limit can stay open long enough to be sent the error. */
bool admission_can_send_refusal(const struct hub *hub);

#endif
