/* SPDX-License-Identifier: MIT */
/* Standard input as it comes, line by line or word by word, in constant memory. */
#ifndef LCDMUX_CLIENT_CTL_LINES_H
#define LCDMUX_CLIENT_CTL_LINES_H

#include "client/ctl/decoder.h"
#include "client/ctl/link.h"

enum { LINES_MAX_SIZE = LIMIT_NAME + 1 + LIMIT_TEXT };

enum line_unit {
	UNIT_ROW,  /* as on a terminal: what follows a lone CR replaces the row */
	UNIT_LINE, /* a lone CR ends a line too */
	UNIT_WORD, /* and so does a space */
};

/* UTF-8 without what a terminal would obey, such as colours and titles. A tab becomes a space. */
struct input_line {
	unsigned long number;
	bool cut; /* it had more than LINES_MAX_SIZE bytes */
	size_t size;
	char text[LINES_MAX_SIZE + 1];
};

struct line_sink {
	enum line_unit unit;

	/* Only rows may be empty. */
	int (*line)(void *state, const struct input_line *line);

	/* Called after each read, with the line that has not ended yet. May be NULL. */
	int (*flush)(void *state, const struct input_line *unfinished);
	void *state;
};

/* Starts as { .context, .sink, .decoder.encoding }. */
struct lines {
	struct context *context;
	struct line_sink sink;
	struct decoder decoder;
	enum { ESCAPE_NONE, ESCAPE_START, ESCAPE_CONTROL, ESCAPE_STRING } escape;
	bool after_cr;	  /* nothing has been written since a CR */
	bool overwritten; /* some row has been written over */
	unsigned long lines_ended;
	struct input_line line;
};

/* Passes on what `bytes` holds, and leaves in it half a character, which must be fed again. */
int lines_feed(struct lines *lines, struct span *bytes, bool ended);

/* Returns at the end of standard input, or at the sink's first failure. */
int lines_follow(struct link *link, struct line_sink sink);

#endif
