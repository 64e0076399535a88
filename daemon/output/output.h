/* SPDX-License-Identifier: MIT */
/* What the panel is to show: the scene, with what idling and dialects do to its look. */
#ifndef LCDMUX_DAEMON_OUTPUT_OUTPUT_H
#define LCDMUX_DAEMON_OUTPUT_OUTPUT_H

#include "daemon/output/idle.h"
#include "daemon/scene/scene.h"

/* Starts as { .scene = ... }. All is as of the scene's time, and none of it outlasts a restart. */
struct output {
	struct scene *scene;
	struct idle idle;
	bool backlight_off; /* a dialect wants it so */
	struct bitmap composed;
	size_t capacity;      /* of its bits */
	struct damage damage; /* what has been composed since the flusher last cleared this */
};

/* Makes room for a canvas, before the scene changes to it. Gives 0 or -ENOMEM. */
int output_reserve(struct output *output, struct canvas canvas);
void output_release(struct output *output);

/* Has the next frame composed whole. */
void output_damage_all(struct output *output);

/* Counts as activity an alert on show, a request to wake, and drawing if that is to wake. */
void output_update_idle(struct output *output, unsigned int changes);

/* A dialect has drawn for a client. That is activity if drawing is to wake the panel. */
void output_note_drawing(struct output *output);

/* Counts as activity, and also ends a sleep that a client asked for. Gives whether it slept. */
bool output_wake(struct output *output);

struct look output_look(const struct output *output);

static inline bool output_is_asleep(const struct output *output)
{
	return output_look(output).asleep;
}

/* Whether idling has dimmed the panel or put it to sleep. */
bool output_is_idle(const struct output *output);

/* When the look next changes by itself, or NEVER. */
uint64_t output_due(const struct output *output);

/* Composes what is damaged, unless the scene has a backlog. The frame borrows the output's bits and
 * its damage. */
struct frame output_frame(struct output *output);

#endif
