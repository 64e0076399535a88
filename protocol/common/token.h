/* SPDX-License-Identifier: MIT */
/* The secret that lets a client in. No message may quote it. */
#ifndef LCDMUX_PROTOCOL_COMMON_TOKEN_H
#define LCDMUX_PROTOCOL_COMMON_TOKEN_H

#include "protocol/common/problem.h"
#include "protocol/limits.h"

enum { TOKEN_MIN = 8, TOKEN_FILE_MAX = 4096 };

struct token {
	int size;		    /* 0 if there is none */
	char text[LIMIT_TOKEN + 1]; /* padded with zeros */
};

/* Takes the content of a token's file, as any editor saves it. */
int token_parse(struct span file, struct token *token, struct problem *problem);

/* Takes the same time wherever the first wrong byte is, and whatever the token's length. */
bool token_matches(const struct token *token, struct span offered);

#endif
