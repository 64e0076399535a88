/* SPDX-License-Identifier: MIT */
#include "client/ctl/context.h"

const char *context_error(const struct context *context)
{
	return context->problem.text[0] ? context->problem.text : lcdmux_error(context->lcd);
}

unsigned int context_flags(const struct context *context)
{
	static const unsigned int plain[OPT_END] = {
		[OPT_FILL] = LCDMUX_FILL,	[OPT_ERASE] = LCDMUX_ERASE,
		[OPT_INVERSE] = LCDMUX_INVERSE, [OPT_TRANSPARENT] = LCDMUX_TRANSPARENT,
		[OPT_WRAP] = LCDMUX_WRAP,
	};
	static const unsigned int across[] = { 0, LCDMUX_CENTER, LCDMUX_RIGHT };
	static const unsigned int down[] = { 0, LCDMUX_MIDDLE, LCDMUX_BOTTOM };
	const struct arguments *arguments = &context->arguments;
	unsigned int flags = across[number_or(arguments, OPT_ALIGN, 0)] |
			     down[number_or(arguments, OPT_VALIGN, 0)];

	for (int option = 0; option < OPT_END; option++)
		flags |= has(arguments, option) ? plain[option] : 0;
	return flags;
}

static struct planned_layer *find_planned(struct context *context, const char *name)
{
	for (int i = 0; i < context->planned_count; i++)
		if (strcmp(context->planned[i].name, name) == 0)
			return &context->planned[i];
	return NULL;
}

void context_plan_layer(struct context *context, const char *name, const int size[2])
{
	struct planned_layer *layer = find_planned(context, name);

	if (!layer && context->planned_count < LIMIT_LAYERS)
		layer = &context->planned[context->planned_count++];
	if (layer) {
		*layer = (struct planned_layer){ .width = size[0], .height = size[1] };
		snprintf(layer->name, sizeof(layer->name), "%s", name);
	}
}

static int side_of(const struct lcdmux_value *layer, const char *key)
{
	int64_t side = lcdmux_value_integer(lcdmux_value_get(layer, key));

	return side >= 1 && side <= LIMIT_SIDE ? (int)side : 1;
}

int context_layer_size(struct context *context, const char *name, int size[2])
{
	const struct planned_layer *planned = find_planned(context, name);
	const struct lcdmux_value *layers;
	int error;

	if (planned) {
		size[0] = planned->width;
		size[1] = planned->height;
		return 0;
	}
	error = lcdmux_layer_list(context->lcd, &layers);
	if (error)
		return error;
	for (size_t i = 0; i < lcdmux_value_size(layers); i++) {
		const struct lcdmux_value *layer = lcdmux_value_at(layers, i);

		if (span_is(span_of(lcdmux_value_string(lcdmux_value_get(layer, "name"))), name)) {
			size[0] = side_of(layer, "width");
			size[1] = side_of(layer, "height");
			return 0;
		}
	}
	return FAIL(&context->problem, ENOENT, "there is no layer '%s'; add it first", name);
}

int context_box(struct context *context, struct area *box)
{
	const struct arguments *arguments = &context->arguments;
	const int *at = arguments->values[OPT_AT].pair, *size = arguments->values[OPT_SIZE].pair;
	int whole[2], error;

	if (has(arguments, OPT_SIZE)) {
		*box = area_at(at[0], at[1], size[0], size[1]);
		return 0;
	}
	error = context_layer_size(context, lcdmux_layer(context->lcd), whole);
	if (error)
		return error;
	*box = (struct area){ at[0], at[1], whole[0], whole[1] };
	if (area_is_empty(*box) || at[0] < 0 || at[1] < 0)
		return FAIL(&context->problem, EINVAL, "%d,%d is outside the %dx%d layer", at[0],
			    at[1], whole[0], whole[1]);
	return 0;
}

int context_draw(struct context *context, struct area box, const struct bitmap *dots)
{
	uint8_t rows[LIMIT_SIDE * LIMIT_SIDE / 8];

	bitmap_to_rows(dots, rows);
	return lcdmux_bitmap(context->lcd, box.x0, box.y0, dots->width, dots->height, rows,
			     context_flags(context));
}

struct bitmap *sketch_start(struct sketch *sketch, int width, int height)
{
	sketch->dots = (struct bitmap){ width, height, sketch->bits };
	memset(sketch->bits, 0, bitmap_size(&sketch->dots));
	return &sketch->dots;
}
