/* SPDX-License-Identifier: MIT */
/* What answers each path. Each queues a response, or gives an error with the request's problem. */
#ifndef LCDMUX_CLIENT_WEB_ROUTES_H
#define LCDMUX_CLIENT_WEB_ROUTES_H

#include "client/web/web.h"

int route_api(struct request *request);
int route_events(struct request *request);
int route_screen(struct request *request);
int route_page(struct request *request);

#endif
