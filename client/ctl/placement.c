/* SPDX-License-Identifier: MIT */
#include "client/ctl/placement.h"

#include <stdlib.h>

#include "client/ctl/cells.h"

static struct axis axis_of(const struct context *context, int direction, int length)
{
	const bool snaps = context_in_cells(context) || lcdmux_has_cells(context->lcd);

	return (struct axis){ length, snaps ? cells_side(direction) : 1 };
}

void placement_resolve(struct context *context, int width, int height)
{
	struct option_value *at = &context->arguments.values[OPT_AT];
	struct option_value *size = &context->arguments.values[OPT_SIZE];

	for (int i = 0; i < 2; i++) {
		const struct axis axis = axis_of(context, i, i ? height : width);

		share_place(axis, at->shares[i], &at->pair[i]);
		share_size(axis, at->shares[i], at->pair[i], size->shares[i], &size->pair[i]);
	}
}

/* A shape includes its corners, so as shares they stop short of the next shape, and of the edge. */
static void resolve_numbers(struct context *context, const struct verb *verb, const int size[2])
{
	struct option_value *width = &context->arguments.values[OPT_WIDTH];
	struct option_value *box = &context->arguments.values[OPT_SIZE];
	const struct share *shares = context->number_shares;
	int *numbers = context->numbers;

	for (int i = 0; i < verb->numbers; i++) {
		const bool is_radius = verb->numbers == 3 && i == 2;
		const struct axis axis =
			axis_of(context, i, is_radius ? min_int(size[0], size[1]) : size[i % 2]);
		const int step = context_in_cells(context) ? axis.unit : 1;

		if (!shares[i].given)
			continue;
		share_place(axis, shares[i], &numbers[i]);
		if (numbers[i] == axis.length ||
		    (verb->numbers == 4 && i >= 2 && numbers[i] > numbers[i - 2]))
			numbers[i] -= step;
	}
	share_size(axis_of(context, 0, size[0]), shares[0], numbers[0], width->shares[0],
		   &width->number);
	for (int i = 0; i < 2 && verb->flags & VERB_TAKES_XY; i++)
		share_size(axis_of(context, i, size[i]), shares[i], numbers[i], box->shares[i],
			   &box->pair[i]);
}

static bool has_shares(const struct context *context)
{
	const struct option_value *values = context->arguments.values;
	bool any = values[OPT_WIDTH].shares[0].given;

	for (int i = 0; i < MAX_NUMBERS; i++)
		any |= context->number_shares[i].given || values[OPT_AT].shares[i % 2].given ||
		       values[OPT_SIZE].shares[i % 2].given;
	return any;
}

/* An area that holds all that the command can draw. It has no end where that is not known. */
static struct area bounds_of(const struct context *context, const struct verb *verb)
{
	const struct arguments *arguments = &context->arguments;
	const int *at = arguments->values[OPT_AT].pair, *size = arguments->values[OPT_SIZE].pair;
	const struct area anywhere = { 0, 0, LIMIT_SIDE, LIMIT_SIDE };
	const int *n = context->numbers;

	if (!(verb->flags & VERB_TAKES_XY))
		return has(arguments, OPT_SIZE) ? area_at(at[0], at[1], size[0], size[1])
		       : verb->flags & VERB_PLACES_LAYER
			       ? area_at(at[0], at[1], 2 * LIMIT_SIDE, 2 * LIMIT_SIDE)
			       : anywhere;
	/* The daemon refuses these. */
	for (int i = 0; i < verb->numbers; i++)
		if (n[i] < 0 || n[i] > LIMIT_SIDE)
			return anywhere;
	if (verb->numbers == 4)
		return area_at(min_int(n[0], n[2]), min_int(n[1], n[3]), abs(n[2] - n[0]) + 1,
			       abs(n[3] - n[1]) + 1);
	if (verb->numbers == 3)
		return area_at(n[0] - n[2], n[1] - n[2], 2 * n[2] + 1, 2 * n[2] + 1);
	if (!(verb->flags & VERB_TAKES_TEXT) && arguments->count > 2)
		return anywhere;
	return area_at(n[0], n[1], LIMIT_SIDE, LIMIT_SIDE);
}

/* Gives 1 for the layer in use, and 0 for the panel, which a layer yet to be made will lie on. */
static int measure(struct context *context, const struct verb *verb, int size[2])
{
	const char *layer = lcdmux_layer(context->lcd);
	int found = 0;

	if (!(verb->flags & (VERB_OWN_LAYER | VERB_PLACES_LAYER)) && strcmp(layer, "base") != 0)
		found = pending_layers_find(&context->pending, context->lcd, layer, size);
	if (found > 0 && context->script)
		pending_layers_resize(&context->pending, layer, size);
	if (!found) {
		size[0] = lcdmux_width(context->lcd);
		size[1] = lcdmux_height(context->lcd);
	}
	return found;
}

int placement_apply(struct context *context, const struct verb *verb)
{
	struct area bounds = bounds_of(context, verb);
	int size[2], found;

	if (lcdmux_fd(context->lcd) < 0 ||
	    (!has_shares(context) && area_overlaps(bounds, area_at(0, 0, 1, 1))))
		return 0;
	found = measure(context, verb, size);
	if (found < 0)
		return found;
	placement_resolve(context, size[0], size[1]);
	resolve_numbers(context, verb, size);
	bounds = bounds_of(context, verb);
	if (!area_overlaps(bounds, area_at(0, 0, size[0], size[1])))
		context_warn(context,
			     "%s at %d,%d lies outside the %s, which is %dx%d dots, so it does not "
			     "show there",
			     verb->name, bounds.x0, bounds.y0, found ? "layer" : "panel", size[0],
			     size[1]);
	return 0;
}
