/* SPDX-License-Identifier: MIT */
/* What only the person at the panel may do, unless lcdmux-web has --keys. */
#ifndef LCDMUX_CLIENT_WEB_KEYS_H
#define LCDMUX_CLIENT_WEB_KEYS_H

#include "client/lib/lcdmux.h"
#include "protocol/command.h"
#include "protocol/common/problem.h"

/* Gives -EACCES for a command that needs --keys whatever the panel shows. See call_check. */
int keys_check(const struct command *command, bool whole, struct problem *problem);

/* Gives -EACCES if holding this text would replace one of the alerts in a layer_list. */
int keys_check_hold(struct span text, const struct lcdmux_value *layers, struct problem *problem);

#endif
