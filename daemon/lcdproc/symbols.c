/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/symbols.h"

#include "daemon/draw/big_digits.h"
#include "daemon/draw/small_icons.h"

/* A letter is seven dots high, and leaves the last row of its cell free. */
enum { LETTER_HEIGHT = CELL_HEIGHT - 1, LETTER_WIDTH = CELL_WIDTH - 1 };

/* The part of a rectangle of dots that lies in the cell at 0,0. */
static cell_dots solid(struct area area)
{
	const cell_dots top_dots = UINT64_C(0x010101010101);

	area = area_intersect(area, area_at(0, 0, CELL_WIDTH, CELL_HEIGHT));
	if (area_is_empty(area))
		return 0;
	return (top_dots & (BIT(8 * area.x1) - BIT(8 * area.x0))) * (BIT(area.y1) - BIT(area.y0));
}

static int cell_width(const struct view *view)
{
	return symbol_cell_width(view_is_graphic(view));
}

/* One cell of a bar. A graphic panel has no gap between rows, so there the bar leaves one. */
static cell_dots bar_cell(const struct view *view, int width)
{
	return solid(area_at(0, 0, width, view_is_graphic(view) ? LETTER_HEIGHT : CELL_HEIGHT));
}

void symbol_hbar(const struct view *view, int x, int y, int dots)
{
	const int unit = symbol_bar_unit(view->grid->font), whole = dots / unit;
	const cell_dots full = bar_cell(view, cell_width(view));

	view_fill(view, area_at(x, y, whole, 1), full);
	if (dots % unit > 0)
		view_put(view, x + whole, y, cell_left_part(view_layout(view), full, dots % unit));
}

void symbol_vbar(const struct view *view, int x, int y, int dots)
{
	const int unit = view_layout(view)->height, whole = dots / unit;
	const cell_dots full = solid(area_at(0, 0, LETTER_WIDTH, CELL_HEIGHT));

	view_fill(view, area_at(x, y - whole + 1, 1, whole), full);
	if (dots % unit > 0)
		view_put(view, x, y - whole, cell_lower_part(view_layout(view), full, dots % unit));
}

void symbol_gauge(const struct view *view, int permille, const struct cell_text *left,
		  const struct cell_text *right)
{
	const int cells = max_int(view->width - left->length - right->length, 0);
	const int64_t share = max_int(min_int(permille, 1000), 0);

	view_text(view, 0, 0, left);
	symbol_hbar(view, left->length, 0,
		    (int)((share * cells * symbol_bar_unit(view->grid->font) + 500) / 1000));
	view_text(view, left->length + cells, 0, right);
}

/* In daemon/draw/small_icons.c. A character panel has a letter instead, to save a custom glyph. */
static const struct {
	char name[15];
	char letter;
} icons[ICON_COUNT] = {
	[ICON_HEART_OPEN] = { "heart", 0 },
	[ICON_HEART_FILLED] = { "heart-fill", 0 },
	[ICON_ARROW_UP] = { "arrow-up", 0 },
	[ICON_ARROW_DOWN] = { "arrow-down", 0 },
	[ICON_ARROW_LEFT] = { "arrow-left", 0 },
	[ICON_ARROW_RIGHT] = { "arrow-right", 0 },
	[ICON_CHECKBOX_OFF] = { "square", 0 },
	[ICON_CHECKBOX_ON] = { "check-square", 0 },
	[ICON_CHECKBOX_GRAY] = { "dash-square", 0 },
	[ICON_SELECTOR_AT_LEFT] = { "caret-right", '>' },
	[ICON_SELECTOR_AT_RIGHT] = { "caret-left", '<' },
	[ICON_ELLIPSIS] = { "three-dots", 0 },
	[ICON_STOP] = { "stop", 0 },
	[ICON_PAUSE] = { "pause", 0 },
	[ICON_PLAY] = { "play", 0 },
	[ICON_PLAYR] = { "caret-left", 0 },
	[ICON_FF] = { "fast-forward", 0 },
	[ICON_FR] = { "rewind", 0 },
	[ICON_NEXT] = { "skip-end", 0 },
	[ICON_PREV] = { "skip-start", 0 },
	[ICON_REC] = { "record", 0 },
};

void symbol_icon(const struct view *view, int x, int y, enum lcdproc_icon icon)
{
	struct bitmap glyph;

	if (icon == ICON_BLOCK_FILLED)
		view_put(view, x, y, solid(area_at(0, 0, cell_width(view), CELL_HEIGHT)));
	else if (icons[icon].letter && !view_is_graphic(view))
		view_ascii(view, x, y, (char[]){ icons[icon].letter, '\0' });
	else if (font_file_glyph(view->grid->font->icons,
				 small_icon_find(span_of(icons[icon].name)), &glyph) &&
		 glyph.width == CELL_WIDTH)
		view_put(view, x, y, cell_from_columns(glyph.bits));
}

/* Adds a rectangle of dots to cells that were cleared. */
static void add_stroke(const struct view *view, struct area dots)
{
	const struct area cells = area_intersect(
		view->clip, area_between(dots.x0 / CELL_WIDTH, dots.y0 / CELL_HEIGHT,
					 (dots.x1 - 1) / CELL_WIDTH, (dots.y1 - 1) / CELL_HEIGHT));
	const cell_dots reachable = solid(area_at(0, 0, cell_width(view), CELL_HEIGHT));

	for (int y = cells.y0; y < cells.y1; y++) {
		for (int x = cells.x0; x < cells.x1; x++) {
			cell_dots *cell = view_cell(view, x, y);

			if (cell)
				*cell |= reachable &
					 solid(area_at(dots.x0 - x * CELL_WIDTH,
						       dots.y0 - y * CELL_HEIGHT, dots.x1 - dots.x0,
						       dots.y1 - dots.y0));
		}
	}
}

void symbol_big_digit(const struct view *view, int x, int digit)
{
	const char character = "0123456789:"[digit];
	const struct big_digit big = big_digit(character, view->height, view_is_graphic(view));
	const struct view box = view_within(view, area_at(x, 0, big.columns, view->height));

	view_fill(&box, box.clip, 0);
	if (box.height == 1)
		view_ascii(&box, big.columns / 2, 0, (char[]){ character, '\0' });
	for (int i = 0; i < big.count && box.height > 1; i++)
		add_stroke(&box, big.strokes[i]);
}

void symbol_title(const struct view *view, const struct cell_text *text, uint64_t since)
{
	enum { TITLE_PAUSE_TICKS = 12 };
	const int blocks = view->width >= 8 ? 2 : 0, margin = blocks ? blocks + 1 : 0;
	const int length = min_int(text->length, view->width - 2 * margin);
	const cell_dots block = bar_cell(view, cell_width(view));

	view_fill(view, area_at(0, 0, blocks, 1), block);
	view_bounce_text(view_within(view, area_at(margin, 0, length, 1)), text, since, 1,
			 TITLE_PAUSE_TICKS);
	view_fill(view, (struct area){ margin + length + 1, 0, view->width, 1 }, block);
}

void symbol_cursor(const struct view *view, int x, int y, bool block)
{
	const cell_dots full = solid(area_at(0, 0, LETTER_WIDTH, CELL_HEIGHT));
	cell_dots *cell = view_cell(view, x, y);

	if (cell)
		*cell = block ? full : cell_underlined(view_layout(view), *cell);
}
