/* SPDX-License-Identifier: MIT */
/* UTF-8: decoding, checking, and making it safe to print. */
#ifndef LCDMUX_PROTOCOL_COMMON_UTF8_H
#define LCDMUX_PROTOCOL_COMMON_UTF8_H

#include "protocol/common/basics.h"

enum { UTF8_INVALID = -1 };

int32_t utf8_take_multibyte(struct span *text);

/* Takes one code point off a non-empty text. For a malformed byte: skips it, gives UTF8_INVALID. */
static inline int32_t utf8_take(struct span *text)
{
	if (text->data[0] >= 0x80)
		return utf8_take_multibyte(text);
	text->size--;
	return *text->data++;
}

/* The same, but gives the bytes: those of a code point, or the one that is malformed. */
static inline struct span utf8_take_character(struct span *text)
{
	struct span rest = *text, character = { text->data, 1 };

	if (utf8_take(&rest) != UTF8_INVALID)
		character.size = text->size - rest.size;
	*text = span_after(*text, character.size);
	return character;
}

bool utf8_is_ascii(struct span text);

/* The length of the longest well-formed prefix. */
size_t utf8_valid_length(struct span text);

/* Overwrites with '?' whatever a terminal might obey: controls, overrides and malformed bytes. */
void utf8_sanitize(char *string);

#endif
