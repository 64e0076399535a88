/* SPDX-License-Identifier: MIT */
#include "protocol/common/scrollback.h"
#include "protocol/common/utf8.h"

static void keep_last_bytes(struct scrollback *scrollback, size_t size)
{
	memmove(scrollback->text, scrollback->text + scrollback->size - size, size);
	scrollback->size = size;
}

static void make_room(struct scrollback *scrollback, size_t needed)
{
	struct span kept = { scrollback->text, scrollback->size };

	while (kept.size + needed > scrollback->max_size)
		span_take_line(&kept);
	keep_last_bytes(scrollback, kept.size);
}

static void keep_last_lines(struct scrollback *scrollback, int count)
{
	size_t start = scrollback->size;

	for (; count && start; count--) {
		const uint8_t *end = memrchr(scrollback->text, '\n', start - 1);

		start = end ? (size_t)(end - scrollback->text) + 1 : 0;
	}
	keep_last_bytes(scrollback, scrollback->size - start);
}

void scrollback_append(struct scrollback *scrollback, struct span lines)
{
	lines.size -= lines.size && lines.data[lines.size - 1] == '\n';
	lines.size = min_size(lines.size, scrollback->max_size - 1);
	lines.size = utf8_valid_length(lines);
	make_room(scrollback, lines.size + 1);
	if (lines.size)
		memcpy(scrollback->text + scrollback->size, lines.data, lines.size);
	scrollback->size += lines.size;
	scrollback->text[scrollback->size++] = '\n';
	if (scrollback->max_lines != SCROLLBACK_ANY_LINES)
		keep_last_lines(scrollback, scrollback->max_lines);
}
