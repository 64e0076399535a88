/* SPDX-License-Identifier: MIT */
/*
 * The layer that screens and menus appear on. It is either a declared one, which is vacant while
 * there is nothing to show, or one of our own, which then does not exist.
 */
#ifndef LCDMUX_DAEMON_LCDPROC_LAYER_H
#define LCDMUX_DAEMON_LCDPROC_LAYER_H

#include "daemon/lcdproc/grid.h"
#include "daemon/scene/scene.h"

/* A menu or an alert is urgent, which raises our own layer above the others of its z. */
enum lcdproc_content { CONTENT_NONE, CONTENT_ORDINARY, CONTENT_URGENT };

struct lcdproc_layer {
	uint64_t serial;	      /* of the layer, or 0 */
	uint64_t edits;		      /* the layer's count, as of the last update */
	cell_dots *cells;	      /* what is painted on it; NULL if that is not known */
	unsigned int font_generation; /* of those cells */
};

/* Frees the cells. */
void lcdproc_layer_forget(struct lcdproc_layer *target);

/* The room for cells. Here and below, the name is the declared layer's, or empty. */
struct area lcdproc_layer_room(const struct scene *scene, const char *name);

/*
 * Gives the layer the size and the place in the stack that suit the content. Returns it, ready to
 * be drawn on; or NULL if there is no content, or the scene has no room for it.
 */
struct layer *lcdproc_layer_update(struct lcdproc_layer *target, struct scene *scene,
				   const char *name, enum lcdproc_content content);

/* Whether the layer still shows the last grid, as the font would have it now. */
static inline bool lcdproc_layer_is_painted(const struct lcdproc_layer *target,
					    const struct cell_font *font)
{
	return target->cells && target->font_generation == font->generation;
}

/* Paints the cells that differ from the last grid's. */
void lcdproc_layer_paint(struct lcdproc_layer *target, struct scene *scene, struct layer *layer,
			 const struct grid *grid);

/* Whether urgent content would be seen, once the layer was raised or its page turned to. */
bool lcdproc_layer_can_show(const struct scene *scene, const char *name);

#endif
