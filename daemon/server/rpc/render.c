/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/render.h"

#include <stdlib.h>

#include "daemon/scene/widgets.h"

static int pack_bitmap(const struct bitmap *bitmap, msgpack_packer *packer, struct problem *problem)
{
	size_t size = bitmap_rows_size(bitmap->width, bitmap->height);
	uint8_t *rows = malloc(size);

	if (!rows)
		return problem_no_memory(problem);
	bitmap_to_rows(bitmap, rows);
	msgpack_pack_map(packer, 3);
	pack_key_integer(packer, "width", bitmap->width);
	pack_key_integer(packer, "height", bitmap->height);
	pack_string(packer, "rows");
	pack_bytes(packer, (struct span){ rows, size });
	free(rows);
	return 0;
}

int render_text(const struct scene *scene, const struct command *command, msgpack_packer *packer,
		struct problem *problem)
{
	struct bitmap line;
	struct pen pen;
	int width, error = widgets_choose_pen(scene, command, scene->canvas.height, &pen, problem);

	if (error)
		return error;
	width = min_int(max_int(text_width(pen, command->text), 1), LIMIT_SIDE);
	if (bitmap_allocate(&line, width, pen.font->file.height))
		return problem_no_memory(problem);
	text_line(&line, area_at(0, 0, line.width, line.height), 0, 0, pen, command->text);
	error = pack_bitmap(&line, packer, problem);
	free(line.bits);
	return error;
}
