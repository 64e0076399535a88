/* SPDX-License-Identifier: MIT */
/* POST /api/METHOD */
#include <strings.h>

#include "client/common/json.h"
#include "client/web/call.h"
#include "client/web/keys.h"
#include "client/web/link.h"
#include "client/web/respond.h"
#include "client/web/routes.h"

struct exchange {
	const struct web *web;
	struct lcdmux *lcd;		   /* NULL until it is needed */
	const struct lcdmux_value *layers; /* likewise; lasts until the call is sent */
};

static int connect_once(struct exchange *exchange, struct problem *problem)
{
	return exchange->lcd ? 0 : link_open(exchange->web, &exchange->lcd, problem);
}

static int check_command(const struct command *command, bool whole, void *data,
			 struct problem *problem)
{
	struct exchange *exchange = data;
	int error;

	if (exchange->web->keys)
		return 0;
	error = keys_check(command, whole, problem);
	if (error || !whole || command->op != OP_ALERT || !command->hold)
		return error;
	error = connect_once(exchange, problem);
	if (!error && !exchange->layers)
		error = link_report(exchange->lcd,
				    lcdmux_layer_list(exchange->lcd, &exchange->layers), problem);
	return error ? error : keys_check_hold(command->text, exchange->layers, problem);
}

/* A page from elsewhere cannot have a browser send this type without asking first. */
static bool is_json(const char *type)
{
	static const char json[] = "application/json";

	return type && strcspn(type, "; \t") == strlen(json) &&
	       strncasecmp(type, json, strlen(json)) == 0;
}

int route_api(struct request *request)
{
	struct exchange exchange = { .web = request->web };
	struct problem *problem = &request->problem;
	const struct lcdmux_value *result = NULL;
	struct buffer params;
	int error;

	if (!is_json(request_header(request, "Content-Type")))
		return FAIL(problem, EMEDIUMTYPE,
			    "send JSON, with 'Content-Type: application/json'");
	error = call_pack(buffer_span(&request->body), &params, problem);
	if (!error)
		error = call_inspect(request->name, buffer_span(&params), check_command, &exchange,
				     problem);
	if (!error)
		error = connect_once(&exchange, problem);
	if (!error)
		error = link_report(
			exchange.lcd,
			lcdmux_call(exchange.lcd, request->name, params.data, params.size, &result),
			problem);
	if (!error)
		error = respond_json(request, json_from_value(result));
	lcdmux_free(exchange.lcd);
	buffer_release(&params);
	return error;
}
