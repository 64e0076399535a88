/* SPDX-License-Identifier: MIT */
/* Help and completion, from the tables of commands and options. */
#ifndef LCDMUX_CLIENT_CTL_HELP_H
#define LCDMUX_CLIENT_CTL_HELP_H

#include "client/ctl/context.h"

/* With a first word, such as "layer", only the commands that start with it. False if there are
 * none. */
bool help_overview(FILE *output, const struct verb *verbs, const char *first);

void help_verb(const struct verb *verb);

/* Prints the words that may follow these, one to a line. */
void help_complete(struct context *context, int count, char **words);

#endif
