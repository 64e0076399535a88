/* SPDX-License-Identifier: MIT */
#include "client/ctl/sysinfo/addresses.h"

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <linux/if_addr.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>

#include "protocol/common/words.h"

/* From the best to the worst. One that is link-local shows only when there is no other. */
enum rank { ON_DEFAULT_ROUTE, ORDINARY, TEMPORARY, LINK_LOCAL, USELESS };

/* Finds the first line of a file that starts so. */
static bool find_line(const char *path, const char *start, char *line, int size)
{
	FILE *file = fopen(path, "re");
	bool found = false;

	while (file && !found && fgets(line, size, file))
		found = span_starts(span_of(line), start);
	if (file)
		fclose(file);
	return found;
}

static bool has_default_route(const char *interface)
{
	char start[IF_NAMESIZE + 16], line[256];

	snprintf(start, sizeof(start), "%s\t00000000\t", interface);
	return find_line("/proc/net/route", start, line, sizeof(line));
}

/* A privacy address is replaced within hours. Its line is: address, index, prefix, scope, flags. */
static bool is_temporary(const struct in6_addr *address)
{
	char start[2 * sizeof(*address) + 1], line[256], *next = line + sizeof(start) - 1;
	unsigned long flags = 0;

	for (size_t i = 0; i < sizeof(*address); i++)
		snprintf(start + 2 * i, 3, "%02x", address->s6_addr[i]);
	if (!find_line("/proc/net/if_inet6", start, line, sizeof(line)))
		return false;
	for (int field = 0; field < 4; field++)
		flags = strtoul(next, &next, 16);
	return flags & (IFA_F_TEMPORARY | IFA_F_DEPRECATED | IFA_F_TENTATIVE | IFA_F_DADFAILED);
}

static bool is_for_containers(const char *interface)
{
	static const char *const starts[] = { "docker", "veth", "virbr",   "lxcbr",
					      "lxdbr",	"cni",	"flannel", "podman" };
	const size_t prefix = strlen("br-"), digits = 12;

	/* Docker names a network's bridge by its identifier. A router's br-lan is no such thing. */
	if (span_starts(span_of(interface), "br-"))
		return strspn(interface + prefix, "0123456789abcdef") == digits;

	for (size_t i = 0; i < COUNT_OF(starts); i++)
		if (span_starts(span_of(interface), starts[i]))
			return true;
	return false;
}

static const void *number_of(const struct ifaddrs *entry)
{
	const void *address = entry->ifa_addr;

	if (entry->ifa_addr->sa_family == AF_INET)
		return &((const struct sockaddr_in *)address)->sin_addr;
	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

static bool is_listed(const char *names, const char *name)
{
	for (; *names; names += strcspn(names, ", "), names += strspn(names, ", "))
		if (span_is((struct span){ (const uint8_t *)names, strcspn(names, ", ") }, name))
			return true;
	return false;
}

static enum rank rank_of(const struct ifaddrs *entry, int family, const char *chosen)
{
	const bool unwanted =
		chosen ? !is_listed(chosen, entry->ifa_name) : entry->ifa_flags & IFF_LOOPBACK;
	const bool is_internal = !chosen && is_for_containers(entry->ifa_name);
	const unsigned int working = IFF_UP | IFF_RUNNING;
	const struct in6_addr *six;

	if (!entry->ifa_addr || entry->ifa_addr->sa_family != family ||
	    (entry->ifa_flags & working) != working || unwanted)
		return USELESS;
	six = family == AF_INET6 ? number_of(entry) : NULL;
	if (six ? IN6_IS_ADDR_LINKLOCAL(six)
		: memcmp(number_of(entry), (uint8_t[]){ 169, 254 }, 2) == 0)
		return is_internal ? USELESS : LINK_LOCAL;
	if (six && is_temporary(six))
		return TEMPORARY;
	if (has_default_route(entry->ifa_name))
		return ON_DEFAULT_ROUTE;
	return is_internal ? USELESS : ORDINARY;
}

/* Adds the best addresses of a family, down to a rank, until there are `most` in all. */
static void add_best(struct addresses *addresses, const struct ifaddrs *list, const char *chosen,
		     int family, enum rank worst, int most)
{
	for (enum rank rank = 0; rank <= worst; rank++)
		for (const struct ifaddrs *entry = list; entry && addresses->count < most;
		     entry = entry->ifa_next)
			if (rank_of(entry, family, chosen) == rank)
				inet_ntop(family, number_of(entry),
					  addresses->text[addresses->count++], INET6_ADDRSTRLEN);
}

void addresses_read(struct addresses *addresses, const char *chosen)
{
	struct ifaddrs *list;

	*addresses = (struct addresses){ 0 };
	if (getifaddrs(&list))
		return;
	add_best(addresses, list, chosen, AF_INET, ORDINARY, MAX_IPV4);
	add_best(addresses, list, chosen, AF_INET6, TEMPORARY, addresses->count + 1);
	add_best(addresses, list, chosen, AF_INET, LINK_LOCAL, 1);
	add_best(addresses, list, chosen, AF_INET6, LINK_LOCAL, 1);
	freeifaddrs(list);
}

int addresses_check(const char *chosen, struct problem *problem)
{
	char names[160] = "";
	struct ifaddrs *list;
	bool found = false;

	if (!chosen || getifaddrs(&list))
		return 0;
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		found |= is_listed(chosen, entry->ifa_name);
		if (!is_listed(names, entry->ifa_name))
			words_list(names, sizeof(names), entry->ifa_name);
	}
	freeifaddrs(list);
	return found ? 0 : FAIL(problem, ENOENT, "there is no '%.64s' now, only %s", chosen, names);
}
