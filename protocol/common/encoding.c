/* SPDX-License-Identifier: MIT */
#include "protocol/common/encoding.h"

#include "protocol/common/utf8.h"

int encoding_open(iconv_t *converter, const char *encoding, struct problem *problem)
{
	iconv_t opened = iconv_open("UTF-8", encoding);

	if ((intptr_t)opened == -1)
		return FAIL(problem, EINVAL,
			    "this system cannot convert from '%s'; 'iconv -l' lists the encodings",
			    encoding);
	*converter = opened;
	return 0;
}

int encoding_convert(iconv_t converter, struct span text, struct buffer *utf8)
{
	char *from = (char *)text.data;

	iconv(converter, NULL, NULL, NULL, NULL);
	while (text.size) {
		char chunk[512], *to = chunk;
		size_t room = sizeof(chunk);
		size_t result = iconv(converter, &from, &text.size, &to, &room);
		bool malformed = result == (size_t)-1 && errno != E2BIG;

		if (buffer_append(utf8, chunk, to - chunk))
			return -ENOSPC;
		if (malformed)
			return -EILSEQ;
	}
	return 0;
}

/* Text has no NULs, so one among the first two bytes is as good as a mark. */
const char *encoding_detect(struct span file)
{
	if (span_starts(file, "\xef\xbb\xbf"))
		return "UTF-8";
	if (file.size < 2)
		return NULL;
	if (file.size >= 4 && load_le32(file.data) == 0xfeff)
		return "UTF-32LE";
	if (file.size >= 4 && load_le32(file.data) == 0xfffe0000)
		return "UTF-32BE";
	if (span_starts(file, "\xff\xfe") || (file.data[0] && !file.data[1]))
		return "UTF-16LE";
	if (span_starts(file, "\xfe\xff") || (!file.data[0] && file.data[1]))
		return "UTF-16BE";
	return NULL;
}

/* Rewrites line ends and drops byte-order marks, which joined files have on any line. */
static int normalize_lines(struct buffer *text, int *line)
{
	struct span rest = buffer_span(text);
	size_t size = 0;

	while (rest.size) {
		const uint8_t *start = rest.data;
		int32_t code = utf8_take(&rest);
		bool dos_end_of_file = code == 0x1a && !rest.size;

		if (code == UTF8_INVALID || code == 0)
			return -EILSEQ;
		if (code == 0xfeff || dos_end_of_file || (code == '\r' && span_starts(rest, "\n")))
			continue;
		if (code == '\r' || code == '\n') {
			text->data[size++] = '\n';
			++*line;
		} else {
			memmove(text->data + size, start, rest.data - start);
			size += rest.data - start;
		}
	}
	text->size = size;
	return 0;
}

int encoding_read_text(struct span file, const char *encoding, struct buffer *text, int *line,
		       struct problem *problem)
{
	const char *detected = encoding_detect(file);
	iconv_t converter;
	int error, untidy;

	*line = 1;
	if (detected || !encoding)
		encoding = detected ? detected : "UTF-8";
	if (strcmp(encoding, "UTF-8") == 0) {
		error = buffer_append(text, file.data, file.size);
	} else {
		error = encoding_open(&converter, encoding, problem);
		if (error)
			return error;
		error = encoding_convert(converter, file, text);
		iconv_close(converter);
	}
	untidy = normalize_lines(text, line);
	if (error == -EILSEQ || untidy)
		return FAIL(problem, EILSEQ, "this is not %s text", encoding);
	if (error || buffer_append(text, "", 1))
		return FAIL(problem, ENOSPC, "the text is longer than %zu bytes", text->limit);
	text->size--;
	return 0;
}
