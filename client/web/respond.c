/* SPDX-License-Identifier: MIT */
#include "client/web/respond.h"

#include <stdlib.h>

#include "client/common/json.h"

#define JSON_TYPE "application/json"

/* With no code of its own, a failure has the one that it has in the daemon's protocol. */
static const struct failure {
	int error;
	unsigned int status;
	const char *code, *header, *value;
} failures[] = {
	{ EINVAL, .status = MHD_HTTP_BAD_REQUEST },
	{ EPROTONOSUPPORT, .status = MHD_HTTP_BAD_REQUEST },
	{ ENOKEY, MHD_HTTP_UNAUTHORIZED, NULL, "WWW-Authenticate",
	  "Basic realm=\"lcdmux\", charset=\"UTF-8\"" },
	{ EACCES, .status = MHD_HTTP_FORBIDDEN },
	{ ENOENT, .status = MHD_HTTP_NOT_FOUND },
	{ ENOSYS, .status = MHD_HTTP_NOT_FOUND },
	{ EROFS, MHD_HTTP_METHOD_NOT_ALLOWED, "invalid", "Allow", "GET, HEAD" },
	{ EOPNOTSUPP, MHD_HTTP_METHOD_NOT_ALLOWED, "invalid", "Allow", "POST" },
	{ EFBIG, MHD_HTTP_CONTENT_TOO_LARGE, .code = "limit" },
	{ EMEDIUMTYPE, MHD_HTTP_UNSUPPORTED_MEDIA_TYPE, .code = "invalid" },
	{ ENOSPC, .status = MHD_HTTP_UNPROCESSABLE_CONTENT },
	{ EUSERS, MHD_HTTP_TOO_MANY_REQUESTS, .code = "limit" },
	{ EIO, .status = MHD_HTTP_SERVICE_UNAVAILABLE },
	{ ENOTCONN, MHD_HTTP_SERVICE_UNAVAILABLE, .code = "away" },
	{ ETIMEDOUT, MHD_HTTP_GATEWAY_TIMEOUT, .code = "away" },
	{ 0, .status = MHD_HTTP_INTERNAL_SERVER_ERROR },
};

static int queue(const struct request *request, unsigned int status, const char *type,
		 struct MHD_Response *response)
{
	const char *const headers[][2] = {
		{ "Content-Type", type },
		{ "Cache-Control", "no-store" },
		{ "X-Content-Type-Options", "nosniff" },
		/* No other site may frame the page to steal clicks, or show the picture. */
		{ "Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action "
					     "'none'; frame-ancestors 'none'" },
		{ "Cross-Origin-Resource-Policy", "same-origin" },
	};
	bool done = true;

	if (!response)
		return -ENOMEM;
	for (size_t i = 0; i < COUNT_OF(headers) && done; i++)
		done = MHD_add_response_header(response, headers[i][0], headers[i][1]);
	done = done && MHD_queue_response(request->connection, status, response);
	MHD_destroy_response(response);
	return done ? 0 : -ENOMEM;
}

int respond(const struct request *request, const char *type, struct MHD_Response *response)
{
	return queue(request, MHD_HTTP_OK, type, response);
}

/* One line. Takes over the reference. */
static struct MHD_Response *json_response(json_t *json)
{
	char *text = json_dumps(json, JSON_OUTPUT);
	struct MHD_Response *response = NULL;

	if (text) {
		const size_t size = strlen(text);

		text[size] = '\n';
		response = MHD_create_response_from_buffer(size + 1, text, MHD_RESPMEM_MUST_COPY);
	}
	free(text);
	json_decref(json);
	return response;
}

int respond_json(const struct request *request, json_t *json)
{
	return respond(request, JSON_TYPE, json_response(json));
}

int respond_error(const struct request *request, int error)
{
	const struct failure *failure = failures;
	struct MHD_Response *response;

	while (failure->error && failure->error != -error)
		failure++;
	response = json_response(json_pack("{s:s, s:s}", "code",
					   failure->code ? failure->code : problem_code(error),
					   "message", request->problem.text));
	if (response && failure->header)
		MHD_add_response_header(response, failure->header, failure->value);
	return queue(request, failure->status, JSON_TYPE, response);
}
