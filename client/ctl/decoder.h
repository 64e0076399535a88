/* SPDX-License-Identifier: MIT */
/* A stream of text in any encoding, turned into UTF-8 piece by piece. It never refuses a byte. */
#ifndef LCDMUX_CLIENT_CTL_DECODER_H
#define LCDMUX_CLIENT_CTL_DECODER_H

#include "client/ctl/context.h"
#include "protocol/common/encoding.h"

/* No byte of input makes more than this many bytes of UTF-8. */
enum { DECODER_GROWTH = 12 };

/*
 * Starts as { .encoding = NAME }. A byte-order mark overrules the name. With neither, the text is
 * UTF-8, and a byte that cannot be is read as Windows-1252. What has no meaning becomes '?'.
 */
struct decoder {
	const char *encoding;
	bool started, is_utf8, warned;
	bool guessed; /* some byte was not in the encoding */
	iconv_t converter;
};

/* Moves text from `bytes` to `utf8`. Half a character stays behind, unless the stream has ended. */
int decoder_take(struct decoder *decoder, struct span *bytes, bool ended, struct buffer *utf8,
		 struct problem *problem);

/* Warns, once, if the text that came out shows that the input is in another encoding. */
void decoder_warn(struct decoder *decoder, const struct context *context, const char *name,
		  struct span text);

void decoder_close(struct decoder *decoder);

#endif
