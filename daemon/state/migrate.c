/* SPDX-License-Identifier: MIT */
#include "daemon/state/migrate.h"

void migration_release(struct migration *migration)
{
	free(migration->picture.bits);
	migration->picture = (struct bitmap){ 0 };
}

static int note_picture(struct migration *migration, const struct scene *scene,
			const struct command *command)
{
	if (span_is(command->layer, BASE_NAME))
		migration->same_size = command->width == scene->canvas.width &&
				       command->height == scene->canvas.height;
	migration_release(migration);
	if (bitmap_allocate(&migration->picture, command->width, command->height))
		return -ENOMEM;
	bitmap_from_rows(&migration->picture, command->data.data);
	return 0;
}

/* Otherwise the picture would differ from the widget though nothing was drawn over it. */
static bool looks_as_it_did(const struct widget *widget, const struct command *command)
{
	return !widget->kind->tick && !widget->stale && widget->box.x0 == command->x &&
	       widget->box.y0 == command->y &&
	       (!command->font.size || span_is(command->font, widget->pen.font->name));
}

/* A widget that comes later clears the marks in its own box, so only the top one counts. */
static int recover_marks(const struct bitmap *picture, struct layer *layer,
			 const struct widget *widget)
{
	const struct area box = area_intersect(widget->box, bitmap_area(picture));
	struct bitmap drawn;

	if (layer_prepare_mask(layer) || bitmap_allocate(&drawn, picture->width, picture->height))
		return -ENOMEM;
	widget_draw(widget, &drawn);
	for (int y = box.y0; y < box.y1; y++) {
		for (int x = box.x0; x < box.x1; x++) {
			const bool dark = bitmap_get(picture, x, y);

			if (dark != bitmap_get(&drawn, x, y))
				bitmap_set(dark ? &layer->marks : &layer->mask, x, y, dark);
		}
	}
	free(drawn.bits);
	return 0;
}

int migration_follow(struct migration *migration, struct scene *scene,
		     const struct command *command)
{
	const int index = scene_find(scene, command->layer);
	const struct widget *widget;

	if (command->op == OP_BITMAP)
		return note_picture(migration, scene, command);
	if (index < 0 || !migration->same_size || !migration->picture.bits ||
	    !widget_kind_for(command->op))
		return 0;
	widget = layer_find_widget(scene->layers[index], command->widget);
	if (!widget || !looks_as_it_did(widget, command))
		return 0;
	return recover_marks(&migration->picture, scene->layers[index], widget);
}
