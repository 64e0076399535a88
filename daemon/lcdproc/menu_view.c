/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/menu_view.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "daemon/lcdproc/client.h"
#include "daemon/lcdproc/symbols.h"
#include "protocol/common/utf8.h"

enum { SCROLL_SPEED = 3 };

/* Items keep plain strings, which are rendered each time that the menu is drawn. */
static struct cell_text *render(const struct view *view, struct span text)
{
	return cell_text_new(view->grid->font, text, CELL_TEXT_SHORT);
}

static const char *name_of(const struct menu *menu, const struct item *item)
{
	if (!item->tree && item != menu->back)
		return "Menu";
	if (item->tree && item == item->tree->root && !item->strings[STRING_TEXT])
		return client_of_item(item)->name;
	return menu_label(menu, item);
}

static struct view row_of(const struct view *view, int x, int y, int width)
{
	return view_within(view, area_at(x, y, width, 1));
}

/* Draws at the right end of the row. Returns the width that is left for the item's name. */
static int draw_at_right(const struct view *row, struct span string, int max_width)
{
	struct cell_text *text = render(row, string);
	const int length = text ? min_int(text->length, max_width) : 0;

	if (length)
		view_text(row, row->width - length, 0, text);
	free(text);
	return row->width - (length ? length + 1 : 0);
}

static int draw_value(const struct view *row, const struct item *item)
{
	const int value = (int)item->numbers[NUMBER_VALUE], max_width = row->width * 2 / 3;
	char number[EDITOR_TEXT_SIZE];

	switch (item->type) {
	case ITEM_MENU:
		return draw_at_right(row, span_of(">"), max_width);
	case ITEM_ACTION:
		return row->width;
	case ITEM_CHECKBOX:
		symbol_icon(row, row->width - 1, 0, ICON_CHECKBOX_OFF + value);
		return row->width - 2;
	case ITEM_RING:
		return draw_at_right(row, item_choice(item), max_width);
	case ITEM_SLIDER:
	case ITEM_NUMERIC:
		snprintf(number, sizeof(number), "%" PRId64, item_clamp(item, value));
		return draw_at_right(row, span_of(number), max_width);
	default:
		if (item_string(item, STRING_PASSWORD)[0])
			return row->width;
		return draw_at_right(row, span_of(item_string(item, STRING_VALUE)), max_width);
	}
}

static void draw_name(const struct view *row, const char *name, int width, uint64_t since,
		      int speed)
{
	struct cell_text *text = render(row, span_of(name));

	if (text)
		view_bounce_text(row_of(row, 0, 0, width), text, since, speed, 1);
	free(text);
}

/* The first column is for the selector, and the last for the arrows that say there is more. */
static void draw_row(const struct menu *menu, const struct view *view, int y,
		     const struct item *item, uint64_t since)
{
	const bool selected = item == menu->selected;
	const struct view row = row_of(view, 1, y, view->width - 2);

	if (selected)
		symbol_icon(view, 0, y, ICON_SELECTOR_AT_LEFT);
	draw_name(&row, name_of(menu, item), draw_value(&row, item), since,
		  selected ? SCROLL_SPEED : 0);
}

static void draw_title(const struct menu *menu, const struct view *view, uint64_t since)
{
	struct cell_text *title = render(view, span_of(name_of(menu, menu->open)));

	if (title)
		symbol_title(view, title, since);
	free(title);
}

/* The title is the line above the first row, and scrolls away with the rest. */
static void draw_list(struct menu *menu, const struct view *view, uint64_t since)
{
	const int bottom = view->height - 1;
	const int above = menu_count_rows(menu, false, view->height) + (menu->selected != NULL);
	const int below = menu_count_rows(menu, true, view->height);
	/* Leave no empty lines under a list that has scrolled, and show the title with the first
	 * row. */
	const int min_y = max_int(bottom - below, above == 1);
	const int selected_y = min_int(max_int(menu->selected_y, min_y), min_int(above, bottom));
	const struct item *row = menu->selected;

	menu->selected_y = selected_y;
	if (selected_y == above)
		draw_title(menu, view, since);
	for (int y = selected_y; row && y >= 0; y--, row = menu_previous_row(menu, row))
		draw_row(menu, view, y, row, since);
	row = menu->selected;
	for (int y = selected_y + 1; row && y <= bottom && (row = menu_next_row(menu, row)); y++)
		draw_row(menu, view, y, row, since);
	if (above - selected_y > 1)
		symbol_icon(view, view->width - 1, 0, ICON_ARROW_UP);
	if (selected_y + below > bottom)
		symbol_icon(view, view->width - 1, bottom, ICON_ARROW_DOWN);
}

static void draw_slider(const struct editor *editor, const struct view *row)
{
	const struct item *item = editor->item;
	const int64_t low = item->numbers[NUMBER_LOW], range = item->numbers[NUMBER_HIGH] - low;
	const char *low_text = item_string(item, STRING_LOW_TEXT);
	const char *high_text = item_string(item, STRING_HIGH_TEXT);
	struct cell_text *left = render(row, span_of(low_text[0] ? low_text : "["));
	struct cell_text *right = render(row, span_of(high_text[0] ? high_text : "]"));

	if (left && right)
		symbol_gauge(row, range > 0 ? (int)((editor->number - low) * 1000 / range) : 0,
			     left, right);
	free(left);
	free(right);
}

/* A password shows only the character under the cursor. */
static void draw_typed(const struct editor *editor, const struct view *row)
{
	struct span password = span_of(item_string(editor->item, STRING_PASSWORD));
	const struct span mask = password.size ? utf8_take_character(&password) : password;

	for (int x = row->clip.x0; x < row->clip.x1 && x < editor->length; x++) {
		const bool masked = mask.size && x != editor->cursor;
		struct cell_text *text =
			render(row, masked ? mask : span_of(editor->text[x].bytes));

		if (text)
			view_text(row, x, 0, text);
		free(text);
	}
}

static void draw_field(const struct editor *editor, struct view row)
{
	char shown[EDITOR_TEXT_SIZE] = "";
	const bool typed = editor->item->type == ITEM_ALPHA;
	const int cursor = typed ? editor->cursor : editor_format(editor, shown);

	view_scroll(&row, max_int(cursor - row.width + 1, 0), 0);
	if (typed)
		draw_typed(editor, &row);
	view_ascii(&row, 0, 0, shown);
	symbol_cursor(&row, cursor, 0, false);
}

static void draw_editor(const struct editor *editor, const struct view *view, uint64_t since)
{
	const struct view heading = row_of(view, 0, 0, view->width);
	const struct view row = row_of(view, 0, min_int(view->height / 2, 2), view->width);
	const bool slides = editor->item->type == ITEM_SLIDER;

	if (view->height > 1)
		draw_name(&heading, item_string(editor->item, STRING_TEXT),
			  slides ? draw_value(&heading, editor->item) : heading.width, since,
			  SCROLL_SPEED);
	if (slides)
		draw_slider(editor, &row);
	else
		draw_field(editor, row);
}

void menu_view_draw(struct menu *menu, const struct view *view, uint64_t since)
{
	if (menu_is_editing(menu))
		draw_editor(&menu->editor, view, since);
	else
		draw_list(menu, view, since);
}
