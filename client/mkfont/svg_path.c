/* SPDX-License-Identifier: MIT */
#include "client/mkfont/svg_path.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#define SEPARATORS " ,\t\r\n"

enum { CURVE_STEPS = 8, STEPS_PER_TURN = 48, ARGUMENTS_MAX = 7, NUMBER_MAX = 100000 };

struct tracer {
	struct path *path;
	struct point at, start;
	struct point control; /* the last one, which a smooth curve mirrors */
	int degree;	      /* of the last segment, if it was a curve */
	bool open;	      /* a contour has begun */
	bool overflowed;
};

static void add_point(struct tracer *tracer, struct point point)
{
	struct path *path = tracer->path;

	if (path->point_count == PATH_POINTS_MAX || path->contour_count == PATH_CONTOURS_MAX) {
		tracer->overflowed = true;
		return;
	}
	path->contour_count += !tracer->open;
	path->ends[path->contour_count - 1] = path->point_count;
	path->points[path->point_count++] = point;
	tracer->open = true;
}

static void line_to(struct tracer *tracer, struct point point)
{
	if (!tracer->open)
		add_point(tracer, tracer->at);
	add_point(tracer, point);
	tracer->at = point;
}

static struct point between(struct point a, struct point b, double share)
{
	return (struct point){ a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share };
}

/* A Bézier curve, by De Casteljau's method. A smooth one is not given its first control point. */
static void curve_to(struct tracer *tracer, int degree, bool smooth, const struct point *given)
{
	struct point hull[4] = { tracer->at, tracer->at };

	if (smooth && tracer->degree == degree)
		hull[1] = between(tracer->control, tracer->at, 2);
	memcpy(hull + 1 + smooth, given, (degree - smooth) * sizeof(*given));
	for (int step = 1; step <= CURVE_STEPS; step++) {
		struct point work[4];

		memcpy(work, hull, sizeof(work));
		for (int count = degree; count > 0; count--)
			for (int i = 0; i < count; i++)
				work[i] = between(work[i], work[i + 1], (double)step / CURVE_STEPS);
		line_to(tracer, work[0]);
	}
	tracer->control = hull[degree - 1];
	tracer->degree = degree;
}

static struct point rotate(struct point point, double angle)
{
	const double c = cos(angle), s = sin(angle);

	return (struct point){ point.x * c - point.y * s, point.x * s + point.y * c };
}

/*
 * The arguments are two radii, a tilt in degrees, and the flags "large" and "clockwise". The work
 * is done where the ellipse is a unit circle, and the middle of the chord is the origin.
 */
static void arc_to(struct tracer *tracer, const double *arguments, struct point end)
{
	const struct point middle = between(tracer->at, end, 0.5);
	const double tilt = arguments[2] * M_PI / 180;
	const bool large = arguments[3] != 0, clockwise = arguments[4] != 0;
	struct point radii = { fabs(arguments[0]), fabs(arguments[1]) }, centre;
	struct point from =
		rotate((struct point){ tracer->at.x - middle.x, tracer->at.y - middle.y }, -tilt);
	double half = radii.x > 0 && radii.y > 0 ? hypot(from.x / radii.x, from.y / radii.y) : 0;
	double reach, first, turn;
	int steps;

	if (!isnormal(half)) {
		line_to(tracer, end);
		return;
	}
	radii = (struct point){ radii.x * fmax(half, 1), radii.y * fmax(half, 1) };
	from = (struct point){ from.x / radii.x, from.y / radii.y };
	half = fmin(half, 1);
	reach = sqrt(1 - half * half) / half * (large == clockwise ? -1 : 1);
	centre = (struct point){ reach * from.y, -reach * from.x };
	first = atan2(from.y - centre.y, from.x - centre.x);
	turn = large ? 2 * M_PI - 2 * asin(half) : 2 * asin(half);
	steps = (int)ceil(turn / (2 * M_PI) * STEPS_PER_TURN);
	for (int step = 1; step < steps; step++) {
		const double angle = first + (clockwise ? turn : -turn) * step / steps;
		const struct point offset =
			rotate((struct point){ (centre.x + cos(angle)) * radii.x,
					       (centre.y + sin(angle)) * radii.y },
			       tilt);

		line_to(tracer, (struct point){ middle.x + offset.x, middle.y + offset.y });
	}
	line_to(tracer, end);
}

static void trace(struct tracer *tracer, char command, const double *numbers)
{
	const struct point origin = islower(command) ? tracer->at : (struct point){ 0, 0 };
	const char kind = (char)tolower(command);
	const double *pairs = kind == 'a' ? numbers + 5 : numbers;
	struct point points[3];

	for (size_t i = 0; i < (kind == 'a' ? 1 : COUNT_OF(points)); i++)
		points[i] = (struct point){ origin.x + pairs[2 * i], origin.y + pairs[2 * i + 1] };
	if (strchr("csqt", kind)) {
		curve_to(tracer, strchr("cs", kind) ? 3 : 2, strchr("st", kind), points);
		return;
	}
	tracer->degree = 0;
	if (kind == 'm' || kind == 'z') {
		tracer->at = tracer->start = kind == 'm' ? points[0] : tracer->start;
		tracer->open = false;
	} else if (kind == 'h') {
		line_to(tracer, (struct point){ points[0].x, tracer->at.y });
	} else if (kind == 'v') {
		line_to(tracer, (struct point){ tracer->at.x, origin.y + numbers[0] });
	} else if (kind == 'a') {
		arc_to(tracer, numbers, points[0]);
	} else {
		line_to(tracer, points[0]);
	}
}

/* An arc's flags are one digit each, and need no separator. */
static bool read_arguments(const char **data, char command, double numbers[ARGUMENTS_MAX])
{
	static const char commands[] = "zhvmltsqca", counts[] = { 0, 1, 1, 2, 2, 2, 4, 4, 6, 7 };
	const char *known = command ? strchr(commands, tolower(command)) : NULL;

	for (int i = 0; known && i < counts[known - commands]; i++) {
		const char *start = *data + strspn(*data, SEPARATORS);
		char *end;

		if (*known == 'a' && (i == 3 || i == 4) && (*start == '0' || *start == '1')) {
			numbers[i] = *start - '0';
			*data = start + 1;
			continue;
		}
		numbers[i] = strtod(start, &end);
		if (end == start || !(fabs(numbers[i]) <= NUMBER_MAX))
			return false;
		*data = end;
	}
	return known;
}

int svg_path_read(struct path *path, const char *data, struct problem *problem)
{
	struct tracer tracer = { .path = path };
	char command = 0;

	path->point_count = path->contour_count = 0;
	for (data += strspn(data, SEPARATORS); !strchr("\"'", *data);
	     data += strspn(data, SEPARATORS)) {
		double numbers[ARGUMENTS_MAX] = { 0 };

		if (isalpha((uint8_t)*data))
			command = *data++;
		if (!read_arguments(&data, command, numbers))
			return FAIL(problem, EINVAL, "a path is damaged before '%.16s'", data);
		trace(&tracer, command, numbers);
		/* Further numbers repeat the command, but those after a move draw lines. */
		if (tolower(command) == 'm')
			command = command == 'm' ? 'l' : 'L';
		else if (tolower(command) == 'z')
			command = 0;
	}
	if (tracer.overflowed)
		return FAIL(problem, ENOSPC, "a path may have at most %d points in %d contours",
			    PATH_POINTS_MAX, PATH_CONTOURS_MAX);
	return 0;
}
