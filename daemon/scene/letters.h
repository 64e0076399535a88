/* SPDX-License-Identifier: MIT */
/*
 * The scene's text, for a panel that has fonts of its own. A letter is given to the panel only
 * while its whole cell is in view, with the dots that it was drawn with.
 */
#ifndef LCDMUX_DAEMON_SCENE_LETTERS_H
#define LCDMUX_DAEMON_SCENE_LETTERS_H

#include "daemon/scene/scene.h"

/* Notes in a layer's grid the text that a pen draws among its marks. */
struct letter_recorder {
	struct text_observer observer;
	const struct fonts *fonts;
	struct layer *layer;
};

struct letter_recorder letters_recorder(const struct scene *scene, struct layer *layer);

/* `picture` is the scene, composed. */
void letters_collect(const struct scene *scene, const struct bitmap *picture,
		     struct letters *letters);

#endif
