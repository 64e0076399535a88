/* SPDX-License-Identifier: MIT */
#include "client/ctl/link.h"

#include "client/common/deadline.h"
#include "client/ctl/connect.h"

enum { RETRY_MS = 200, DEFAULT_FINISH_MS = 10000 };

/* A retry cannot fix a wrong address, a wrong token or a missing permission. */
static bool is_transient(const struct context *context, int error)
{
	return connect_is_lost(context, error) && error != -EINVAL && error != -ENOKEY &&
	       error != -EACCES && error != -EPROTO;
}

int link_check(struct link *link, int error)
{
	struct context *context = link->context;

	if (!is_transient(context, error))
		return error;
	if (!link->down)
		context_warn(context, "%s; trying again until it answers", context_error(context));
	context->problem.text[0] = '\0';
	link->retry_at = deadline_in(link->down ? RETRY_MS : 0);
	link->down = true;
	return 0;
}

int link_send(struct link *link)
{
	int error = link->down ? 0 : link_check(link, link->send(link->state));

	link->unsent = link->down;
	return error;
}

static int reconnect(struct link *link)
{
	int error = connect_now(link->context);

	if (!error && link->setup)
		error = link->setup(link->state);
	if (!error && link->send)
		error = link->send(link->state);
	if (!error)
		link->down = link->unsent = false;
	return link_check(link, error);
}

/* With no subscription, all that can come is the end of the connection. */
static int check_connection(struct link *link)
{
	const struct lcdmux_value *value;
	const char *name;

	return link_check(link,
			  min_int(lcdmux_next_event(link->context->lcd, 0, &name, &value), 0));
}

int link_poll(struct link *link, struct pollfd *watched, size_t count, int milliseconds)
{
	struct pollfd all[LINK_MAX_WATCHED + 1] = {
		{ .fd = link->down ? -1 : lcdmux_fd(link->context->lcd), .events = POLLIN }
	};
	const int until_retry = deadline_remaining(link->retry_at);

	if (link->down && (milliseconds < 0 || until_retry < milliseconds))
		milliseconds = until_retry;
	for (size_t i = 0; i < count; i++)
		all[i + 1] = (struct pollfd){ watched[i].fd, watched[i].events, 0 };
	if (poll(all, count + 1, milliseconds) < 0 && errno != EINTR)
		return problem_system(&link->context->problem, last_error(), "poll");
	for (size_t i = 0; i < count; i++)
		watched[i].revents = all[i + 1].revents;
	if (link->down)
		return deadline_remaining(link->retry_at) ? 0 : reconnect(link);
	return all[0].revents && !link->reads_events ? check_connection(link) : 0;
}

int link_finish(struct link *link)
{
	const int limit = number_or(&link->context->arguments, OPT_TIMEOUT, DEFAULT_FINISH_MS);
	const int64_t deadline = deadline_in(limit ? limit : -1);
	int error = 0;

	while (link->unsent && !error) {
		if (!deadline_remaining(deadline))
			return FAIL(
				&link->context->problem, ETIMEDOUT,
				"the daemon did not come back, so the last input was not shown");
		error = link_poll(link, NULL, 0, deadline_remaining(deadline));
	}
	return error;
}
