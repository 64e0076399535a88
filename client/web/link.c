/* SPDX-License-Identifier: MIT */
#include "client/web/link.h"

int link_open(const struct web *web, struct lcdmux **lcd, struct problem *problem)
{
	*lcd = lcdmux_new();
	if (!*lcd)
		return problem_no_memory(problem);
	lcdmux_set_timeout(*lcd, WEB_DAEMON_MS);
	lcdmux_set_token(*lcd, web->daemon_token.text);
	return link_report(*lcd, lcdmux_connect(*lcd, web->socket), problem);
}

int link_report(const struct lcdmux *lcd, int result, struct problem *problem)
{
	if (result >= 0)
		return result;
	problem_describe(problem, "%s", lcdmux_error(lcd));
	return lcdmux_fd(lcd) < 0 && result != -ETIMEDOUT ? -ENOTCONN : result;
}
