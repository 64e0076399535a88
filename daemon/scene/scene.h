/* SPDX-License-Identifier: MIT */
/* The stack of layers: the model that commands change, and that frames are made from. No I/O. */
#ifndef LCDMUX_DAEMON_SCENE_SCENE_H
#define LCDMUX_DAEMON_SCENE_SCENE_H

#include "backends/backend.h"
#include "daemon/scene/layer.h"

#define BASE_NAME "base"

/* Base, the named layers, the held alerts and a passing one. */
enum { SCENE_MAX_LAYERS = 1 + LIMIT_LAYERS + LIMIT_HELD_ALERTS + 1 };

enum scene_change {
	CHANGE_DRAWN = 1,      /* on a layer that takes part in the picture */
	CHANGE_PERSISTENT = 2, /* to something that outlasts a restart */
	CHANGE_WAKE = 4,       /* the panel was asked to be awake */
};

struct scene {
	struct canvas canvas;
	const struct fonts *fonts;
	struct look look, initial_look;
	int trial_contrast;  /* stands in for the look's, unless it is 0 */
	uint64_t now;	     /* monotonic milliseconds, kept current by the caller */
	int64_t wall_offset; /* makes such a time one of the system's clock */

	int count;
	struct layer *layers[SCENE_MAX_LAYERS]; /* from the bottom */
	uint64_t last_serial;

	/* Pages are known by their serials, with 0 for none. */
	uint64_t page;	       /* the one whose turn it is */
	uint64_t page_until;   /* when that turn ends; NEVER while pages stand still */
	uint64_t pinned_page;  /* one that does not turn by itself */
	uint64_t paused_until; /* none does before this time */

	const struct scene *before; /* inside a transaction, the scene as that found it */
	uint64_t batches;	    /* transactions begun so far */

	unsigned int changes;  /* enum scene_change, since the last update pass */
	struct damage damage;  /* what compose() has yet to redraw */
	uint64_t damage_count; /* rises with all damage */
	uint64_t blends;       /* parts of layers composited so far */

	int backlog_parts;	/* the most that backlog_draw() may yet take; 0 with no backlog */
	uint64_t backlog_count; /* rises whenever a command adds to a backlog */
};

int scene_init(struct scene *scene, const struct fonts *fonts, struct canvas canvas,
	       struct look look);
void scene_release(struct scene *scene);

/* Records that part of a layer has changed. The area is in the layer's coordinates. */
void scene_damage(struct scene *scene, const struct layer *layer, struct area area);

void scene_set_look(struct scene *scene, struct look look);

/* Gives a layer's index, or -ENOENT. Indexes last until the stack next changes. */
int scene_find(const struct scene *scene, struct span name);
int scene_find_serial(const struct scene *scene, uint64_t serial);

/* Whether it takes part in the picture: not hidden, and not a page out of turn. */
static inline bool scene_shows(const struct scene *scene, const struct layer *layer)
{
	return !layer->hidden && !layer->vacant &&
	       (!layer->dwell_ms || layer->serial == scene->page);
}

/* Whether nothing below the layer shows in that part of the canvas. */
static inline bool scene_layer_hides(const struct scene *scene, const struct layer *layer,
				     struct area area)
{
	return area_contains(layer_area(layer), area) && !layer->transparent &&
	       scene_shows(scene, layer);
}

static inline bool scene_has_alert(const struct scene *scene)
{
	return scene->layers[scene->count - 1]->kind == LAYER_ALERT;
}

/* Whether there may be one more named layer. */
bool scene_has_room(const struct scene *scene);

/* The layer, with marks and widgets that are safe to change; or NULL, for want of memory. */
struct layer *scene_edit(struct scene *scene, int index);

/* The same, but taken out of the stack so that anything may change. scene_put() must follow. */
struct layer *scene_take(struct scene *scene, int index);

/* Takes over the reference of a layer that is new or was taken. There must be room for it. */
void scene_put(struct scene *scene, struct layer *layer);
void scene_remove(struct scene *scene, int index);

/* Gives a layer the size of the canvas. If memory runs out, it keeps its own. */
void scene_stretch_layer(struct scene *scene, int index);

/*
 * Works out which layers and widgets can be seen. One cannot if it is off the canvas, out of the
 * picture, or wholly under one opaque layer or widget.
 */
void scene_update_visibility(struct scene *scene);

/* Gives the turn to a page, or to the one after or before the present page. */
void scene_show_page(struct scene *scene, const struct layer *page);
void scene_turn_page(struct scene *scene, bool forwards);
int scene_count_pages(const struct scene *scene);

/* Gives it to the page that was made first, for when a new configuration has ended the last turn.
 */
void scene_show_first_page(struct scene *scene);

/* The page whose turn it is, or NULL. */
const struct layer *scene_page(const struct scene *scene);

/* Shares the layers, and copies one before changing it. scene_release() ends the snapshot. */
void scene_snapshot(struct scene *scene, struct scene *snapshot);

/*
 * A transaction costs a copy of the layers that it changes, and no more. They do not nest. A widget
 * that is cleared away and made again inside one carries on.
 */
void scene_begin(struct scene *scene, struct scene *saved);

/* Rolls back if there is an error, and gives that error. */
int scene_end(struct scene *scene, struct scene *saved, int error);

#endif
