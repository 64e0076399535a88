/* SPDX-License-Identifier: MIT */
#include "daemon/menu/view.h"

#include <stdio.h>

#include "daemon/scene/paint.h"
#include "daemon/scene/widgets.h"
#include "protocol/common/utf8.h"

enum { MIN_COLUMNS = 3, MIN_COLUMNS_FOR_ARROWS = 12, MIN_THUMB = 3 };

struct view {
	struct menu *menu;
	struct scene *scene;
	int index; /* of the layer */
	struct pen pen;
	bool own_font;	  /* the client has chosen it */
	int column, line; /* the size of a character */
	int unit;	  /* the thickness of a line */
	int margin;	  /* above and below each row */
	struct area body; /* all below the heading */
};

/* Gives false if the layer's owner has no room for it. */
static bool draw(const struct view *view, struct command command)
{
	struct problem ignored;

	return paint(view->scene, view->index, view->scene->layers[view->index]->owner, &command,
		     &ignored) == 0;
}

static void fill(const struct view *view, struct area area, bool dark)
{
	draw(view, (struct command){ .op = OP_RECT,
				     .x = area.x0,
				     .y = area.y0,
				     .x1 = area.x1 - 1,
				     .y1 = area.y1 - 1,
				     .fill = true,
				     .erase = !dark });
}

static int width_of(const struct view *view, const char *text)
{
	return text_width(view->pen, span_of(text));
}

static void draw_text(const struct view *view, int x, int y, int width, const char *text,
		      bool scrolls, bool inverse)
{
	struct command command = { .op = OP_MARQUEE,
				   .x = x,
				   .y = y,
				   .width = width,
				   .inverse = inverse,
				   .font = span_of(view->pen.font->name),
				   .text = span_of(text) };

	command.text.size = min_size(command.text.size, LIMIT_WIDGET_TEXT);
	command.text.size = utf8_valid_length(command.text);
	if (width <= 0 || (scrolls && width_of(view, text) > width && draw(view, command)))
		return;
	command.op = OP_TEXTBOX;
	command.height = view->line;
	draw(view, command);
}

void menu_view_value(const struct item *item, char text[MENU_VALUE_SIZE])
{
	const char *unit = item_string(item, STRING_UNIT);
	const struct span choice = item_choice(item);

	if (item->type == ITEM_SLIDER)
		snprintf(text, MENU_VALUE_SIZE, "%.*f%s", (int)item->numbers[NUMBER_DECIMALS],
			 item_real(item, item->numbers[NUMBER_VALUE]), unit);
	else if (item->type == ITEM_RING)
		snprintf(text, MENU_VALUE_SIZE, "%.*s%s", (int)choice.size,
			 (const char *)choice.data, unit);
	else if (item->type == ITEM_CHECKBOX)
		snprintf(text, MENU_VALUE_SIZE, "%s", item->numbers[NUMBER_VALUE] ? "on" : "off");
	else
		snprintf(text, MENU_VALUE_SIZE, "%s", item_string(item, STRING_VALUE));
	text[utf8_valid_length(span_of(text))] = '\0';
}

/*
 * The value is never cut. Where it leaves too little room, a selected row scrolls through both, and
 * any other row shows only its label.
 */
static void draw_label_and_value(const struct view *view, struct area row, const char *label,
				 const char *value, bool selected, bool inverse)
{
	const int width = row.x1 - row.x0, value_width = width_of(view, value);
	const int left =
		value_width ? ((width - value_width) / view->column - 1) * view->column : width;
	char both[2 * MENU_VALUE_SIZE + 2];

	if (left >= min_int(width_of(view, label), MIN_COLUMNS * view->column)) {
		draw_text(view, row.x0, row.y0, left, label, selected, inverse);
		draw_text(view, row.x1 - value_width, row.y0, value_width, value, false, inverse);
		return;
	}
	snprintf(both, sizeof(both), "%s%s%s", label, label[0] ? ": " : "", value);
	draw_text(view, row.x0, row.y0, width, selected ? both : label, selected, inverse);
}

/* A triangle that points to the right or, with -1, to the left, from its base at x. */
static void draw_arrow(const struct view *view, int x, int y, int direction, bool dark)
{
	const int size = 3 * view->unit, middle = y + (view->line - 1) / 2;

	for (int i = 0; i < size; i++)
		fill(view,
		     area_at(x + direction * i, middle - (size - 1 - i), 1, 2 * (size - i) - 1),
		     dark);
}

