/* SPDX-License-Identifier: MIT */
/* The commands that arrange layers. */
#include "client/ctl/cells.h"
#include "client/ctl/link.h"
#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"

enum { FROM_OPTION = -1 };

/* A value that comes from the option is its first number, or with `second` the other of a pair. */
static const struct {
	enum option option;
	enum lcdmux_property property;
	int value;
	bool second;
} properties[] = {
	{ OPT_AT, LCDMUX_LAYER_X, FROM_OPTION, false },
	{ OPT_AT, LCDMUX_LAYER_Y, FROM_OPTION, true },
	{ OPT_SIZE, LCDMUX_LAYER_WIDTH, FROM_OPTION, false },
	{ OPT_SIZE, LCDMUX_LAYER_HEIGHT, FROM_OPTION, true },
	{ OPT_Z, LCDMUX_LAYER_Z, FROM_OPTION, false },
	{ OPT_TTL, LCDMUX_LAYER_TTL_MS, FROM_OPTION, false },
	{ OPT_DWELL, LCDMUX_LAYER_DWELL_MS, FROM_OPTION, false },
	{ OPT_TRANSPARENT, LCDMUX_LAYER_TRANSPARENT, true, false },
	{ OPT_OPAQUE, LCDMUX_LAYER_TRANSPARENT, false, false },
	{ OPT_INVERSE, LCDMUX_LAYER_INVERSE, true, false },
	{ OPT_NORMAL, LCDMUX_LAYER_INVERSE, false, false },
	{ OPT_HIDDEN, LCDMUX_LAYER_HIDDEN, true, false },
	{ OPT_BOUND, LCDMUX_LAYER_BOUND, true, false },
};

/* Later lines of a script may need the size that the daemon is going to give the layer. */
static void record_size(struct context *context, const char *name)
{
	const struct arguments *arguments = &context->arguments;
	const int canvas[2] = { lcdmux_width(context->lcd), lcdmux_height(context->lcd) };
	int size[2];

	if (has(arguments, OPT_SIZE)) {
		pending_layers_resize(&context->pending, name, arguments->values[OPT_SIZE].pair);
	} else if (pending_layers_find(&context->pending, context->lcd, name, size) <= 0) {
		for (int i = 0; i < 2; i++) {
			int at = arguments->values[OPT_AT].pair[i];

			at -= lcdmux_has_cells(context->lcd) ? at % cells_side(i) : 0;
			size[i] = canvas[i] - (at > 0 && at < canvas[i] ? at : 0);
		}
		pending_layers_resize(&context->pending, name, size);
	}
}

static int arrange(struct context *context, bool adding)
{
	const struct arguments *arguments = &context->arguments;
	struct lcdmux_setting settings[COUNT_OF(properties)];
	size_t count = 0;

	for (size_t i = 0; i < COUNT_OF(properties); i++) {
		int given = arguments->values[properties[i].option].pair[properties[i].second];

		if (has(arguments, properties[i].option))
			settings[count++] = (struct lcdmux_setting){
				properties[i].property,
				properties[i].value == FROM_OPTION ? given : properties[i].value
			};
	}
	if (context->script)
		record_size(context, arguments->words[0]);
	return (adding ? lcdmux_layer_add : lcdmux_layer_set)(context->lcd, arguments->words[0],
							      settings, count);
}

static int add_layer(void *context)
{
	return arrange(context, true);
}

int run_layer_add(struct context *context)
{
	const bool bound = has(&context->arguments, OPT_BOUND);
	struct link link = { .context = context, .setup = add_layer, .state = context };
	int error;

	if (bound && context->script)
		return FAIL(&context->problem, EUSAGE,
			    "a bound layer would end with the script; use --ttl");
	error = add_layer(context);
	while (bound && !error)
		error = link_poll(&link, NULL, 0, -1);
	return error;
}

int run_layer_set(struct context *context)
{
	return arrange(context, false);
}

static int set_hidden(struct context *context, bool hidden)
{
	return lcdmux_layer_set(context->lcd, context->arguments.words[0],
				&(struct lcdmux_setting){ LCDMUX_LAYER_HIDDEN, hidden }, 1);
}

int run_layer_hide(struct context *context)
{
	return set_hidden(context, true);
}

int run_layer_show(struct context *context)
{
	return set_hidden(context, false);
}

int run_layer_remove(struct context *context)
{
	pending_layers_remove(&context->pending, context->arguments.words[0]);
	return lcdmux_layer_remove(context->lcd, context->arguments.words[0]);
}

int run_page(struct context *context)
{
	return lcdmux_page(context->lcd,
			   context->arguments.count ? context->arguments.words[0] : NULL);
}

static const struct column columns[] = {
	{ "name", "NAME", -16 },
	{ "x", "X", 4 },
	{ "y", "Y", 4 },
	{ "width", "W", 4 },
	{ "height", "H", 4 },
	{ "z", "Z", 5 },
	{ "owner", "OWNER", 7 },
	{ "visible", "VISIBLE", 7 },
	{ 0 },
};

static void print_notes(const struct lcdmux_value *layer)
{
	static const char *const notes[] = { "transparent", "hidden", "inverse", "bound",
					     "ttl",	    "dwell",  "widgets" };

	for (size_t i = 0; i < COUNT_OF(notes); i++) {
		const struct lcdmux_value *note = lcdmux_value_get(layer, notes[i]);

		if (lcdmux_value_boolean(note))
			printf("  %s", notes[i]);
		else if (lcdmux_value_real(note) > 0)
			printf("  %s=%g", notes[i], lcdmux_value_real(note));
	}
}

int run_layer_list(struct context *context)
{
	const struct lcdmux_value *layers;
	int error = lcdmux_layer_list(context->lcd, &layers);

	if (error)
		return error;
	if (has(&context->arguments, OPT_JSON))
		return output_json(NULL, layers, &context->problem);
	output_table(layers, columns, "", print_notes);
	return 0;
}
