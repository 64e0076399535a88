/* SPDX-License-Identifier: MIT */
/* The commands that help to find a new panel's settings. */
#include <unistd.h>

#include "client/common/deadline.h"
#include "client/ctl/reply.h"
#include "client/ctl/signals.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"
#include "protocol/common/words.h"

enum { DEFAULT_SWEEP_MS = 20000, MARK = 4 };

/* These are in a batch, which remembers any failure. */
static void draw_cell_pattern(struct lcdmux *lcd, int width, int height)
{
	const int inner = width - 2 * CELL_WIDTH, last_row = height - CELL_HEIGHT;
	const bool narrow = inner < CELL_WIDTH * (int)strlen("bottom right");

	/* The solid mark comes last, as on a single row two corners share a cell. */
	for (int corner = 3; corner >= 0; corner--) {
		int x = corner & 1 ? max_int(width - CELL_WIDTH, 0) : 0;
		int y = corner & 2 ? max_int(height - CELL_HEIGHT, 0) : 0;

		lcdmux_rect(lcd, x, y, x + CELL_WIDTH - 2, y + CELL_HEIGHT - 1,
			    corner ? 0 : LCDMUX_FILL);
	}
	if (inner > 0)
		lcdmux_textbox(lcd, CELL_WIDTH, 0, inner, CELL_HEIGHT, narrow ? "top" : "top left",
			       0);
	if (inner > 0 && last_row > 0)
		lcdmux_textbox(lcd, CELL_WIDTH, last_row, inner, CELL_HEIGHT,
			       narrow ? "bottom" : "bottom right", LCDMUX_RIGHT);
}

/* Only the top left mark is solid, so a turned or mirrored picture shows. */
static void draw_dot_pattern(struct lcdmux *lcd, int width, int height)
{
	const int inset = 2 + MARK + 1;
	char size[24];

	snprintf(size, sizeof(size), "%dx%d", width, height);
	if (width > 2 * inset && height >= 3 * CELL_HEIGHT + 4) {
		lcdmux_textbox(lcd, 0, 0, width, height, size, LCDMUX_CENTER | LCDMUX_MIDDLE);
		lcdmux_textbox(lcd, inset, height - 2 - CELL_HEIGHT, width - 2 * inset, CELL_HEIGHT,
			       width >= 96 ? "bottom right" : "bottom", LCDMUX_RIGHT);
	}
	lcdmux_text(lcd, inset + 1, 2, "top left", 0);
	lcdmux_rect(lcd, 0, 0, width - 1, height - 1, 0);
	for (int corner = 0; corner < 4; corner++) {
		int x = corner & 1 ? max_int(width - 2 - MARK, 0) : 2;
		int y = corner & 2 ? max_int(height - 2 - MARK, 0) : 2;

		lcdmux_rect(lcd, x, y, x + MARK - 1, y + MARK - 1, corner ? 0 : LCDMUX_FILL);
	}
}

static struct area area_of(const struct lcdmux_value *layer)
{
	return area_at(reply_integer(layer, "x", -LIMIT_SIDE, LIMIT_SIDE),
		       reply_integer(layer, "y", -LIMIT_SIDE, LIMIT_SIDE),
		       reply_integer(layer, "width", 0, LIMIT_SIDE),
		       reply_integer(layer, "height", 0, LIMIT_SIDE));
}

static bool is_page(const struct lcdmux_value *layer)
{
	return lcdmux_value_real(lcdmux_value_get(layer, "dwell")) > 0;
}

static int warn_if_covered(struct context *context)
{
	const struct lcdmux_value *layers, *own = NULL;
	int error = lcdmux_layer_list(context->lcd, &layers);
	char above[160] = "";
	bool alerted = false;

	for (size_t i = 0; !error && i < lcdmux_value_size(layers); i++) {
		const struct lcdmux_value *layer = lcdmux_value_at(layers, i);

		if (reply_is(layer, "name", lcdmux_layer(context->lcd)))
			own = layer;
		else if (own && reply_is(layer, "kind", "alert"))
			alerted = true;
		else if (own && !reply_flag(layer, "hidden") && !(is_page(own) && is_page(layer)) &&
			 !area_is_empty(area_intersect(area_of(own), area_of(layer))))
			words_list(above, sizeof(above), reply_text(layer, "name"));
	}
	if (alerted)
		context_warn(context,
			     "an alert covers this; end it with \"lcdctl alert '' --seconds 0\"");
	if (above[0])
		context_warn(context,
			     "this is drawn beneath other layers: %s; hide each with 'lcdctl layer "
			     "hide NAME', or remove yours with 'lcdctl clear --all'",
			     above);
	else if (own && !reply_flag(own, "visible") && !alerted)
		context_warn(context,
			     "layer '%s' is out of sight: hidden, off the panel, or a page that is "
			     "not on show",
			     lcdmux_layer(context->lcd));
	return error;
}

