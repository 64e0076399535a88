/* SPDX-License-Identifier: MIT */
/* Responses. Each function gives 0, or -ENOMEM if it has queued none. */
#ifndef LCDMUX_CLIENT_WEB_RESPOND_H
#define LCDMUX_CLIENT_WEB_RESPOND_H

#include <jansson.h>

#include "client/web/web.h"

/* Takes over the response, which may be NULL. */
int respond(const struct request *request, const char *type, struct MHD_Response *response);

/* Takes over the reference, which may be NULL. */
int respond_json(const struct request *request, json_t *json);

/* The status and the code that stand for a negative errno value, with the request's problem. */
int respond_error(const struct request *request, int error);

#endif
