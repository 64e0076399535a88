/* SPDX-License-Identifier: MIT */
/* The options of menu_add_item and menu_set_item. */
#ifndef LCDMUX_DAEMON_LCDPROC_ITEM_OPTIONS_H
#define LCDMUX_DAEMON_LCDPROC_ITEM_OPTIONS_H

#include "daemon/lcdproc/client.h"

/* The names of the types, and of a checkbox's values. Both end with NULL. */
extern const char *const item_type_names[], *const item_checkbox_words[];

/* Gives NULL, and says so, if the client has no such item. */
struct item *item_find(const struct lcdproc_client *client, const char *id,
		       struct problem *problem);

/*
 * The words end with NULL. As with LCDd, a bad option does not keep the good ones from taking
 * effect; the problem describes the first. `value_changed` says that an editor must restart.
 */
int item_set_options(struct item *item, const char *const *words, bool *value_changed,
		     struct problem *problem);

/* Sets STRING_PREVIOUS or STRING_NEXT. */
int item_set_link(struct item *item, enum item_string which, const char *id,
		  struct problem *problem);

#endif
