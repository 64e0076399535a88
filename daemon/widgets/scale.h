/* SPDX-License-Identifier: MIT */
/* What bars, gauges and graphs share: a range, and for some a single number within it. */
#ifndef LCDMUX_DAEMON_WIDGETS_SCALE_H
#define LCDMUX_DAEMON_WIDGETS_SCALE_H

#include "daemon/widgets/widget.h"

enum { SCALE_DEFAULT_MAX = 100 };

struct scale {
	double min, max; /* NAN follows the samples */
	bool percent;	 /* the single number is a share of the range */
};

/* Takes the command's range. The last two stand for the ends that it does not give. */
int scale_init(struct scale *scale, const struct command *command, double min, double max,
	       struct problem *problem);
void scale_save(const struct scale *scale, struct command *command);

/* Stores a single number as the widget's value. A missing one is NAN. */
int scale_store(struct widget *widget, struct scale *scale, struct value value,
		struct problem *problem);

/* That number in the units of the range, and as a share of it from 0 to 1. */
double scale_number(const struct widget *widget, const struct scale *scale);
double scale_fraction(const struct widget *widget, const struct scale *scale);

#endif
