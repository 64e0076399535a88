/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/widget.h"

#include <stdlib.h>

void widget_tree_init(struct widget_tree *tree)
{
	*tree = (struct widget_tree){ 0 };
	TAILQ_INIT(&tree->list);
}

static struct lcdproc_widget *lookup(const struct widget_tree *tree, const char *id)
{
	return id_index_find(&tree->by_id, id, offsetof(struct lcdproc_widget, id));
}

static struct lcdproc_widget *find(const struct widget_tree *tree, const char *id,
				   struct problem *problem)
{
	struct lcdproc_widget *widget = lookup(tree, id);

	if (!widget)
		problem_describe(problem, "that screen has no widget '%.64s'; add it first", id);
	return widget;
}

static int texts_size(struct cell_text *const texts[LCDPROC_TEXTS])
{
	return cell_text_size(texts[0]) + cell_text_size(texts[1]);
}

static void free_texts(struct cell_text *texts[LCDPROC_TEXTS])
{
	for (int i = 0; i < LCDPROC_TEXTS; i++)
		free(texts[i]);
}

static void destroy(struct widget_tree *tree, struct lcdproc_client *client,
		    struct lcdproc_widget *widget);

static void destroy_all(struct widget_tree *tree, struct lcdproc_client *client,
			struct lcdproc_widget_list *list)
{
	for (struct lcdproc_widget *widget = TAILQ_FIRST(list), *next; widget; widget = next) {
		next = TAILQ_NEXT(widget, link);
		destroy(tree, client, widget);
	}
}

static void destroy(struct widget_tree *tree, struct lcdproc_client *client,
		    struct lcdproc_widget *widget)
{
	destroy_all(tree, client, &widget->children);
	quota_refund(client, QUOTA_BYTES, texts_size(widget->texts));
	free_texts(widget->texts);
	quota_free(client, &tree->by_id, widget, offsetof(struct lcdproc_widget, id));
	tree->count--;
}

void widget_tree_release(struct widget_tree *tree, struct lcdproc_client *client)
{
	destroy_all(tree, client, &tree->list);
}

static struct lcdproc_widget_list *list_of(struct widget_tree *tree, struct lcdproc_widget *frame)
{
	return frame ? &frame->children : &tree->list;
}

static int check_room(const struct widget_tree *tree, const struct lcdproc_widget *frame, int type,
		      struct problem *problem)
{
	int depth = type == LCDPROC_FRAME;

	for (; frame; frame = frame->frame)
		depth++;
	if (depth > LCDPROC_MAX_FRAME_DEPTH)
		return FAIL(problem, ENOSPC, "frames may nest at most %d deep",
			    LCDPROC_MAX_FRAME_DEPTH);
	if (tree->count == LCDPROC_MAX_WIDGETS)
		return FAIL(problem, ENOSPC, "a screen may have at most %d widgets; delete some",
			    LCDPROC_MAX_WIDGETS);
	return 0;
}

int widget_tree_add(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		    const char *type_name, const char *frame_id, struct problem *problem)
{
	const int type = lcdproc_read_type(type_name, problem);

	struct lcdproc_widget *frame, *widget;

	if (type < 0)
		return type;
	frame = frame_id ? find(tree, frame_id, problem) : NULL;
	if (frame_id && (!frame || frame->type != LCDPROC_FRAME))
		return FAIL(problem, ENOENT, "that screen has no frame '%.64s'; add it first",
			    frame_id);
	if (lookup(tree, id))
		return 0;
	if (check_room(tree, frame, type, problem))
		return -ENOSPC;
	widget =
		quota_alloc(client, &tree->by_id, offsetof(struct lcdproc_widget, id), id, problem);
	if (!widget)
		return -ENOSPC;

	widget->type = type;
	widget->frame = frame;
	TAILQ_INIT(&widget->children);
	TAILQ_INSERT_TAIL(list_of(tree, frame), widget, link);
	tree->count++;
	return 0;
}

int widget_tree_set(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		    const char *const *words, const struct cell_font *font, struct problem *problem)
{
	struct lcdproc_widget *widget = find(tree, id, problem);
	struct cell_text *texts[LCDPROC_TEXTS] = { 0 };
	const char *strings[LCDPROC_TEXTS];
	struct lcdproc_values values;
	int error;

	if (!widget)
		return -ENOENT;
	error = lcdproc_read_values(widget->type, words, &values, strings, problem);
	for (int i = 0; i < LCDPROC_TEXTS && !error && strings[i]; i++) {
		texts[i] = cell_text_new(font, span_of(strings[i]),
					 widget->type == LCDPROC_PBAR ? CELL_TEXT_SHORT
								      : CELL_TEXT_LONG);
		error = texts[i] ? 0 : problem_no_memory(problem);
	}
	if (!error)
		error = quota_charge(client, QUOTA_BYTES,
				     texts_size(texts) - texts_size(widget->texts), problem);
	free_texts(error ? texts : widget->texts);
	if (error)
		return error;
	memcpy(widget->texts, texts, sizeof(texts));
	widget->values = values;
	widget->is_set = true;
	return 0;
}

int widget_tree_delete(struct widget_tree *tree, struct lcdproc_client *client, const char *id,
		       struct problem *problem)
{
	struct lcdproc_widget *widget = find(tree, id, problem);

	if (!widget)
		return -ENOENT;
	TAILQ_REMOVE(list_of(tree, widget->frame), widget, link);
	destroy(tree, client, widget);
	return 0;
}

static void set_font(struct lcdproc_widget_list *list, const struct cell_font *font)
{
	struct lcdproc_widget *widget;

	TAILQ_FOREACH(widget, list, link) {
		for (size_t i = 0; i < COUNT_OF(widget->texts); i++)
			cell_text_set_font(&widget->texts[i], font);
		set_font(&widget->children, font);
	}
}

void widget_tree_set_font(struct widget_tree *tree, const struct cell_font *font)
{
	if (tree->font_generation != font->generation)
		set_font(&tree->list, font);
	tree->font_generation = font->generation;
}
