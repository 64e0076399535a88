/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/code_page.h"

#include "protocol/common/utf8.h"
#include "protocol/lcdproc/line.h"
#include "protocol/limits.h"

void code_page_select(struct code_page *page, const char *name)
{
	struct problem ignored;

	if (page->is_open)
		iconv_close(page->converter);
	page->is_open = name[0] && encoding_open(&page->converter, name, &ignored) == 0;
}

/*
 * Clients that send UTF-8 may share the port. Two bytes of a code page can be UTF-8 by chance, as
 * "Её" is in cp1251, so one two-byte character from beyond Latin-1 is not proof enough.
 */
static bool is_utf8(struct span text)
{
	int evidence = 0;

	while (text.size) {
		const int32_t code = utf8_take(&text);

		if (code == UTF8_INVALID)
			return false;
		if (code >= 0x80)
			evidence += code >= 0x100 && code < 0x800 ? 1 : 2;
	}
	return evidence >= 2;
}

/* A byte that the encoding lacks becomes a question mark. */
static size_t convert(iconv_t converter, struct span text, char *room, size_t size)
{
	char *from = (char *)text.data, *to = room;

	iconv(converter, NULL, NULL, NULL, NULL);
	while (text.size) {
		const bool stopped = iconv(converter, &from, &text.size, &to, &size) == (size_t)-1;
		const bool full = stopped && errno == E2BIG;

		/* Some converters hold a letter back, in case a mark follows it. */
		iconv(converter, NULL, NULL, &to, &size);
		if (!stopped || full || !size)
			break;
		*to++ = '?';
		size--;
		from++;
		text.size--;
	}
	return to - room;
}

struct span code_page_decode(const struct code_page *page, struct span text, uint8_t *room,
			     size_t size)
{
	char converted[LIMIT_TEXT];

	if (page->is_open && !is_utf8(text))
		text = (struct span){ (uint8_t *)converted,
				      convert(page->converter, text, converted,
					      min_size(size, sizeof(converted))) };
	return lcdproc_to_utf8(text, room, size);
}
