/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/screen_view.h"

#include "daemon/config/config.h"
#include "daemon/lcdproc/symbols.h"

static void draw_all(const struct lcdproc_widget_list *list, const struct view *view);

/* The cells that a scroller or a frame covers. */
static struct area box_of(const struct lcdproc_values *values)
{
	return (struct area){ values->x - 1, values->y - 1, values->right, values->bottom };
}

/* One lap of the loop is a gap of half the width, and then the text. */
static void draw_marquee(const struct view *row, const struct cell_text *text, int speed)
{
	const int gap = row->width / 2, lap = gap + text->length;
	const int x = gap - (int)(animation_steps(&row->grid->animation, 0, speed) % lap);

	view_fill(row, row->clip, 0);
	view_text(row, x, 0, text);
	view_text(row, x + lap, 0, text);
}

static void draw_rows(const struct view *box, const struct cell_text *text, int speed)
{
	const int rows = (text->length + box->width - 1) / box->width;
	const int first = animation_bounce(&box->grid->animation, 0, speed, rows - box->height, 1);

	for (int y = box->clip.y0; y < box->clip.y1 && first + y < rows; y++)
		view_text(box, -(first + y) * box->width, y, text);
}

static void draw_scroller(const struct lcdproc_widget *widget, const struct view *view)
{
	const struct lcdproc_values *values = &widget->values;
	const struct cell_text *text = widget->texts[0];
	struct area area = box_of(values);
	const bool fits = text->length <= area.x1 - area.x0;
	struct view box;

	if (fits || values->mode != 'v')
		area.y1 = area.y0 + 1;
	box = view_within(view, area);
	if (area_is_empty(box.clip))
		return;
	if (fits || values->mode == 'h')
		view_bounce_text(box, text, 0, values->speed, 1);
	else if (values->mode == 'm')
		draw_marquee(&box, text, values->speed);
	else
		draw_rows(&box, text, values->speed);
}

/* A canvas that is taller than its window goes up row by row, and then jumps back. */
static void scroll_canvas(struct view *window, int height, uint64_t since, int speed)
{
	const int overflow = height - window->height;

	if (overflow > 0)
		view_scroll(window, 0,
			    (int)(animation_steps(&window->grid->animation, since, speed) %
				  (overflow + 1)));
}

static void draw_frame(const struct lcdproc_widget *widget, const struct view *view)
{
	const struct lcdproc_values *values = &widget->values;
	struct view window = view_within(view, box_of(values));

	if (area_is_empty(window.clip) || !values->width || !values->height ||
	    TAILQ_EMPTY(&widget->children))
		return;
	if (values->mode == 'v')
		scroll_canvas(&window, values->height, 0, values->speed);
	draw_all(&widget->children, &window);
}

/* Clients hide these types by giving them a coordinate of 0. */
static void draw_at_position(const struct lcdproc_widget *widget, const struct view *view)
{
	const struct lcdproc_values *values = &widget->values;
	const int x = values->x - 1, y = values->y - 1;
	struct view row = view_within(view, area_at(0, 0, view->width, 1));

	if (x < 0 || (y < 0 && widget->type != LCDPROC_NUM))
		return;
	switch (widget->type) {
	case LCDPROC_HBAR:
		symbol_hbar(view, x, y, values->amount);
		break;
	case LCDPROC_VBAR:
		symbol_vbar(view, x, y, values->amount);
		break;
	case LCDPROC_PBAR:
		row = view_within(view, area_at(x, y, values->width, 1));
		symbol_gauge(&row, values->amount, widget->texts[0], widget->texts[1]);
		break;
	case LCDPROC_ICON:
		symbol_icon(view, x, y, values->amount);
		break;
	case LCDPROC_NUM:
		if (values->amount <= SYMBOL_COLON)
			symbol_big_digit(view->grid->unfolded ? &row : view, x, values->amount);
		break;
	default:
		view_text(view, x, y, widget->texts[0]);
	}
}

static void draw_all(const struct lcdproc_widget_list *list, const struct view *view)
{
	const struct lcdproc_widget *widget;

	TAILQ_FOREACH(widget, list, link) {
		if (!widget->is_set)
			continue;
		if (widget->type == LCDPROC_FRAME)
			draw_frame(widget, view);
		else if (widget->type == LCDPROC_SCROLLER)
			draw_scroller(widget, view);
		else if (widget->type == LCDPROC_TITLE && view->grid->unfolded)
			view_text(view, 0, 0, widget->texts[0]);
		else if (widget->type == LCDPROC_TITLE)
			symbol_title(view, widget->texts[0], 0);
		else
			draw_at_position(widget, view);
	}
}

/* Moves the cells together, with one blank for each run of blanks or end of a row. */
static int join_rows(struct grid *grid)
{
	bool gap = false;
	int length = 0;

	for (int i = 0; i < grid->columns * grid->rows; i++) {
		const cell_dots cell = grid->cells[i];

		gap |= !cell;
		if (!cell)
			continue;
		if (gap && length)
			grid->cells[length++] = 0;
		grid->cells[length++] = cell;
		gap = false;
	}
	return length;
}

bool screen_draw_ticker(const struct screen *screen, const struct view *display, uint64_t appeared)
{
	enum { COLUMNS = STRIP_MAX_COLUMNS, ROWS = STRIP_MAX_ROWS, SPEED = 2, PAUSE = 4, GAP = 3 };
	struct animation *animation = &display->grid->animation;
	struct grid sheet;
	struct view view = grid_start(&sheet, display->grid->font, COLUMNS, ROWS, animation->tick);
	bool fits = true;
	int length, first;

	/* The last column stays blank, to part the rows. */
	view = view_within(&view, area_at(0, 0, COLUMNS - 1, ROWS));
	sheet.unfolded = true;
	draw_all(&screen->widgets.list, &view);
	animation_schedule(animation, sheet.animation.next);
	for (int i = display->width; i < COLUMNS * ROWS; i++)
		fits &= !sheet.cells[i];
	if (fits)
		return false;
	length = join_rows(&sheet);
	first = length <= display->width
			? 0
			: max_int((int)(animation_steps(animation, appeared, SPEED) %
					(PAUSE + length + GAP)) -
					  PAUSE,
				  0);
	for (int x = 0; x < display->width; x++) {
		const int index = first ? (first + x) % (length + GAP) : x;

		view_put(display, x, 0, index < length ? sheet.cells[index] : 0);
	}
	return true;
}

void screen_draw(const struct screen *screen, const struct view *display, uint64_t appeared,
		 int turn, bool heartbeat)
{
	const int cursor_x = screen->cursor_x - 1, cursor_y = screen->cursor_y - 1;
	struct animation *animation = &display->grid->animation;
	struct view view = *display;

	if (screen->height)
		scroll_canvas(&view, screen->height, appeared, max_int(turn / screen->height, 1));
	draw_all(&screen->widgets.list, &view);
	if (heartbeat)
		symbol_icon(display, display->width - 1, 0,
			    animation_pulse(animation, 4, 8) ? ICON_HEART_OPEN : ICON_HEART_FILLED);
	if (screen->cursor && view_cell(&view, cursor_x, cursor_y) &&
	    animation_pulse(animation, 2, 4))
		symbol_cursor(&view, cursor_x, cursor_y, screen->cursor != CURSOR_UNDER);
}
