/* SPDX-License-Identifier: MIT */
#include "client/ctl/context.h"

#include <stdarg.h>
#include <stdlib.h>

#include "client/ctl/input.h"

const char *context_error(const struct context *context)
{
	return context->problem.text[0] ? context->problem.text : lcdmux_error(context->lcd);
}

int context_refused_call(const struct context *context, int calls, const char **message)
{
	char *rest;
	long call;

	*message = lcdmux_error(context->lcd);
	if (!span_starts(span_of(*message), "call "))
		return -1;
	call = strtol(*message + strlen("call "), &rest, 10);
	if (call < 1 || call > calls)
		return -1;
	*message = rest + strspn(rest, ": ");
	return (int)call - 1;
}

unsigned int context_flags(const struct context *context)
{
	static const unsigned int plain[OPT_END] = {
		[OPT_FILL] = LCDMUX_FILL,	  [OPT_ERASE] = LCDMUX_ERASE,
		[OPT_INVERSE] = LCDMUX_INVERSE,	  [OPT_TRANSPARENT] = LCDMUX_TRANSPARENT,
		[OPT_WRAP] = LCDMUX_WRAP,	  [OPT_CUT] = LCDMUX_CUT,
		[OPT_BOUNCE] = LCDMUX_BOUNCE,	  [OPT_FIT] = LCDMUX_FIT,
		[OPT_VERTICAL] = LCDMUX_VERTICAL, [OPT_LINE] = LCDMUX_LINE,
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

int context_format(struct context *context, const char *fallback, char **format)
{
	return input_convert(span_of(text_or(&context->arguments, OPT_FORMAT, fallback)),
			     context->encoding, format, &context->problem);
}

void context_warn(const struct context *context, const char *format, ...)
{
	struct problem warning;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(warning.text, sizeof(warning.text), format, arguments);
	va_end(arguments);
	if (context->script)
		problem_describe(&warning, "%s:%d: warning: %s", context->script,
				 context->script_line, warning.text);
	else
		problem_describe(&warning, "warning: %s", warning.text);
	if (context->warnings)
		fprintf(context->warnings, "lcdctl: %s\n", warning.text);
}

int context_box_within(struct context *context, int width, int height, struct area *box)
{
	const struct arguments *arguments = &context->arguments;
	const int *at = arguments->values[OPT_AT].pair, *size = arguments->values[OPT_SIZE].pair;

	if (has(arguments, OPT_SIZE))
		*box = area_at(at[0], at[1], size[0], size[1]);
	else
		*box = area_at(at[0], at[1], min_int(width - at[0], LIMIT_SIDE),
			       min_int(height - at[1], LIMIT_SIDE));
	if (area_is_empty(*box))
		return FAIL(&context->problem, EINVAL, "%d,%d is outside the %dx%d layer", at[0],
			    at[1], width, height);
	return 0;
}

int context_box(struct context *context, struct area *box)
{
	const char *layer = lcdmux_layer(context->lcd);
	int size[2] = { 0 };
	int found = has(&context->arguments, OPT_SIZE)
			    ? 1
			    : pending_layers_find(&context->pending, context->lcd, layer, size);

	if (found < 0)
		return found;
	if (!found)
		return FAIL(&context->problem, ENOENT, "there is no layer '%s'; add it first",
			    layer);
	return context_box_within(context, size[0], size[1], box);
}

int context_add_layer(struct context *context, const char *name, struct area box,
		      const struct lcdmux_setting *settings, size_t count)
{
	struct lcdmux_setting all[LCDMUX_LAYER_DWELL_MS + 1] = {
		{ LCDMUX_LAYER_X, box.x0 },
		{ LCDMUX_LAYER_Y, box.y0 },
		{ LCDMUX_LAYER_WIDTH, box.x1 - box.x0 },
		{ LCDMUX_LAYER_HEIGHT, box.y1 - box.y0 },
	};
	size_t used = 4;
	int error;

	for (size_t i = 0; i < count && used < COUNT_OF(all); i++)
		all[used++] = settings[i];
	error = lcdmux_layer_add(context->lcd, name, all, used);
	return error ? error : lcdmux_use_layer(context->lcd, name);
}

int context_draw(struct context *context, struct area box, const struct bitmap *dots)
{
	uint8_t rows[LIMIT_SIDE * LIMIT_SIDE / 8];

	bitmap_to_rows(dots, rows);
	return lcdmux_bitmap(context->lcd, box.x0, box.y0, dots->width, dots->height, rows,
			     context_flags(context));
}
