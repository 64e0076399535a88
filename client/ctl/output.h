/* SPDX-License-Identifier: MIT */
/* What the daemon reports, on standard output. None of it can reach a terminal as control codes. */
#ifndef LCDMUX_CLIENT_CTL_OUTPUT_H
#define LCDMUX_CLIENT_CTL_OUTPUT_H

#include "client/ctl/context.h"

/* One line of JSON. With an event's name: the value's keys, after "event". Bytes are in hex. */
int output_json(const char *event, const struct lcdmux_value *value, struct problem *problem);

/* A value that is no array and no map. */
void output_scalar(const struct lcdmux_value *value, char *text, size_t size);

/* A map as indented "key: value" lines. */
void output_map(const struct lcdmux_value *map, int indent);

/* A negative width aligns to the left. */
struct column {
	const char *key, *title;
	int width;
};

/* An array of maps, under columns that end with a NULL key. `finish` adds the end of each row. */
void output_table(const struct lcdmux_value *rows, const struct column *columns,
		  const char *last_title, void (*finish)(const struct lcdmux_value *row));

/*
 * Draws dots as blocks, or as braille if those do not fit the terminal, and shrinks the picture if
 * that is too wide as well. One that is to be drawn over must not scroll, so it is shrunk to the
 * height too. Gives the number of lines.
 */
int output_picture(const struct bitmap *dots, bool to_be_drawn_over);

/* Fails if anything could not be written. */
int output_flush(struct problem *problem);

#endif
