/* SPDX-License-Identifier: MIT */
#include "daemon/scene/letters.h"

#include <stdlib.h>

/* Only the two fonts of the 9251 commands stand for a panel's own. */
static const struct font *font_of_height(const struct fonts *fonts, int height)
{
	return height == fonts->small->file.height ? fonts->small : fonts->normal;
}

/* Fills in the letter's cell, and gives whether a panel could draw it by itself. */
static bool describe(const struct fonts *fonts, const struct pen *pen, int32_t code,
		     struct letter *letter)
{
	struct bitmap glyph;

	if (!font_file_glyph(&pen->font->file, code, &glyph))
		return false;
	*letter = (struct letter){ 0, 0, glyph.width, glyph.height, code, pen->inverse };
	return pen->font == font_of_height(fonts, glyph.height) && code <= UINT16_MAX &&
	       glyph.width >= LETTER_MIN_WIDTH && glyph.width <= LETTER_MAX_SIDE &&
	       glyph.height >= LETTER_MIN_HEIGHT && glyph.height <= LETTER_MAX_SIDE;
}

static void record_glyph(struct text_observer *observer, int x, int y, int32_t code,
			 const struct pen *pen)
{
	const struct letter_recorder *recorder =
		CONTAINER_OF(observer, struct letter_recorder, observer);
	struct layer *layer = recorder->layer;
	struct letter letter = { 0 };
	const bool usable = describe(recorder->fonts, pen, code, &letter);

	letter_grid_clear(layer->letters, area_at(x, y, letter.width, letter.height));
	if (!usable || !bitmap_holds(&layer->marks, x, y) || max_int(x, y) > UINT8_MAX)
		return;
	letter.x = x;
	letter.y = y;
	letter_grid_add(&layer->letters, &layer->marks, letter);
}

struct letter_recorder letters_recorder(const struct scene *scene, struct layer *layer)
{
	return (struct letter_recorder){ { record_glyph }, scene->fonts, layer };
}

/* Goes through the stack from the top down. */
struct collector {
	struct text_observer observer;
	const struct fonts *fonts;
	const struct bitmap *picture;
	const struct layer *layer;
	struct bitmap taken; /* by a letter, a widget or an opaque layer above */
	struct letters *letters;
};

static bool is_intact(const struct collector *collector, const struct letter *letter)
{
	const struct font *font = font_of_height(collector->fonts, letter->height);
	struct bitmap glyph;

	if (bitmap_get(&collector->taken, letter->x, letter->y) ||
	    !font_file_glyph(&font->file, letter->code, &glyph))
		return false;
	for (int y = 0; y < letter->height; y++)
		for (int x = 0; x < letter->width; x++)
			if (bitmap_get(&collector->taken, letter->x + x, letter->y + y) ||
			    bitmap_get(collector->picture, letter->x + x, letter->y + y) !=
				    (bitmap_get(&glyph, x, y) != letter->inverse))
				return false;
	return true;
}

/* The place is in the layer's coordinates. */
static void collect_letter(struct collector *collector, int x, int y, struct letter letter)
{
	const struct layer *layer = collector->layer;
	const struct area cell = area_at(layer->x + x, layer->y + y, letter.width, letter.height);

	if (!area_contains(area_intersect(bitmap_area(collector->picture), layer_area(layer)),
			   cell))
		return;
	letter.x = cell.x0;
	letter.y = cell.y0;
	letter.inverse ^= layer->inverted;
	if (is_intact(collector, &letter)) {
		collector->letters->list[collector->letters->count++] = letter;
		bitmap_fill(&collector->taken, cell, true);
	}
}

static void collect_glyph(struct text_observer *observer, int x, int y, int32_t code,
			  const struct pen *pen)
{
	struct collector *collector = CONTAINER_OF(observer, struct collector, observer);
	struct letter letter;

	if (describe(collector->fonts, pen, code, &letter))
		collect_letter(collector, x, y, letter);
}

/* A widget tells of its letters as it is drawn, here on a bitmap that holds no dots. */
static void collect_widget(struct collector *collector, struct widget widget)
{
	const struct layer *layer = collector->layer;

	widget.pen.observer = &collector->observer;
	widget_draw(&widget, &(struct bitmap){ 0 });
	if (!layer->transparent)
		bitmap_fill(&collector->taken,
			    area_intersect(area_move(widget.box, layer->x, layer->y),
					   layer_area(layer)),
			    true);
}

static void collect_layer(struct collector *collector, const struct layer *layer)
{
	const struct letter_grid *grid = layer->letters;

	collector->layer = layer;
	for (int i = 0; grid && i < grid->columns * grid->rows; i++)
		if (grid->slots[i].width)
			collect_letter(collector, grid->slots[i].x, grid->slots[i].y,
				       grid->slots[i]);
	for (int i = layer->widget_count - 1; i >= 0; i--)
		if (layer->widgets[i].visible && layer->widgets[i].kind->holds_text)
			collect_widget(collector, layer->widgets[i]);
	if (!layer->transparent)
		bitmap_fill(&collector->taken, layer_area(layer), true);
}

static int in_reading_order(const void *first, const void *second)
{
	const struct letter *a = first, *b = second;

	return a->y != b->y ? a->y - b->y : a->x - b->x;
}

void letters_collect(const struct scene *scene, const struct bitmap *picture,
		     struct letters *letters)
{
	uint8_t bits[LETTERS_MAX_DOTS / 8] = { 0 };
	struct collector collector = {
		.observer = { collect_glyph },
		.fonts = scene->fonts,
		.picture = picture,
		.taken = { picture->width, picture->height, bits },
		.letters = letters,
	};

	letters->count = 0;
	for (int i = scene->count - 1; i >= 0; i--)
		if (scene_shows(scene, scene->layers[i]))
			collect_layer(&collector, scene->layers[i]);
	qsort(letters->list, letters->count, sizeof(*letters->list), in_reading_order);
}
