/* SPDX-License-Identifier: MIT */
/* A picture that fills its box. Its value is its rows, which only a new image can replace. */
#include "daemon/widgets/widget.h"

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	const size_t size = bitmap_rows_size(command->width, command->height);

	(void)context;
	if (command->data.size != size)
		return FAIL(problem, EINVAL, "a %dx%d image has %zu bytes, not %zu", command->width,
			    command->height, size, command->data.size);
	return widget_store(widget, command->data.data, size, problem);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct area box = widget->box;
	struct bitmap dots;

	if (bitmap_allocate(&dots, box.x1 - box.x0, box.y1 - box.y0))
		return;
	bitmap_from_rows(&dots, widget->value->bytes);
	bitmap_blit(bitmap, box, box.x0, box.y0, &dots,
		    widget->pen.inverse ? BLEND_INVERT : BLEND_COPY);
	free(dots.bits);
}

static void save(const struct widget *widget, struct command *command)
{
	command->data = payload_span(widget->value);
}

const struct widget_kind image_kind = {
	.name = "image",
	.op = OP_IMAGE,
	.init = init,
	.draw = draw,
	.save = save,
};
