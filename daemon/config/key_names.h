/* SPDX-License-Identifier: MIT */
/* The ways in which people spell a key, and the other words that they use for it. */
#ifndef LCDMUX_DAEMON_CONFIG_KEY_NAMES_H
#define LCDMUX_DAEMON_CONFIG_KEY_NAMES_H

#include "protocol/common/basics.h"

/* Whether `name` is the key that starts at `letter`, in any letter case and with _ for -. */
bool key_name_matches(const char *letter, const char *name);

/* Maps the labels on modules' pins, and other programs' names for keys, to our keys; or NULL. */
const char *key_find_synonym(const char *section, const char *name);

/* Whether it is a word for the width and the height together. */
bool key_names_whole_size(const char *name);

#endif