static int read_panel(struct lcdmux *lcd, const struct lcdmux_value **panel)
{
	int error = lcdmux_status(lcd, panel);

	*panel = error ? NULL : lcdmux_value_get(*panel, "panel");
	return error;
}

/* Whoever sets up a panel would take a blank one for a fault in its wiring. */
static int warn_if_invisible(struct context *context)
{
	const struct lcdmux_value *panel;
	int error = read_panel(context->lcd, &panel);

	if (reply_flag(panel, "asleep"))
		context_warn(context,
			     "the panel is asleep, and shows nothing; 'lcdctl wake' wakes it");
	return error ? error : warn_if_covered(context);
}

int run_test_pattern(struct context *context)
{
	struct lcdmux *lcd = context->lcd;
	struct area box;
	int error = context_box(context, &box);

	if (error)
		return error;
	lcdmux_use_font(lcd, "6x8");
	lcdmux_batch_begin(lcd);
	lcdmux_clear(lcd, 0);
	(lcdmux_has_cells(lcd) ? draw_cell_pattern : draw_dot_pattern)(lcd, box.x1, box.y1);
	error = lcdmux_batch_commit(lcd);
	if (!error)
		error = warn_if_invisible(context);
	return error ? error : lcdmux_sync(lcd);
}

static int show_contrast(struct lcdmux *lcd, int level, int value)
{
	const int width = lcdmux_width(lcd), height = lcdmux_height(lcd);
	const bool narrow = width < CELL_WIDTH * (int)strlen("contrast = 0x00");
	int error = lcdmux_own_contrast(lcd, value);
	char text[48];

	if (error)
		return error;
	printf("level %2d: contrast = 0x%02x\n", level, value);
	fflush(stdout);
	snprintf(text, sizeof(text), "level %d\n%s0x%02x", level,
		 narrow ? "" : "contrast = ", value);
	error = lcdmux_textbox(lcd, 0, 0, width, height,
			       height < 2 * CELL_HEIGHT ? strchr(text, '\n') + 1 : text,
			       LCDMUX_CENTER | LCDMUX_MIDDLE);
	return error ? error : lcdmux_sync(lcd);
}

/* Moves on to the lowest level that reaches the value. Several values may share one. */
static int reach(struct lcdmux *lcd, int value, int *level, int *reached)
{
	int error = 0;

	while (!error && *reached < value && *level < CONTRAST_MAX) {
		const struct lcdmux_value *panel = NULL;

		error = lcdmux_contrast(lcd, ++*level);
		if (!error)
			error = read_panel(lcd, &panel);
		*reached = reply_integer(panel, "controller_contrast", 0, UINT8_MAX);
	}
	return error;
}

/* A signal only ends the sweep, so that the contrast is still put back. */
static int sweep(struct context *context, int highest)
{
	int step_ms = number_or(&context->arguments, OPT_SECONDS, DEFAULT_SWEEP_MS) / (highest + 1);
	int signal_fd = signals_open(&context->problem), level = -1, reached = -1, error = 0;

	if (signal_fd < 0)
		return signal_fd;
	for (int value = 0; value <= highest && !error; value++) {
		error = reach(context->lcd, value, &level, &reached);
		if (!error)
			error = show_contrast(context->lcd, level, value);
		if (wait_readable(signal_fd, step_ms))
			break;
	}
	close(signal_fd);
	if (error)
		problem_describe(&context->problem, "%s", lcdmux_error(context->lcd));
	return error;
}

int run_contrast_sweep(struct context *context)
{
	const struct lcdmux_setting on_top[] = { { LCDMUX_LAYER_BOUND, true },
						 { LCDMUX_LAYER_Z, LIMIT_Z } };
	struct lcdmux *lcd = context->lcd;
	const struct lcdmux_value *panel;
	int error = read_panel(lcd, &panel);
	int before = reply_integer(panel, "contrast", 0, CONTRAST_MAX);
	int highest = reply_integer(panel, "contrast_max", 0, UINT8_MAX);
	char layer[LIMIT_NAME + 1];

	if (!error && !highest)
		return FAIL(
			&context->problem, EINVAL,
			"this panel's contrast cannot be set by software; turn its potentiometer");
	snprintf(layer, sizeof(layer), "contrast-sweep-%d", (int)getpid());
	if (!error)
		error = context_add_layer(context, layer,
					  area_at(0, 0, lcdmux_width(lcd), lcdmux_height(lcd)),
					  on_top, COUNT_OF(on_top));
	if (!error)
		error = warn_if_invisible(context);
	if (error)
		return error;
	lcdmux_use_font(lcd, "6x8");
	error = sweep(context, highest);
	before = lcdmux_contrast(lcd, before);
	return error ? error : before;
}
