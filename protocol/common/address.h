/* SPDX-License-Identifier: MIT */
/* Where a daemon listens, as people write it. */
#ifndef LCDMUX_PROTOCOL_COMMON_ADDRESS_H
#define LCDMUX_PROTOCOL_COMMON_ADDRESS_H

#include <netdb.h>

#include "protocol/common/problem.h"

#define ADDRESS_SYSTEM_FOLDER "/run/lcdmux"
#define ADDRESS_DEFAULT_NAME "lcdmux"
#define ADDRESS_VARIABLE "LCDMUX_SOCKET"

enum { ADDRESS_PATH_SIZE = 108 };

struct address {
	bool tcp;
	char path[ADDRESS_PATH_SIZE];
	char host[256];
	int port;
};

/* "HOST:PORT" and "[IPv6]:PORT" are TCP. Anything with a slash, or with no colon, is a path. */
int address_parse(const char *text, struct address *address, struct problem *problem);

/* getaddrinfo(3) for a TCP address, with the same results. It may block. */
int address_resolve(const struct address *address, struct addrinfo **found);

/* Where this user's own daemons keep their sockets. Root's is the system folder. */
void address_user_folder(char *folder, size_t size);

/* The socket of the daemon called `name` in a folder. */
int address_in_folder(const char *folder, const char *name, struct address *address,
		      struct problem *problem);

#endif
