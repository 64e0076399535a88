/* SPDX-License-Identifier: MIT */
/* Text in other encodings, and text files as editors save them, to UTF-8. */
#ifndef LCDMUX_PROTOCOL_COMMON_ENCODING_H
#define LCDMUX_PROTOCOL_COMMON_ENCODING_H

#include <iconv.h>

#include "protocol/common/buffer.h"
#include "protocol/common/problem.h"

/* Opens a converter to UTF-8, for iconv_close(). Gives -EINVAL for an unknown encoding. */
int encoding_open(iconv_t *converter, const char *encoding, struct problem *problem);

/* Appends the text as UTF-8. Gives -EILSEQ or -ENOSPC after appending all that came before. */
int encoding_convert(iconv_t converter, struct span text, struct buffer *utf8);

/* The encoding that the first four bytes of a file show, or NULL. */
const char *encoding_detect(struct span file);

/*
 * Fills the empty buffer with a file's text: UTF-8 with "\n" line ends, no byte-order mark and a
 * terminator that the size does not count. A byte-order mark decides the encoding; without one
 * `encoding` does, and NULL means UTF-8. On failure *line is where reading stopped.
 */
int encoding_read_text(struct span file, const char *encoding, struct buffer *text, int *line,
		       struct problem *problem);

#endif
