/* SPDX-License-Identifier: MIT */
#include "protocol/common/token.h"

#include "protocol/common/encoding.h"

int token_parse(struct span file, struct token *token, struct problem *problem)
{
	struct buffer text = { .limit = TOKEN_FILE_MAX };
	int line, error = encoding_read_text(file, NULL, &text, &line, problem) ? -EINVAL : 0;
	const struct span trimmed = span_trim(buffer_span(&text));

	if (!error && (trimmed.size < TOKEN_MIN || trimmed.size > LIMIT_TOKEN))
		error = FAIL(problem, EINVAL, "a token has %d to %d bytes", TOKEN_MIN, LIMIT_TOKEN);
	if (!error) {
		memset(token, 0, sizeof(*token));
		memcpy(token->text, trimmed.data, trimmed.size);
		token->size = (int)trimmed.size;
	}
	buffer_release(&text);
	return error;
}

bool token_matches(const struct token *token, struct span offered)
{
	uint8_t padded[LIMIT_TOKEN] = { 0 };
	volatile size_t difference = offered.size ^ token->size;

	if (offered.size)
		memcpy(padded, offered.data, min_size(offered.size, LIMIT_TOKEN));
	for (size_t i = 0; i < LIMIT_TOKEN; i++)
		difference |= padded[i] ^ (uint8_t)token->text[i];
	return !difference;
}
