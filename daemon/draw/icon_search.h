/* SPDX-License-Identifier: MIT */
/* Finding an icon whose name one does not know. */
#ifndef LCDMUX_DAEMON_DRAW_ICON_SEARCH_H
#define LCDMUX_DAEMON_DRAW_ICON_SEARCH_H

#include "daemon/draw/font.h"
#include "protocol/common/icon_names.h"

/* A word as a name would have it, and the icon for what it means, if there is one. */
struct icon_query {
	char word[ICON_NAME_SIZE];
	const char *meant;
};

struct icon_query icon_query_for(struct span word);

/* Whether the name holds the word, or is the icon that it means. */
bool icon_matches(struct span name, const struct icon_query *query);

/* Says that there is no such icon, and which names are near. Gives -ENOENT. */
int icon_refuse(const struct fonts *fonts, struct span name, struct problem *problem);

#endif
