/* SPDX-License-Identifier: MIT */
/*
 * Numbers as pictures. Each call paints its whole box. On a character panel they keep to whole
 * cells and to few shapes, since each shape takes one of the panel's eight custom glyphs.
 */
#ifndef LCDMUX_DAEMON_DRAW_PLOT_H
#define LCDMUX_DAEMON_DRAW_PLOT_H

#include "daemon/draw/text.h"

enum plot_style {
	PLOT_COLUMNS, /* that fill the width between them */
	PLOT_BARS,    /* columns of one width, which stand apart */
	PLOT_LINE,
};

struct plot {
	enum plot_style style;
	const double *samples; /* NAN leaves a gap */
	int count, slots;      /* the samples take the last of the slots, which share the width */
	double low, high;
	bool zero_line; /* zero is within the range, and columns grow up and down from it */
};

/* Where a number lies in a range, from 0 to 1. */
double plot_fraction(double number, double low, double high);

void plot_series(struct bitmap *bitmap, struct area box, struct pen pen, struct plot plot);

/* A progress bar, which grows to the right or upwards. */
void plot_bar(struct bitmap *bitmap, struct area box, struct pen pen, double fraction,
	      bool vertical);

#endif