/* A box, which is filled while the switch is on. */
static void draw_switch(const struct view *view, int x, int y, bool on, bool dark)
{
	const int unit = view->unit, top = y + (view->line - 7 * unit) / 2;

	for (int ring = 0; ring < (on ? 3 : 2); ring++)
		fill(view,
		     area_at(x + ring * unit, top + ring * unit, (7 - 2 * ring) * unit,
			     (7 - 2 * ring) * unit),
		     dark == (ring != 1));
}

static void draw_dot_row(const struct view *view, struct area box, const struct item *item)
{
	const bool selected = item == view->menu->selected;
	const int unit = view->unit;
	struct area row = { box.x0 + 2 * unit, box.y0 + view->margin, box.x1 - unit, box.y1 };
	char value[MENU_VALUE_SIZE] = "";

	if (selected)
		fill(view, box, true);
	if (item == view->menu->back) {
		draw_arrow(view, row.x0 + 3 * unit - 1, row.y0, -1, !selected);
		row.x0 += 6 * unit;
	} else if (item->type == ITEM_MENU) {
		draw_arrow(view, row.x1 - 4 * unit, row.y0, 1, !selected);
		row.x1 -= 6 * unit;
	} else if (item->type == ITEM_CHECKBOX) {
		draw_switch(view, row.x1 - 8 * unit, row.y0, item->numbers[NUMBER_VALUE],
			    !selected);
		row.x1 -= 10 * unit;
	} else {
		menu_view_value(item, value);
	}
	draw_label_and_value(view, row, menu_label(view->menu, item), value, selected, selected);
}

/* A character cannot be inverted, so the selection has a mark. */
static void draw_cell_row(const struct view *view, struct area box, const struct item *item)
{
	const bool selected = item == view->menu->selected;
	char value[MENU_VALUE_SIZE] = "";

	if (selected)
		draw_text(view, box.x0, box.y0, view->column, ">", false, false);
	box.x0 += view->column;
	if (item == view->menu->back || item->type == ITEM_MENU) {
		box.x1 -= view->column;
		draw_text(view, box.x1, box.y0, view->column, item->type == ITEM_MENU ? "→" : "←",
			  false, false);
	} else {
		menu_view_value(item, value);
	}
	draw_label_and_value(view, box, menu_label(view->menu, item), value, selected, false);
}

/* Which rows of the list are in view. */
struct window {
	int first, rows, total;
};

/* Gives the width that it takes. */
static int draw_scroll_bar(const struct view *view, struct window window)
{
	const struct area body = view->body;
	const int height = body.y1 - body.y0, unit = view->unit;
	const int thumb = max_int(height * window.rows / window.total, MIN_THUMB * unit);
	const int y = body.y0 + (height - thumb) * window.first / (window.total - window.rows);

	fill(view, area_at(body.x1 - 2 * unit, body.y0, unit, height), true);
	fill(view, area_at(body.x1 - 3 * unit, y, 3 * unit, thumb), true);
	return 4 * unit;
}

/* The same on a character panel. */
static int draw_scroll_arrows(const struct view *view, struct window window)
{
	const int x = view->body.x1 - view->column,
		  last = view->body.y0 + (window.rows - 1) * view->line;
	const bool above = window.first > 0, below = window.first + window.rows < window.total;

	if (view->body.x1 < MIN_COLUMNS_FOR_ARROWS * view->column)
		return 0;
	if (above)
		draw_text(view, x, view->body.y0, view->column, "↑", false, false);
	if (below)
		draw_text(view, x, last, view->column, above && window.rows == 1 ? "↕" : "↓", false,
			  false);
	return view->column;
}

static void draw_list(const struct view *view)
{
	struct menu *menu = view->menu;
	const int pitch = view->line + 2 * view->margin;
	const int above = menu_count_rows(menu, false, LIMIT_MENU_ITEMS);
	const int below = menu_count_rows(menu, true, LIMIT_MENU_ITEMS);
	struct window window = { .total = above + 1 + below };
	const struct item *row = menu->selected;
	int width = view->body.x1;

	window.rows = max_int(min_int(window.total, (view->body.y1 - view->body.y0) / pitch), 1);
	menu->selected_y = min_int(max_int(menu->selected_y, max_int(window.rows - 1 - below, 0)),
				   min_int(above, window.rows - 1));
	window.first = above - menu->selected_y;
	if (window.rows < window.total)
		width -= (view->pen.cells ? draw_scroll_arrows : draw_scroll_bar)(view, window);
	for (int y = menu->selected_y; y; y--)
		row = menu_previous_row(menu, row);
	for (int y = 0; row && y < window.rows; y++, row = menu_next_row(menu, row))
		(view->pen.cells ? draw_cell_row : draw_dot_row)(
			view, area_at(0, view->body.y0 + y * pitch, width, pitch), row);
}

