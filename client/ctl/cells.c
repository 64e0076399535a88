/* SPDX-License-Identifier: MIT */
#include "client/ctl/cells.h"

#include "protocol/cell_units.h"

#define ADVICE "add --cells to count in columns and rows, from 0"

static int scale(int *numbers, int count, struct problem *problem)
{
	for (int i = 0; i < count; i++) {
		int side = cells_side(i), most = LIMIT_SIDE / side;

		if (numbers[i] < -most || numbers[i] > most)
			return FAIL(problem, EUSAGE,
				    "with --cells, %d is out of range: there are at most %d %s",
				    numbers[i], most, i % 2 ? "rows" : "columns");
		numbers[i] *= side;
	}
	return 0;
}

int cells_to_dots(struct context *context, const struct verb *verb)
{
	struct arguments *arguments = &context->arguments;
	struct problem *problem = &context->problem;

	if (scale(context->numbers, verb->flags & VERB_TAKES_XY ? verb->numbers : 0, problem) ||
	    scale(arguments->values[OPT_AT].pair, 2, problem) ||
	    scale(arguments->values[OPT_SIZE].pair, 2, problem) ||
	    scale(&arguments->values[OPT_WIDTH].number, 1, problem))
		return -EUSAGE;
	return 0;
}

void cells_warn(struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	const int columns = lcdmux_width(context->lcd) / CELL_WIDTH;
	const int rows = lcdmux_height(context->lcd) / CELL_HEIGHT;
	/* Shapes are left alone: they may well be drawn dot by dot within a cell. */
	bool writes_at_numbers = verb->flags & VERB_TAKES_XY && verb->options & OPT(FONT);
	const int *at = writes_at_numbers ? context->numbers : arguments->values[OPT_AT].pair;
	const int *size = arguments->values[OPT_SIZE].pair;
	const int width[2] = { number_or(arguments, OPT_WIDTH, 0), 0 };

	if (!lcdmux_has_cells(context->lcd))
		return;
	if (size_looks_like_cells(size, rows))
		context_warn(context, "--size %dx%d is in dots, and a character is %dx%d; " ADVICE,
			     size[0], size[1], CELL_WIDTH, CELL_HEIGHT);
	else if (place_looks_like_cells(at, columns, rows))
		context_warn(context,
			     "%d,%d is in dots, so it lies in column %d of row %d; " ADVICE, at[0],
			     at[1], at[0] / CELL_WIDTH, at[1] / CELL_HEIGHT);
	else if (place_looks_like_cells(width, columns, rows))
		context_warn(context, "--width %d is in dots, and a character is %d wide; " ADVICE,
			     width[0], CELL_WIDTH);
}

void cells_warn_about_style(struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	const char *font = text_or(arguments, OPT_FONT, "6x8");

	if (!lcdmux_has_cells(context->lcd))
		return;
	/* With --fit, the font is only an upper limit. */
	if (!has(arguments, OPT_FIT) && strcmp(font, "6x8") != 0 && strcmp(font, "small") != 0)
		context_warn(
			context,
			"a character panel cannot show --font %.32s, and uses its own characters; "
			"in a textbox of two or four rows, a large font or --fit gives a number "
			"big digits",
			font);
	if (has(arguments, OPT_INVERSE) && verb->options & OPT(FONT))
		context_warn(context,
			     "a character panel can show --inverse for only eight "
			     "different characters at once; with more, all text shows plain");
}
