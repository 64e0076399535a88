/* SPDX-License-Identifier: MIT */
#include "backends/orient.h"

/* Every case is a flip of either axis, with or without swapping the two. */
struct transform {
	bool swap, flip_x, flip_y;
};

/* The area is one of the shifted picture. Gives where it went. */
static struct area orient_area(const struct frame *frame, struct transform how, struct area area,
			       struct bitmap *output)
{
	const struct bitmap *canvas = &frame->picture;
	struct area flipped = area = area_intersect(area, bitmap_area(canvas));

	for (int y = area.y0; y < area.y1; y++) {
		for (int x = area.x0; x < area.x1; x++) {
			int across = how.flip_x ? canvas->width - 1 - x : x;
			int down = how.flip_y ? canvas->height - 1 - y : y;

			bitmap_set(output, how.swap ? down : across, how.swap ? across : down,
				   bitmap_get(canvas, x - frame->look.shift_x,
					      y - frame->look.shift_y));
		}
	}
	if (how.flip_x)
		flipped = area_move(flipped, canvas->width - area.x1 - area.x0, 0);
	if (how.flip_y)
		flipped = area_move(flipped, 0, canvas->height - area.y1 - area.y0);
	return how.swap ? (struct area){ flipped.y0, flipped.x0, flipped.y1, flipped.x1 } : flipped;
}

void orient(const struct frame *frame, int quarter_turns, enum mirror mirror, struct bitmap *output,
	    struct damage *written)
{
	const struct damage *damage = frame->damage;
	const struct transform how = {
		.swap = quarter_turns % 2,
		.flip_x = (quarter_turns >= 2) != (mirror == MIRROR_X),
		.flip_y = (quarter_turns == 1 || quarter_turns == 2) != (mirror == MIRROR_Y),
	};

	if (!damage) {
		damage_add(written, orient_area(frame, how, bitmap_area(&frame->picture), output));
		return;
	}
	for (int strip = damage->first; strip < damage->end; strip++) {
		const struct area area = area_move(damage_in_strip(damage, strip),
						   frame->look.shift_x, frame->look.shift_y);

		damage_add(written, orient_area(frame, how, area, output));
	}
}
