/* SPDX-License-Identifier: MIT */
/* The parts of a picture that have changed: one rectangle in each strip of 8 rows. */
#ifndef LCDMUX_BACKENDS_DAMAGE_H
#define LCDMUX_BACKENDS_DAMAGE_H

#include "protocol/common/bitmap.h"
#include "protocol/limits.h"

/* Starts zeroed. A strip is a page of a struct bitmap. */
struct damage {
	int first, end; /* only the strips from first up to end can have any */
	struct {
		uint16_t x0, y0, x1, y1;
	} strips[LIMIT_SIDE / 8];
};

/* Empty if the strip has not changed. */
static inline struct area damage_in_strip(const struct damage *damage, int strip)
{
	return (struct area){ damage->strips[strip].x0, damage->strips[strip].y0,
			      damage->strips[strip].x1, damage->strips[strip].y1 };
}

static inline bool damage_is_empty(const struct damage *damage)
{
	return damage->first == damage->end;
}

/* The area must lie inside the picture. */
static inline void damage_add(struct damage *damage, struct area area)
{
	const int first = area.y0 / 8, end = (area.y1 + 7) / 8;

	if (area_is_empty(area))
		return;
	damage->first = damage_is_empty(damage) ? first : min_int(damage->first, first);
	damage->end = max_int(damage->end, end);
	for (int strip = first; strip < end; strip++) {
		const struct area part = area_intersect(area, area_at(0, strip * 8, area.x1, 8));
		const struct area both = area_union(damage_in_strip(damage, strip), part);

		damage->strips[strip].x0 = both.x0;
		damage->strips[strip].y0 = both.y0;
		damage->strips[strip].x1 = both.x1;
		damage->strips[strip].y1 = both.y1;
	}
}

static inline void damage_clear(struct damage *damage)
{
	memset(damage->strips + damage->first, 0,
	       (damage->end - damage->first) * sizeof(*damage->strips));
	damage->first = damage->end = 0;
}

#endif
