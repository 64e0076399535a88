/* SPDX-License-Identifier: MIT */
/* Help and completion, from the tables of commands and options. */
#ifndef LCDMUX_CLIENT_CTL_HELP_H
#define LCDMUX_CLIENT_CTL_HELP_H

#include "client/ctl/context.h"

/* With `first`, such as "layer", lists only the commands that start so. False if none does. */
bool help_overview(FILE *output, const struct verb *verbs, const char *first);

void help_verb(const struct verb *verb);

/* Prints the words that may follow these, one to a line. */
void help_complete(struct context *context, int count, char **words);

#endif
