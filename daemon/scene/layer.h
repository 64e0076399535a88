/* SPDX-License-Identifier: MIT */
/*
 * One layer: marks and widgets, with a place in the stack, an owner and a lifetime.
 *
 * Marks are what the plain drawing commands leave. A widget's dots are never among them, and a
 * mark may lie over a widget. So a mark is drawn on `mask` too, which starts dark, and
 * which is light where an opaque mark has left light dots. Then:
 *
 *     picture = marks | (mask & widgets)
 */
#ifndef LCDMUX_DAEMON_SCENE_LAYER_H
#define LCDMUX_DAEMON_SCENE_LAYER_H

#include "daemon/scene/letter_grid.h"
#include "daemon/widgets/widget.h"

/* An owner is a uid, or one of these. */
#define OWNER_ANYONE UINT32_C(0xffffffff)
#define OWNER_REMOTE UINT32_C(0xfffffffe) /* all clients on TCP, which has no uids */

enum layer_kind {
	LAYER_NAMED,	/* added by a client */
	LAYER_DECLARED, /* by the configuration */
	LAYER_BASE,
	LAYER_ALERT, /* also the message at exit */
};

struct layer {
	uint32_t name_hash;
	int x, y, z;
	struct bitmap marks;
	struct bitmap mask;	     /* has no bits until a mark is drawn while there are widgets */
	struct letter_grid *letters; /* which of the marks are text, or NULL */
	bool transparent, hidden, inverted;
	bool visible;  /* as of the last scene_update_visibility() */
	bool external; /* a dialect draws it, so its picture is not kept across a restart */
	bool vacant;   /* that dialect has nothing to show: it covers nothing, and is no page */
	bool raised;   /* it lies above the others of its z */
	bool held;     /* an alert that waits for a key */
	int dwell_ms;  /* above 0, it is a page */

	enum layer_kind kind;
	int declared_at; /* the index of a declared layer in the configuration */
	uint64_t serial; /* counts the layers in the order of their making, and survives a copy */
	uint64_t edits;	 /* rises with each scene_edit() */
	uint32_t owner;
	uint64_t connection; /* it ends with this one; 0 for none */
	int ttl_ms;	     /* or 0 */
	int64_t renewed;     /* when that began to run, which may be before the clock's zero */

	int widget_count;
	struct widget *widgets; /* from the bottom up */
	int references;		/* the scene's, and those of open transactions */
	char name[LIMIT_NAME + 1];
};

/* Both give one reference, or NULL. */
struct layer *layer_new(struct span name, enum layer_kind kind, int width, int height);
struct layer *layer_copy(const struct layer *layer);
void layer_unref(struct layer *layer);

/* Cuts or pads the marks. Widgets keep their boxes. Gives 0, or -ENOMEM and changes nothing. */
int layer_resize(struct layer *layer, int width, int height);

/* Call it before drawing a mark. Gives 0 or -ENOMEM. */
int layer_prepare_mask(struct layer *layer);

/* Takes the marks off an area, so that any widgets there show. */
void layer_clear_marks(struct layer *layer, struct area area);

/* Draws marks and widgets, opaque and not inverted, with the corner at (x, y), inside `clip`. */
void layer_render(const struct layer *layer, struct bitmap *target, struct area clip, int x, int y);

/* On the canvas. */
static inline struct area layer_area(const struct layer *layer)
{
	return area_at(layer->x, layer->y, layer->marks.width, layer->marks.height);
}

static inline bool layer_is_page(const struct layer *layer)
{
	return layer->dwell_ms && !layer->hidden && !layer->vacant;
}

/* Whether it is kept across a restart. */
static inline bool layer_is_persistent(const struct layer *layer)
{
	return (layer->kind != LAYER_ALERT || layer->held) && !layer->external &&
	       !layer->connection;
}

/* When its ttl runs out, or NEVER. */
static inline uint64_t layer_expiry(const struct layer *layer)
{
	const int64_t expiry = layer->renewed + layer->ttl_ms;

	if (!layer->ttl_ms)
		return NEVER;
	return expiry > 0 ? (uint64_t)expiry : 0;
}

/* The widget of that name, or NULL. */
struct widget *layer_find_widget(const struct layer *layer, struct span name);

/* Gives an unfilled place for one more, or NULL. */
struct widget *layer_add_widget(struct layer *layer);
void layer_remove_widget(struct layer *layer, struct widget *widget);

/* Ends the widgets of which nothing would be left outside the area, but for `spared`. */
void layer_remove_covered_widgets(struct layer *layer, struct area area,
				  const struct widget *spared);

#endif
