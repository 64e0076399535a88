/* SPDX-License-Identifier: MIT */
/* The command that makes a QR code here, and sends its dots. */
#include <stdlib.h>

#include "client/ctl/pictures.h"
#include "client/ctl/verbs/verbs.h"

enum { QR_MIN_MARGIN = 1 };

/* The code sits in the middle of a light square, as large as the box allows. */
static int draw_qr(struct context *context, struct area box, const struct bitmap *code)
{
	int side = min_int(box.x1 - box.x0, box.y1 - box.y0),
	    needed = code->width + 2 * QR_MIN_MARGIN;
	int scale = side / needed, margin = (side - scale * code->width) / 2;
	struct picture_buffer buffer;

	if (!scale)
		return FAIL(&context->problem, ENOSPC,
			    "this QR code needs %dx%d dots, and there are %dx%d; shorten the text",
			    needed, needed, box.x1 - box.x0, box.y1 - box.y0);
	picture_buffer_init(&buffer, side, side);
	for (int y = 0; y < code->width; y++)
		for (int x = 0; x < code->width; x++)
			bitmap_fill(&buffer.dots,
				    area_at(margin + x * scale, margin + y * scale, scale, scale),
				    bitmap_get(code, x, y));
	return context_draw(context, box, &buffer.dots);
}

int run_qr(struct context *context)
{
	const struct pictures *pictures = pictures_load(&context->problem);
	struct bitmap code;
	struct area box;
	int error = pictures ? context_box(context, &box) : -ENOENT;

	if (!error)
		error = pictures->qr_encode(context->text, &code, &context->problem);
	if (error)
		return error;
	error = draw_qr(context, box, &code);
	free(code.bits);
	return error;
}
