/* SPDX-License-Identifier: MIT */
/* The one layer above all others: an alert, or what stays on the glass after the daemon ends. */
#ifndef LCDMUX_DAEMON_SCENE_COVER_H
#define LCDMUX_DAEMON_SCENE_COVER_H

#include "daemon/scene/actor.h"

/* Replaces the alert on show. Zero seconds only takes that one away. */
int cover_alert(struct scene *scene, const struct actor *actor, const struct command *command,
		struct problem *problem);

/* Covers everything for good, with the text alone, which may be empty. */
int cover_farewell(struct scene *scene, struct span text, struct problem *problem);

#endif
