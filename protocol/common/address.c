/* SPDX-License-Identifier: MIT */
#include "protocol/common/address.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "protocol/common/words.h"

static int parse_tcp(const char *text, struct address *address, struct problem *problem)
{
	const char *colon = strrchr(text, ':');
	size_t length = colon - text;
	bool bracketed = length >= 2 && text[0] == '[' && colon[-1] == ']';

	if (bracketed)
		length -= 2;
	if (!length || length >= sizeof(address->host) ||
	    (!bracketed && memchr(text, ':', length)) ||
	    words_integer(colon + 1, 1, UINT16_MAX, &address->port, problem))
		return FAIL(problem, EINVAL,
			    "'%.64s' is not HOST:PORT, as in 127.0.0.1:9251 or [::1]:9251", text);
	memcpy(address->host, text + bracketed, length);
	address->tcp = true;
	return 0;
}

int address_parse(const char *text, struct address *address, struct problem *problem)
{
	size_t length = strlen(text);

	*address = (struct address){ 0 };
	if (strchr(text, ':') && !strchr(text, '/'))
		return parse_tcp(text, address, problem);
	if (!length || length >= sizeof(address->path))
		return FAIL(problem, EINVAL, "a socket's path has 1 to %zu bytes, not %zu",
			    sizeof(address->path) - 1, length);
	memcpy(address->path, text, length + 1);
	return 0;
}

int address_resolve(const struct address *address, struct addrinfo **found)
{
	const struct addrinfo hints = { .ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV };
	char port[12];

	snprintf(port, sizeof(port), "%d", address->port);
	return getaddrinfo(address->host, port, &hints, found);
}

void address_user_folder(char *folder, size_t size)
{
	const char *runtime = secure_getenv("XDG_RUNTIME_DIR");

	if (geteuid() == 0)
		snprintf(folder, size, "%s", ADDRESS_SYSTEM_FOLDER);
	else if (runtime && runtime[0] == '/')
		snprintf(folder, size, "%s/lcdmux", runtime);
	else
		snprintf(folder, size, "/tmp/lcdmux-%u", (unsigned int)geteuid());
}

int address_in_folder(const char *folder, const char *name, struct address *address,
		      struct problem *problem)
{
	char path[2 * ADDRESS_PATH_SIZE];

	snprintf(path, sizeof(path), "%s/%s.sock", folder, name);
	return address_parse(path, address, problem);
}
