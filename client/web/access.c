/* SPDX-License-Identifier: MIT */
#include "client/web/access.h"

#include <arpa/inet.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <strings.h>

enum { WRONG_TOKEN_MS = 250, HOST_SIZE = 256 };

/* An IPv4 address is mapped, so that one comparison serves both families. */
static struct in6_addr as_ipv6(const struct sockaddr *address)
{
	struct in6_addr mapped = { .s6_addr = { [10] = 0xff, 0xff } };

	if (address->sa_family == AF_INET6)
		return ((const struct sockaddr_in6 *)address)->sin6_addr;
	memcpy(&mapped.s6_addr[12], &((const struct sockaddr_in *)address)->sin_addr, 4);
	return mapped;
}

static bool is_loopback(struct in6_addr address)
{
	return IN6_IS_ADDR_LOOPBACK(&address) ||
	       (IN6_IS_ADDR_V4MAPPED(&address) && address.s6_addr[12] == IN_LOOPBACKNET);
}

bool access_is_loopback(const struct sockaddr *address)
{
	return is_loopback(as_ipv6(address));
}

static bool is_own_address(const struct request *request, const char *host)
{
	struct sockaddr_storage local = { 0 };
	struct in6_addr named, own;
	char text[HOST_SIZE + 8];

	snprintf(text, sizeof(text), "%s%s", strchr(host, ':') ? "" : "::ffff:", host);
	if (inet_pton(AF_INET6, text, &named) != 1 ||
	    getsockname(request_fd(request), (struct sockaddr *)&local,
			&(socklen_t){ sizeof(local) }))
		return false;
	own = as_ipv6((struct sockaddr *)&local);
	return is_loopback(named) || IN6_ARE_ADDR_EQUAL(&named, &own);
}

static bool is_machine_name(const char *host)
{
	char name[HOST_NAME_MAX + 1] = "";
	size_t length;

	gethostname(name, sizeof(name) - 1);
	length = strlen(name);
	return length && strncasecmp(host, name, length) == 0 &&
	       (!host[length] || strcasecmp(host + length, ".local") == 0);
}

/*
 * Any site can point a name of its own at this machine, so only known names will do. The port is
 * free, for tunnels. Others on the network can answer for the machine's name, so that counts only
 * where a token is needed too.
 */
static bool is_own_host(const struct request *request, const char *header)
{
	const struct web *web = request->web;
	const bool bracketed = header[0] == '[';
	const size_t length = strcspn(header + bracketed, bracketed ? "]" : ":");
	const char *port = header + bracketed + length;
	char host[HOST_SIZE];

	if (length >= sizeof(host) || (bracketed && *port++ != ']') ||
	    (port[0] && (port[0] != ':' || port[1 + strspn(port + 1, "0123456789")])))
		return false;
	snprintf(host, sizeof(host), "%.*s", (int)length, header + bracketed);
	for (int i = 0; web->hosts[i]; i++)
		if (strcasecmp(host, web->hosts[i]) == 0)
			return true;
	return strcasecmp(host, "localhost") == 0 || strcasecmp(host, web->listen.host) == 0 ||
	       is_own_address(request, host) || (web->token.size && is_machine_name(host));
}

/* Behind a proxy, the page may have come over TLS. */
static bool is_same_origin(const char *origin, const char *host)
{
	return (span_starts(span_of(origin), "http://") ||
		span_starts(span_of(origin), "https://")) &&
	       strcasecmp(strchr(origin, '/') + 2, host) == 0;
}

/* A browser asks for a password once, and then sends it with every request of the page. */
static bool has_token(const struct request *request, const char *authorization)
{
	static const char bearer[] = "Bearer ";
	const struct token *token = &request->web->token;
	char *user, *password = NULL;
	bool matches;

	if (strncasecmp(authorization, bearer, strlen(bearer)) == 0)
		return token_matches(token, span_trim(span_of(authorization + strlen(bearer))));
	user = MHD_basic_auth_get_username_password(request->connection, &password);
	matches = token_matches(token, span_of(password));
	MHD_free(user);
	MHD_free(password);
	return matches;
}

int access_check(struct request *request)
{
	const char *host = request_header(request, "Host");
	const char *origin = request_header(request, "Origin");
	const char *authorization = request_header(request, "Authorization");
	struct problem *problem = &request->problem;

	if (!host || !is_own_host(request, host))
		return FAIL(problem, EACCES,
			    "'%.64s' is not a name of this server; use its address, or start "
			    "lcdmux-web with --host NAME",
			    host ? host : "");
	if (origin && !is_same_origin(origin, host))
		return FAIL(problem, EACCES, "pages from '%.64s' may not use this server", origin);
	if (!request->web->token.size || (authorization && has_token(request, authorization)))
		return 0;
	if (!authorization)
		return FAIL(problem, ENOKEY,
			    "this server needs its token; give it as the password, with any user "
			    "name, or in 'Authorization: Bearer TOKEN'");
	/* With the limit on connections, this limits how fast anybody can guess. */
	poll(NULL, 0, WRONG_TOKEN_MS);
	return FAIL(problem, ENOKEY, "the token is wrong");
}
