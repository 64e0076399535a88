/* SPDX-License-Identifier: MIT */
/* Defaults, and the checks that span several keys. */
#ifndef LCDMUX_DAEMON_CONFIG_RESOLVE_H
#define LCDMUX_DAEMON_CONFIG_RESOLVE_H

#include "daemon/config/config.h"

void config_init(struct config *config);
void layer_config_init(struct layer_config *layer);
void input_config_init(struct input_config *input, enum input_kind kind);

/* Reads tokens and looks up groups, but touches no hardware. *bad_field is the member at fault. */
int config_resolve(struct config *config, const struct chip_options *options, enum config_use use,
		   const void **bad_field, struct problem *problem);

#endif
