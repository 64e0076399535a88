/* SPDX-License-Identifier: MIT */
/* The HTTP server. */
#ifndef LCDMUX_CLIENT_WEB_SERVER_H
#define LCDMUX_CLIENT_WEB_SERVER_H

#include "client/web/web.h"

/* Serves from threads of its own until MHD_stop_daemon(). Gives NULL on failure. */
struct MHD_Daemon *server_start(struct web *web, struct problem *problem);

#endif
