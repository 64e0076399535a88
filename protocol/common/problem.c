/* SPDX-License-Identifier: MIT */
#include "protocol/common/problem.h"

#include <stdarg.h>
#include <stdio.h>

#include "protocol/common/utf8.h"

static const struct {
	int error;
	const char *code;
} codes[] = {
	{ EINVAL, "invalid" },	 { ENOSYS, "unknown-method" }, { ENOENT, "not-found" },
	{ EACCES, "denied" },	 { ENOSPC, "limit" },	       { EIO, "panel" },
	{ ENOKEY, "login" },	 { EPROTO, "protocol" },       { EPROTONOSUPPORT, "version" },
	{ ENOMEM, "no-memory" },
};

void problem_describe(struct problem *problem, const char *format, ...)
{
	struct problem described;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(described.text, sizeof(described.text), format, arguments);
	va_end(arguments);
	utf8_sanitize(described.text);
	*problem = described;
}

const char *problem_code(int error)
{
	for (size_t i = 0; i < COUNT_OF(codes); i++)
		if (codes[i].error == -error)
			return codes[i].code;
	return "failed";
}

int problem_error(struct span code)
{
	for (size_t i = 0; i < COUNT_OF(codes); i++)
		if (span_is(code, codes[i].code))
			return -codes[i].error;
	return -EREMOTEIO;
}
