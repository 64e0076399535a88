/* SPDX-License-Identifier: MIT */
/* LCDproc's widgets, which are the parts of a screen. A frame contains further widgets. */
#ifndef LCDMUX_DAEMON_LCDPROC_WIDGET_H
#define LCDMUX_DAEMON_LCDPROC_WIDGET_H

#include "daemon/lcdproc/cell_text.h"
#include "daemon/lcdproc/quota.h"
#include "protocol/lcdproc/values.h"

TAILQ_HEAD(lcdproc_widget_list, lcdproc_widget);

struct lcdproc_widget {
	TAILQ_ENTRY(lcdproc_widget) link;

	enum lcdproc_type type;
	struct lcdproc_widget_list children;
	struct lcdproc_widget *frame; /* that contains it, or NULL */
	struct lcdproc_values values;
	struct cell_text *texts[LCDPROC_TEXTS];
	bool is_set;
	char id[];
};

/* The widgets of one screen. Each list is in the order of creation. */
struct widget_tree {
	struct lcdproc_widget_list list;
	struct id_index by_id;
	int count;		      /* like the index, it covers all depths */
	unsigned int font_generation; /* of the font that its texts are rendered in */
};

void widget_tree_init(struct widget_tree *tree);
void widget_tree_release(struct widget_tree *tree, struct lcdproc_client *client);

/* Renders the texts again if the font has changed. Call it before setting or drawing any. */
void widget_tree_set_font(struct widget_tree *tree, const struct cell_font *font);

/* The frame's id may be NULL. Adding an id that is in use succeeds, and changes nothing. */
int widget_tree_add(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		    const char *type_name, const char *frame_id, struct problem *problem);
int widget_tree_set(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		    const char *const *words, const struct cell_font *font,
		    struct problem *problem);
int widget_tree_delete(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		       struct problem *problem);

#endif
