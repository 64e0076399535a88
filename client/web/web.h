/* SPDX-License-Identifier: MIT */
/*
 * What the parts of lcdmux-web share. Each HTTP connection has a thread, and each request that
 * needs the daemon connects to it by itself. So a request may block, and leaves nothing to the
 * next.
 */
#ifndef LCDMUX_CLIENT_WEB_WEB_H
#define LCDMUX_CLIENT_WEB_WEB_H

#include <microhttpd.h>
#include <stdatomic.h>

#include "client/lib/lcdmux.h"
#include "protocol/common/address.h"
#include "protocol/common/buffer.h"
#include "protocol/common/token.h"

/* lcdmux-web(1) lists these for users. */
enum {
	WEB_CONNECTIONS = 192, /* fewer than the daemon allows one user */
	WEB_CONNECTIONS_PER_ADDRESS = 160,
	WEB_VIEWERS = 100,
	WEB_HEADERS = 32 * 1024,
	WEB_BODY = 128 * 1024, /* the largest picture fits, in hexadecimal */
	WEB_IDLE_SECONDS = 30,
	WEB_DAEMON_MS = 5000,
	WEB_HOSTS = 8,
	WEB_SCALE = 8,
};

/* Only the count of viewers changes once the server runs. */
struct web {
	struct address listen;
	const char *socket; /* as lcdmux_connect() takes it */
	struct token token, daemon_token;
	const char *hosts[WEB_HOSTS + 1]; /* ends with NULL */
	bool keys;
	atomic_int viewers;
};

struct request {
	struct web *web;
	struct MHD_Connection *connection;
	const char *name; /* what follows the route's prefix in the path */
	struct buffer body;
	size_t uploaded; /* may be more than the body holds */
	struct problem problem;
};

/* NULL if the request has none. */
static inline const char *request_header(const struct request *request, const char *name)
{
	return MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, name);
}

static inline int request_fd(const struct request *request)
{
	return MHD_get_connection_info(request->connection, MHD_CONNECTION_INFO_CONNECTION_FD)
		->connect_fd;
}

#endif
