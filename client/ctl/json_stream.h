/* SPDX-License-Identifier: MIT */
/*
 * JSON objects one after another, each on one line or on many. This finds where each ends, and
 * where to go on after a bad one; jansson does the parsing.
 */
#ifndef LCDMUX_CLIENT_CTL_JSON_STREAM_H
#define LCDMUX_CLIENT_CTL_JSON_STREAM_H

#include <jansson.h>

#include "protocol/common/buffer.h"

enum { JSON_MAX_SIZE = 1024 * 1024, JSON_MAX_DEPTH = 64 };

struct json_sink {
	/* The object is borrowed. Its numbers are all reals, and NaN and Infinity are null. */
	int (*object)(void *state, json_t *object, unsigned long line);
	void (*error)(void *state, const char *message, unsigned long line);
	void *state;
};

/* Starts as { .sink, .text.limit = JSON_MAX_SIZE }, and ends with buffer_release(&text). */
struct json_stream {
	struct json_sink sink;
	struct buffer text; /* of the object so far */
	enum { AT_GAP, AT_VALUE, AT_STRING, AT_ESCAPE, AT_BAD_LINE, AT_BAD_OBJECT } at;
	unsigned long lines_ended, first_line;
	size_t indent, first_indent; /* of this line, and of the object's first */
	bool line_has_text, after_cr;
	char last;	/* the last mark outside strings */
	size_t word;	/* where a bare word starts in the text, or 0 */
	size_t suspect; /* where a line starts that may be an object of its own, or 0 */
	int depth, suspect_depth;
	uint64_t arrays; /* a bit for each open bracket */
};

/* Takes UTF-8. Gives the sink's first failure. */
int json_stream_feed(struct json_stream *stream, struct span text);

/* For when no more has come yet: gives up on a line that was cut short before a whole one. */
int json_stream_pause(struct json_stream *stream);

int json_stream_end(struct json_stream *stream);

#endif
