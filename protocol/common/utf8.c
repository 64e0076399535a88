/* SPDX-License-Identifier: MIT */
#include "protocol/common/utf8.h"

int32_t utf8_take_multibyte(struct span *text)
{
	static const int32_t smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	const struct span whole = *text;
	uint8_t lead = whole.data[0];
	size_t length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
	int32_t code = lead & (0x7f >> length);

	*text = span_after(whole, 1);
	if (lead < 0xc2 || lead > 0xf4 || whole.size < length)
		return UTF8_INVALID;
	for (size_t i = 1; i < length; i++) {
		if ((whole.data[i] & 0xc0) != 0x80)
			return UTF8_INVALID;
		code = code << 6 | (whole.data[i] & 0x3f);
	}
	if (code < smallest[length] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		return UTF8_INVALID;
	*text = span_after(whole, length);
	return code;
}

bool utf8_is_ascii(struct span text)
{
	uint64_t all = 0, word;
	size_t i = 0;

	for (; i + sizeof(word) <= text.size; i += sizeof(word)) {
		memcpy(&word, text.data + i, sizeof(word));
		all |= word;
	}
	for (; i < text.size; i++)
		all |= text.data[i];
	return !(all & UINT64_C(0x8080808080808080));
}

size_t utf8_valid_length(struct span text)
{
	struct span rest = text;

	if (utf8_is_ascii(text))
		return text.size;
	while (rest.size) {
		size_t valid = text.size - rest.size;

		if (utf8_take(&rest) == UTF8_INVALID)
			return valid;
	}
	return text.size;
}

static bool is_printable(int32_t code)
{
	bool control = code < 0x20 || (code >= 0x7f && code <= 0x9f);
	bool reorders = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);

	return !control && !reorders;
}

void utf8_sanitize(char *string)
{
	struct span rest = span_of(string);

	while (rest.size) {
		size_t before = rest.size;

		if (!is_printable(utf8_take(&rest)))
			memset(string, '?', before - rest.size);
		string += before - rest.size;
	}
}
