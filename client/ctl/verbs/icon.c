/* SPDX-License-Identifier: MIT */
/* The commands for icons. */
#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"

enum { DEFAULT_SIDE = 16 };

int run_icon(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	struct area box;
	int error = context_box(context, &box), side;

	if (error)
		return error;
	side = min_int(min_int(box.x1 - box.x0, box.y1 - box.y0), DEFAULT_SIDE);
	if (!has(arguments, OPT_SIZE))
		box = lcdmux_has_cells(context->lcd) || context_in_cells(context)
			      ? area_at(box.x0, box.y0, CELL_WIDTH, CELL_HEIGHT)
			      : area_at(box.x0, box.y0, side, side);
	return lcdmux_icon(context->lcd, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0,
			   arguments->count ? arguments->words[0] : "", context_flags(context));
}

int run_icons(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const char *word = arguments->count ? arguments->words[0] : NULL;
	const struct lcdmux_value *names;
	int error = lcdmux_icon_list(context->lcd, word, &names);

	if (error)
		return error;
	if (has(arguments, OPT_JSON))
		return output_json(NULL, names, &context->problem);
	for (size_t i = 0; i < lcdmux_value_size(names); i++) {
		struct problem line;

		output_scalar(lcdmux_value_at(names, i), line.text, sizeof(line.text));
		puts(line.text);
	}
	if (word && !lcdmux_value_size(names))
		context_warn(context, "no icon has '%.64s' in its name", word);
	return 0;
}
