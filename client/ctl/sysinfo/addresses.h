/* SPDX-License-Identifier: MIT */
/* The addresses by which others are most likely to reach this computer. */
#ifndef LCDMUX_CLIENT_CTL_SYSINFO_ADDRESSES_H
#define LCDMUX_CLIENT_CTL_SYSINFO_ADDRESSES_H

#include <netinet/in.h>

#include "protocol/common/problem.h"

enum { MAX_IPV4 = 2, MAX_ADDRESSES = MAX_IPV4 + 1 };

/* The best of IPv4, and then the best one of IPv6. */
struct addresses {
	int count;
	char text[MAX_ADDRESSES][INET6_ADDRSTRLEN];
};

/* `chosen` names interfaces, with commas between. NULL is all but the loopback and containers'. */
void addresses_read(struct addresses *addresses, const char *chosen);

/* Fails if none of those interfaces exists. */
int addresses_check(const char *chosen, struct problem *problem);

#endif
