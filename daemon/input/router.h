/* SPDX-License-Identifier: MIT */
/*
 * The one way in for keys. A press wakes the panel if it sleeps, or dismisses a held alert.
 * Otherwise it goes to the client whose layer is in front, or else turns or pauses the pages. Its
 * repeats and its release follow it.
 */
#ifndef LCDMUX_DAEMON_INPUT_ROUTER_H
#define LCDMUX_DAEMON_INPUT_ROUTER_H

#include <uv.h>

#include "daemon/output/output.h"
#include "daemon/system/queue.h"

struct keystroke {
	int key; /* an index in key_names */
	bool down, repeat;
	bool turn; /* it is one click of a knob */
};

/* Something that wants keys. Of two on one layer, the later is asked first. */
struct key_handler {
	LIST_ENTRY(key_handler) link;
	bool is_fallback; /* it is also offered what nobody in front has taken */

	/* Whether it takes the keys when that layer is visible. */
	bool (*has_layer)(const struct key_handler *handler, const struct layer *layer);

	/* Gives false to decline a press. It must not remove a handler. */
	bool (*handle)(struct key_handler *handler, struct keystroke stroke, bool in_front);
};

struct router_observer {
	void (*button)(void *context, const char *name, bool down);
	void (*key)(void *context, struct keystroke stroke); /* one that no handler has taken */
	void *context;
};

struct router {
	struct output *output;
	struct router_observer observer;
	LIST_HEAD(, key_handler) handlers;
	struct key_route {
		enum { ROUTE_RELEASED, ROUTE_DROPPED, ROUTE_HANDLED, ROUTE_UNHANDLED } state;
		struct key_handler *handler;
		bool in_front;
	} keys[KEY_NAME_COUNT];
	int repeating;
	uv_timer_t timer;
};

void router_init(struct router *router, uv_loop_t *loop, struct output *output,
		 struct router_observer observer);

void router_add_handler(struct router *router, struct key_handler *handler);
void router_remove_handler(struct router *router, struct key_handler *handler);

/* Undoes what idling has done, but not a sleep that a client asked for. */
void router_note_activity(struct router *router);

/* The same, but it ends any sleep. Gives whether the panel slept: such a press does no more. */
bool router_wake(struct router *router);

/* Wakes the panel, or dismisses a held alert. Gives whether that has used up the press. */
bool router_intercept(struct router *router);

/* Does nothing beneath an alert, where the page would turn unseen. */
void router_turn_page(struct router *router, bool forwards);

/* A source must release each key that it has pressed, even when it goes away. */
void router_key(struct router *router, int key, bool down);
void router_tap(struct router *router, int key);

/* A tap that is one click of a knob. */
void router_turn(struct router *router, int key);

#endif
