/* SPDX-License-Identifier: MIT */
/* Places and sizes in columns and rows. */
#ifndef LCDMUX_CLIENT_CTL_CELLS_H
#define LCDMUX_CLIENT_CTL_CELLS_H

#include "client/ctl/context.h"
#include "protocol/command.h"

/* The dots that a cell adds to X, Y, X, Y and so on. */
static inline int cells_side(int position)
{
	return position % 2 ? CELL_HEIGHT : CELL_WIDTH;
}

/* Turns the command's places and sizes from columns and rows into dots. */
int cells_to_dots(struct context *context, const struct verb *verb);

/* On a character panel, warns of dots that were probably meant as columns and rows. */
void cells_warn(struct context *context, const struct verb *verb);

/* Warns of a font or an inversion that a character panel cannot show as it is asked for. */
void cells_warn_about_style(struct context *context, const struct verb *verb);

#endif
