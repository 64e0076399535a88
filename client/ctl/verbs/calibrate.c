/* SPDX-License-Identifier: MIT */
/* The commands that help to find a new panel's settings. */
#include <signal.h>
#include <unistd.h>

#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"

enum { DEFAULT_SWEEP_MS = 20000, MARK = 4 };

/* These are in a batch, which remembers any failure. */
static void draw_cell_pattern(struct lcdmux *lcd, int width, int height)
{
	for (int corner = 0; corner < 4; corner++) {
		int x = corner & 1 ? max_int(width - CELL_WIDTH, 0) : 0;
		int y = corner & 2 ? max_int(height - CELL_HEIGHT, 0) : 0;

		lcdmux_rect(lcd, x, y, x + CELL_WIDTH - 2, y + CELL_HEIGHT - 1,
			    corner ? 0 : LCDMUX_FILL);
	}
	lcdmux_text(lcd, CELL_WIDTH, 0, "top left", 0);
	lcdmux_text(lcd, 3 * CELL_WIDTH, CELL_HEIGHT, "bottom right", 0);
}

/* Only the top left mark is solid, so a turned or mirrored picture shows. */
static void draw_dot_pattern(struct lcdmux *lcd, int width, int height)
{
	const int inset = 2 + MARK + 1;
	char size[24];

	snprintf(size, sizeof(size), "%dx%d", width, height);
	if (width > 2 * inset && height > 2 * inset) {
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
	return error ? error : lcdmux_sync(lcd);
}

static int read_panel(struct lcdmux *lcd, const char *key)
{
	const struct lcdmux_value *status;
	int error = lcdmux_status(lcd, &status);

	return error ? error
		     : (int)lcdmux_value_integer(
			       lcdmux_value_get(lcdmux_value_get(status, "panel"), key));
}

static int show_level(struct lcdmux *lcd, int level)
{
	int own = lcdmux_contrast(lcd, level), error;
	char text[48];

	if (!own)
		own = read_panel(lcd, "controller_contrast");
	if (own < 0)
		return own;
	printf("level %2d: contrast = 0x%02x\n", level, own);
	fflush(stdout);
	snprintf(text, sizeof(text), "level %d\ncontrast = 0x%02x", level, own);
	error = lcdmux_textbox(lcd, 0, 0, lcdmux_width(lcd), lcdmux_height(lcd), text,
			       LCDMUX_CENTER | LCDMUX_MIDDLE);
	return error ? error : lcdmux_sync(lcd);
}

/* Signals are held, so that one ends the sweep and the contrast is still put back. */
static int sweep(struct lcdmux *lcd, int step_ms)
{
	const struct timespec step = { step_ms / 1000, step_ms % 1000 * 1000000L };
	sigset_t endings;
	int error = 0;

	sigemptyset(&endings);
	sigaddset(&endings, SIGINT);
	sigaddset(&endings, SIGTERM);
	sigaddset(&endings, SIGHUP);
	sigaddset(&endings, SIGPIPE);
	sigprocmask(SIG_BLOCK, &endings, NULL);
	for (int level = 0; level <= CONTRAST_MAX && !error; level++) {
		error = show_level(lcd, level);
		if (sigtimedwait(&endings, NULL, &step) > 0)
			break;
	}
	return error;
}

int run_contrast_sweep(struct context *context)
{
	const struct lcdmux_setting on_top[] = { { LCDMUX_LAYER_BOUND, true },
						 { LCDMUX_LAYER_Z, LIMIT_Z } };
	struct lcdmux *lcd = context->lcd;
	int before = read_panel(lcd, "contrast"), error;
	char layer[LIMIT_NAME + 1];

	snprintf(layer, sizeof(layer), "contrast-sweep-%d", (int)getpid());
	error = before < 0 ? before : lcdmux_layer_add(lcd, layer, on_top, COUNT_OF(on_top));
	if (error)
		return error;
	lcdmux_use_layer(lcd, layer);
	lcdmux_use_font(lcd, "6x8");
	error = sweep(lcd, number_or(&context->arguments, OPT_SECONDS, DEFAULT_SWEEP_MS) /
				   (CONTRAST_MAX + 1));
	if (error)
		problem_describe(&context->problem, "%s", lcdmux_error(lcd));
	before = lcdmux_contrast(lcd, before);
	return error ? error : before;
}