/* One short line, as on an LED matrix, has no room for anything but text. */
static bool is_strip(const struct view *view)
{
	return !view->pen.cells && view->body.y1 < 2 * view->line &&
	       view->body.x1 < MIN_COLUMNS_FOR_ARROWS * view->column;
}

static void draw_strip(const struct view *view)
{
	const struct item *row = view->menu->selected;
	char value[MENU_VALUE_SIZE];

	if (!row)
		return;
	menu_view_value(row, value);
	draw_label_and_value(view, view->body, menu_label(view->menu, row), value, true, false);
}

/* The value is as large as it can be, over a bar if there is room for one. */
static void draw_number(const struct view *view, const struct item *item, const char *value)
{
	const struct area body = view->body;
	const int bar = body.y1 - body.y0 >= view->line + 8 * view->unit ? 8 * view->unit : 0;
	const bool large = !view->own_font && !view->pen.cells;
	const double number = (double)item->numbers[NUMBER_VALUE];

	if (bar)
		draw(view, (struct command){ .op = OP_BAR,
					     .given = BIT(FIELD_MIN) | BIT(FIELD_MAX),
					     .y = body.y1 - bar,
					     .width = body.x1,
					     .height = bar,
					     .value = { .numbers = &number, .count = 1 },
					     .min = (double)item->numbers[NUMBER_LOW],
					     .max = (double)item->numbers[NUMBER_HIGH] });
	if (width_of(view, value) > body.x1)
		draw_text(view, 0, body.y0, body.x1, value, true, false);
	else
		draw(view, (struct command){ .op = OP_TEXTBOX,
					     .y = body.y0,
					     .width = body.x1,
					     .height = body.y1 - bar - body.y0,
					     .align = ALIGN_CENTER,
					     .valign = ALIGN_CENTER,
					     .text = span_of(value),
					     .fit = large,
					     .font = span_of(large ? "" : view->pen.font->name) });
}

static void draw_menu(struct view *view)
{
	const struct item *open = view->menu->open;
	const char *title = open->strings[STRING_TITLE] ? open->strings[STRING_TITLE]
							: open->strings[STRING_TEXT];
	const bool has_heading = title && view->body.y1 >= 2 * view->line;
	const int margin = view->margin, width = view->body.x1;
	char value[MENU_VALUE_SIZE];

	draw(view, (struct command){ .op = OP_CLEAR });
	if (has_heading) {
		draw_text(view, 2 * margin, margin, width - 2 * margin, title, true, false);
		view->body.y0 = view->line + 4 * margin;
	}
	if (has_heading && margin)
		fill(view, area_at(0, view->line + 2 * margin, width, margin), true);
	menu_view_value(open, value);
	if (open->type == ITEM_MENU && is_strip(view))
		draw_strip(view);
	else if (open->type == ITEM_MENU)
		draw_list(view);
	else if (title && !has_heading && !is_strip(view))
		draw_label_and_value(view, view->body, title, value, true, false);
	else
		draw_number(view, open, value);
}

static int choose_pen(const struct scene *scene, struct span font, struct area size,
		      struct pen *pen, struct problem *problem)
{
	if (!font.size)
		font = span_of(fonts_for_canvas(scene->fonts, size.x1, size.y1)->name);
	return widgets_choose_pen(scene, &(struct command){ .font = font }, 0, pen, problem);
}

int menu_view_check(const struct scene *scene, struct span font, int width, int height,
		    struct problem *problem)
{
	struct pen pen;
	int error = choose_pen(scene, font, area_at(0, 0, width, height), &pen, problem);

	if (!error &&
	    (width < MIN_COLUMNS * text_width(pen, span_of("0")) || height < pen.font->file.height))
		return FAIL(
			problem, ENOSPC,
			"%dx%d dots are too few; there must be room for a line of %d characters",
			width, height, MIN_COLUMNS);
	return error;
}

void menu_view_paint(struct menu *menu, struct scene *scene, int index, struct span font)
{
	struct view view = { .menu = menu,
			     .scene = scene,
			     .index = index,
			     .own_font = font.size,
			     .body = bitmap_area(&scene->layers[index]->marks) };
	struct problem ignored;
	struct scene saved;

	choose_pen(scene, font, view.body, &view.pen, &ignored);
	view.column = max_int(width_of(&view, "0"), 1);
	view.line = view.pen.font->file.height;
	view.unit = max_int(view.line / 8, 1);
	view.margin = !view.pen.cells && view.body.y1 >= 4 * view.line ? view.unit : 0;
	if (view.pen.cells)
		view.body.x1 -= view.body.x1 % view.column;
	scene_begin(scene, &saved);
	draw_menu(&view);
	scene_end(scene, &saved, 0);
}
