/* SPDX-License-Identifier: MIT */
/*
 * Preloaded under lcdctl, this makes the folder $COMPUTER hold /proc and /sys. There,
 * /proc/name has the host name, and /proc/addresses an interface and an address on each line. The
 * root file system is 56% full, and any other 90%.
 */
#include <arpa/inet.h>
#include <dlfcn.h>
#include <glob.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

struct entry {
	struct ifaddrs public;
	char name[IF_NAMESIZE];
	union {
		struct sockaddr any;
		struct sockaddr_in four;
		struct sockaddr_in6 six;
	} address;
};

enum { MOST_ENTRIES = 16 };

static const char *moved(const char *path, char room[PATH_MAX])
{
	if (strncmp(path, "/proc/", 6) != 0 && strncmp(path, "/sys/", 5) != 0)
		return path;
	snprintf(room, PATH_MAX, "%s%s", getenv("COMPUTER"), path);
	return room;
}

FILE *fopen(const char *filename, const char *modes)
{
	__typeof__(fopen) *real;
	char room[PATH_MAX];

	*(void **)&real = dlsym(RTLD_NEXT, "fopen");
	return real(moved(filename, room), modes);
}

int glob(const char *pattern, int flags, int (*errfunc)(const char *, int), glob_t *pglob)
{
	__typeof__(glob) *real;
	char room[PATH_MAX];

	*(void **)&real = dlsym(RTLD_NEXT, "glob");
	return real(moved(pattern, room), flags, errfunc, pglob);
}

int gethostname(char *name, size_t len)
{
	FILE *file = fopen("/proc/name", "r");

	name[fread(name, 1, len - 1, file)] = '\0';
	return fclose(file);
}

int statvfs(const char *file, struct statvfs *buf)
{
	if (strcmp(file, "/") != 0 && access(file, F_OK))
		return -1;
	*buf = (struct statvfs){ .f_blocks = 1050, .f_bfree = 495, .f_bavail = 445 };
	if (strcmp(file, "/") != 0)
		*buf = (struct statvfs){ .f_blocks = 100, .f_bfree = 10, .f_bavail = 10 };
	return 0;
}

/* The first entry has no address, as a tunnel's has not. */
int getifaddrs(struct ifaddrs **ifap)
{
	struct entry *entries = calloc(MOST_ENTRIES, sizeof(*entries));
	FILE *file = fopen("/proc/addresses", "r");
	char text[64];

	for (int i = 1; i < MOST_ENTRIES && fscanf(file, "%15s %63s", entries[i].name, text) == 2;
	     i++) {
		struct entry *entry = &entries[i];

		entry->address.any.sa_family = strchr(text, ':') ? AF_INET6 : AF_INET;
		if (inet_pton(AF_INET, text, &entry->address.four.sin_addr) != 1)
			inet_pton(AF_INET6, text, &entry->address.six.sin6_addr);
		entry->public.ifa_name = entry->name;
		entry->public.ifa_addr = &entry->address.any;
		entry->public.ifa_flags = IFF_UP | (strcmp(entry->name, "lo") ? 0 : IFF_LOOPBACK) |
					  (strcmp(entry->name, "unplugged") ? IFF_RUNNING : 0);
		entries[i - 1].public.ifa_next = &entry->public;
	}
	snprintf(entries->name, sizeof(entries->name), "tun0");
	entries->public.ifa_name = entries->name;
	*ifap = &entries->public;
	return fclose(file);
}

void freeifaddrs(struct ifaddrs *ifa)
{
	free(ifa);
}
