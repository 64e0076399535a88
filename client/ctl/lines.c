/* SPDX-License-Identifier: MIT */
#include "client/ctl/lines.h"

#include <unistd.h>

enum { ESCAPE = 0x1b, BELL = 0x07, DELETE = 0x7f };

static void follow_escape(struct line_filter *filter, uint8_t byte)
{
	if (filter->state == FILTER_STRING) {
		if (byte == BELL)
			filter->state = FILTER_TEXT;
	} else if (filter->state == FILTER_ESCAPE && byte == '[') {
		filter->state = FILTER_CONTROL;
	} else if (filter->state == FILTER_ESCAPE && byte && strchr("]PX^_", byte)) {
		filter->state = FILTER_STRING;
	} else if (byte >= (filter->state == FILTER_CONTROL ? '@' : '0')) {
		filter->state = FILTER_TEXT;
	}
}

bool line_filter_put(struct line_filter *filter, uint8_t byte)
{
	if (byte == '\n') {
		filter->line[filter->size] = '\0';
		filter->size = 0;
		filter->state = FILTER_TEXT;
		return true;
	}
	if (byte == '\r' || byte == ESCAPE) {
		if (byte == ESCAPE && filter->state == FILTER_RETURN)
			filter->size = 0;
		filter->state = byte == ESCAPE ? FILTER_ESCAPE : FILTER_RETURN;
	} else if (filter->state >= FILTER_ESCAPE) {
		follow_escape(filter, byte);
	} else if (byte == '\t' || (byte >= ' ' && byte != DELETE)) {
		if (filter->state == FILTER_RETURN)
			filter->size = 0;
		filter->state = FILTER_TEXT;
		if (filter->size < LINES_LONGEST)
			filter->line[filter->size++] = (char)(byte == '\t' ? ' ' : byte);
	}
	return false;
}

static int pass_line(struct line_sink sink, const char *line)
{
	return sink.line(sink.context, line + (span_starts(span_of(line), "\xef\xbb\xbf") ? 3 : 0));
}

int lines_follow(struct line_sink sink, struct problem *problem)
{
	struct line_filter filter = { 0 };
	bool first = true;
	ssize_t count;
	int error = 0;

	do {
		uint8_t chunk[65536];
		bool any = false;

		count = read(STDIN_FILENO, chunk, sizeof(chunk));
		if (count < 0)
			return problem_system(problem, last_error(), "standard input");
		if (first && count >= 2 &&
		    (memcmp(chunk, "\xff\xfe", 2) == 0 || memcmp(chunk, "\xfe\xff", 2) == 0))
			return FAIL(problem, EILSEQ,
				    "standard input is UTF-16; pass it through 'iconv -f UTF-16'");
		first = false;
		/* The last line may lack its newline. */
		for (ssize_t i = 0; (i < count || (!count && filter.size)) && !error; i++) {
			if (line_filter_put(&filter, count ? chunk[i] : '\n')) {
				error = pass_line(sink, filter.line);
				any = true;
			}
		}
		if (any && !error)
			error = sink.caught_up(sink.context);
	} while (count && !error);
	return error;
}
