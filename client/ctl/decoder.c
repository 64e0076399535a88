/* SPDX-License-Identifier: MIT */
#include "client/ctl/decoder.h"

#include <strings.h>

#include "protocol/common/utf8.h"

enum { MAX_CHARACTER = 4 };

/* A short first line, such as "7\n", must not wait for the bytes that a byte-order mark needs. */
static bool can_detect_encoding(struct span start)
{
	bool may_be_bom = start.size && (start.data[0] >= 0xef || !start.data[0]);

	return start.size >= (may_be_bom ? MAX_CHARACTER : 2);
}

static int start(struct decoder *decoder, struct span bytes, struct problem *problem)
{
	const char *detected = encoding_detect(bytes);
	const char *encoding = detected ? detected : decoder->encoding;
	int error;

	decoder->is_utf8 = !encoding || strcasecmp(encoding, "UTF-8") == 0 ||
			   strcasecmp(encoding, "UTF8") == 0;
	decoder->encoding = decoder->is_utf8 ? "UTF-8" : encoding;
	error = encoding_open(&decoder->converter, decoder->is_utf8 ? "CP1252" : encoding, problem);
	decoder->started = !error;
	return error;
}

static bool is_incomplete(struct span bytes)
{
	for (size_t i = 1; i < bytes.size; i++)
		if ((bytes.data[i] & 0xc0) != 0x80)
			return false;
	return bytes.size < MAX_CHARACTER && bytes.data[0] >= 0xc2;
}

static void take_utf8(struct decoder *decoder, struct span *bytes, bool ended, struct buffer *utf8)
{
	while (bytes->size) {
		size_t length = utf8_valid_length(*bytes);

		if (length) {
			buffer_append(utf8, bytes->data, length);
		} else if (!ended && is_incomplete(*bytes)) {
			return;
		} else {
			length = 1;
			decoder->guessed = true;
			if (encoding_convert(decoder->converter, (struct span){ bytes->data, 1 },
					     utf8))
				buffer_append(utf8, "?", 1);
		}
		*bytes = span_after(*bytes, length);
	}
}

/* After a bad character, UTF-16 and UTF-32 must go on at a whole unit. */
static size_t code_unit_size(const char *encoding)
{
	if (strncasecmp(encoding, "UTF", 3) != 0)
		return 1;
	return strstr(encoding, "32") ? 4 : 1 + (strstr(encoding, "16") != NULL);
}

static void take_other(struct decoder *decoder, struct span *bytes, bool ended, struct buffer *utf8)
{
	while (bytes->size) {
		char chunk[512], *to = chunk, *from = (char *)bytes->data;
		size_t room = sizeof(chunk);
		size_t result = iconv(decoder->converter, &from, &bytes->size, &to, &room);
		int cause = result == (size_t)-1 ? errno : 0;

		bytes->data = (const uint8_t *)from;
		buffer_append(utf8, chunk, to - chunk);
		if (cause == EINVAL && !ended)
			return;
		if (cause && cause != E2BIG) {
			decoder->guessed = true;
			buffer_append(utf8, "?", 1);
			*bytes = span_after(
				*bytes, min_size(code_unit_size(decoder->encoding), bytes->size));
		}
	}
}

int decoder_take(struct decoder *decoder, struct span *bytes, bool ended, struct buffer *utf8,
		 struct problem *problem)
{
	int error = 0;

	if (!decoder->started && (ended || can_detect_encoding(*bytes)))
		error = start(decoder, *bytes, problem);
	if (!decoder->started)
		return error;
	(decoder->is_utf8 ? take_utf8 : take_other)(decoder, bytes, ended, utf8);
	return utf8->overflowed ? problem_no_memory(problem) : 0;
}

void decoder_warn(struct decoder *decoder, const struct context *context, const char *name,
		  struct span text)
{
	bool has_nul = text.size && memchr(text.data, 0, text.size);

	if (decoder->warned || !(decoder->guessed || has_nul))
		return;
	decoder->warned = true;
	if (has_nul)
		context_warn(
			context,
			"%s holds NUL bytes; if it is UTF-16, give --encoding utf-16le or utf-16be",
			name);
	else
		context_warn(
			context,
			"%s is not all %s, so the rest is %s; to name its encoding, use --encoding",
			name, decoder->encoding,
			decoder->is_utf8 ? "read as Windows-1252" : "shown as '?'");
}

void decoder_close(struct decoder *decoder)
{
	if (decoder->started)
		iconv_close(decoder->converter);
	decoder->started = false;
}
