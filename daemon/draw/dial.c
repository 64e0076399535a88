/* SPDX-License-Identifier: MIT */
#include "daemon/draw/dial.h"

#include <math.h>

#include "daemon/draw/shapes.h"

/* From this thickness on, the empty part of the arc is an outline and not just its outer edge. */
enum { THINNEST_OUTLINE = 4 };

enum { DOTS_PER_MARGIN = 32 };

/* The direction of a clockwise angle from the top. */
struct ray {
	double x, y;
};

static struct ray ray_at(const struct dial *dial, double fraction)
{
	const double angle = (2 * fraction - 1) * dial->reach;

	return (struct ray){ sin(angle), -cos(angle) };
}

/* How far a point lies clockwise of a ray's line. */
static double distance_past(struct ray ray, double x, double y)
{
	return ray.x * y - ray.y * x;
}

/* Whether a clockwise sweep from straight down meets the point before the ray. */
static bool is_before(struct ray ray, double x, double y)
{
	return (x < 0) != (ray.x < 0) ? x < 0 : distance_past(ray, x, y) < 0;
}

/*
 * The face is the widest box for a line of about that share of the inner radius. It stands on the
 * chord of a half circle, and lies across the centre of a fuller one.
 */
static struct area face_of(const struct dial *dial, int bottom)
{
	const double inner = dial->radius - dial->thickness;
	const int line = max_int((int)(inner * 0.8) / 4 * 4, 8);
	const int top = min_int((int)dial->y - line / 2, bottom - line);
	/* Digits leave the top of their line blank. */
	const double rise = dial->y - top - line / 6.0;
	const double half = sqrt(fmax(inner * inner - rise * rise, 0));

	return (struct area){ (int)ceil(dial->x - half), top, (int)(dial->x + half), top + line };
}

struct dial dial_within(struct area box)
{
	const int width = box.x1 - box.x0, height = box.y1 - box.y0;
	/* Dials that stand side by side do not touch. */
	const int diameter = min_int(width - 2 * (width / DOTS_PER_MARGIN), 2 * height);
	const double radius = diameter / 2.0;
	const double drop = fmin(height - radius, radius * M_SQRT1_2);
	const int left = box.x0 + (width - diameter) / 2;
	const int top = box.y0 + (int)(height - radius - drop) / 2;
	struct dial dial = { .x = left + radius,
			     .y = top + radius,
			     .radius = radius,
			     .thickness = fmax(round(radius / 5), 2),
			     .reach = M_PI_2 + asin(drop / radius) };

	dial.face = face_of(&dial, (int)(dial.y + drop));
	return dial;
}

struct arc {
	struct ray start, value, end;
	double outer, inner; /* the squares of the radii between which the empty part is blank */
	double edge;
};

static bool is_inked(const struct arc *arc, double x, double y)
{
	const double square = x * x + y * y;

	if (is_before(arc->start, x, y) || !is_before(arc->end, x, y))
		return false;
	if (is_before(arc->value, x, y) || square > arc->outer || square < arc->inner)
		return true;
	return y > -arc->edge && (x < 0 ? distance_past(arc->start, x, y)
					: -distance_past(arc->end, x, y)) < arc->edge;
}

void dial_draw_arc(struct bitmap *bitmap, const struct dial *dial, double fraction, bool dark)
{
	const double outer = dial->radius, inner = outer - dial->thickness;
	const double edge = ceil(dial->thickness / 12);
	const double inner_edge = dial->thickness < THINNEST_OUTLINE ? 0 : inner + edge;
	const struct arc arc = { .start = ray_at(dial, 0),
				 .value = ray_at(dial, fraction),
				 .end = ray_at(dial, 1),
				 .outer = (outer - edge) * (outer - edge),
				 .inner = inner_edge * inner_edge,
				 .edge = edge };
	const int width = (int)(2 * outer), left = (int)lround(dial->x - outer);

	for (int row = 0; row < width; row++) {
		const double y = row + 0.5 - outer;
		const int line = (int)lround(dial->y - outer) + row;
		const int first = (int)ceil(outer - sqrt(outer * outer - y * y) - 0.5);

		/* Each row is walked inwards from both of its ends. */
		for (int column = first; 2 * column < width; column++) {
			const double x = column + 0.5 - outer;

			if (x * x + y * y < inner * inner)
				break;
			if (is_inked(&arc, x, y))
				bitmap_set(bitmap, left + column, line, dark);
			if (is_inked(&arc, -x, y))
				bitmap_set(bitmap, left + width - 1 - column, line, dark);
		}
	}
}

void dial_draw_needle(struct bitmap *bitmap, const struct dial *dial, double fraction, bool dark)
{
	const struct ray ray = ray_at(dial, fraction);
	const double length = fmax(dial->radius - dial->thickness - 1.5, 0);
	const int x = (int)floor(dial->x - 0.5), y = (int)floor(dial->y - 0.5);

	draw_line(bitmap, x, y, x + (int)lround(ray.x * length), y + (int)lround(ray.y * length),
		  dark);
}
