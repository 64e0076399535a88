/* SPDX-License-Identifier: MIT */
/* Warnings about text that was probably meant as a position or an option. */
#ifndef LCDMUX_CLIENT_CTL_WARNINGS_H
#define LCDMUX_CLIENT_CTL_WARNINGS_H

#include "client/ctl/context.h"

/* Reads a leading "X Y" or "X,Y" that more words follow. Gives how many words it took, or 0. */
int leading_position(const struct arguments *arguments, int place[2]);

/* For a command that takes text. Words after "--" raise no warning. */
void warn_about_text(struct context *context, const struct verb *verb);

#endif
