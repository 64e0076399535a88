/* SPDX-License-Identifier: MIT */
#include "client/mkfont/svg.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include "client/mkfont/grid_fit.h"
#include "client/mkfont/svg_path.h"

enum { SUBPIXELS = 64, COORDINATE_MAX = 1 << 20 }; /* in FreeType's 26.6 numbers */

struct svg_renderer {
	FT_Library library;
	struct path path;
	FT_Vector points[PATH_POINTS_MAX];
	char tags[PATH_POINTS_MAX];
	short ends[PATH_CONTOURS_MAX];
	struct coverage coverage;
};

struct svg_renderer *svg_renderer_new(void)
{
	struct svg_renderer *renderer = malloc(sizeof(*renderer));

	if (!renderer || FT_Init_FreeType(&renderer->library)) {
		free(renderer);
		return NULL;
	}
	memset(renderer->tags, FT_CURVE_TAG_ON, sizeof(renderer->tags));
	return renderer;
}

void svg_renderer_free(struct svg_renderer *renderer)
{
	FT_Done_FreeType(renderer->library);
	free(renderer);
}

/* Where the value starts, for the element that starts at `tag`; or "". */
static const char *attribute(const char *tag, const char *name)
{
	const size_t length = strlen(name);
	const char *end = strchrnul(tag, '>');

	for (const char *at = strstr(tag, name); at && at < end; at = strstr(at + 1, name))
		if (at[-1] <= ' ' && at[length] == '=' && at[length + 1])
			return at + length + 2;
	return "";
}

static double number(const char *tag, const char *name)
{
	return strtod(attribute(tag, name), NULL);
}

/* Those that are missing are 0. */
static void read_numbers(const char *text, double *numbers, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		char *end;

		numbers[i] = strtod(text + strspn(text, ", "), &end);
		text = end;
	}
}

static void transform(struct path *path, const char *how)
{
	double m[6];

	if (!span_starts(span_of(how), "matrix("))
		return;
	read_numbers(strchr(how, '(') + 1, m, COUNT_OF(m));
	for (struct point *at = path->points; at < path->points + path->point_count; at++)
		*at = (struct point){ m[0] * at->x + m[2] * at->y + m[4],
				      m[1] * at->x + m[3] * at->y + m[5] };
}

static int read_rounded_box(struct path *path, struct point corner, struct point size,
			    double radius, struct problem *problem)
{
	const double r = fmin(radius, fmin(size.x, size.y) / 2);
	const double across = size.x - 2 * r, down = size.y - 2 * r;
	char data[512];

	snprintf(data, sizeof(data),
		 "M%g %g h%g a%g %g 0 0 1 %g %g v%g a%g %g 0 0 1 %g %g "
		 "h%g a%g %g 0 0 1 %g %g v%g a%g %g 0 0 1 %g %g",
		 corner.x + r, corner.y, across, r, r, r, r, down, r, r, -r, r, -across, r, r, -r,
		 -r, -down, r, r, r, -r);
	return svg_path_read(path, data, problem);
}

/* An element that is no shape gives an empty path. */
static int read_shape(struct path *path, const char *tag, struct problem *problem)
{
	if (span_starts(span_of(tag), "<circle")) {
		const double r = number(tag, "r");

		return read_rounded_box(
			path, (struct point){ number(tag, "cx") - r, number(tag, "cy") - r },
			(struct point){ 2 * r, 2 * r }, r, problem);
	}
	if (span_starts(span_of(tag), "<rect"))
		return read_rounded_box(
			path, (struct point){ number(tag, "x"), number(tag, "y") },
			(struct point){ number(tag, "width"), number(tag, "height") },
			number(tag, "rx"), problem);
	return svg_path_read(path, attribute(tag, "d"), problem);
}

struct view_box {
	struct point corner;
	double side;
};

static int read_view_box(const char *tag, struct view_box *view, struct problem *problem)
{
	double numbers[4];

	read_numbers(tag ? attribute(tag, "viewBox") : "", numbers, COUNT_OF(numbers));
	*view = (struct view_box){ { numbers[0], numbers[1] }, fmax(numbers[2], numbers[3]) };
	return view->side > 0 ? 0 : FAIL(problem, EINVAL, "not SVG with a viewBox");
}

static FT_Pos to_fixed(double samples)
{
	return lround(fmin(fmax(samples * SUBPIXELS, -COORDINATE_MAX), COORDINATE_MAX));
}

static void add_spans(int y, int count, const FT_Span *spans, void *state)
{
	struct coverage *coverage = state;
	uint8_t *row = coverage->samples + (size_t)y * coverage->side;

	for (const FT_Span *span = spans; span < spans + count; span++)
		for (int x = span->x; x < span->x + span->len; x++)
			row[x] = min_int(row[x] + span->coverage, UINT8_MAX);
}

/* Adds the renderer's path to its coverage. */
static void fill(struct svg_renderer *renderer, struct view_box view, bool even_odd)
{
	const struct path *path = &renderer->path;
	const int side = renderer->coverage.side;
	const double scale = side / view.side;
	FT_Outline outline = { .n_contours = (short)path->contour_count,
			       .n_points = (short)path->point_count,
			       .points = renderer->points,
			       .tags = (void *)renderer->tags,
			       .contours = (void *)renderer->ends,
			       .flags = even_odd ? FT_OUTLINE_EVEN_ODD_FILL : 0 };
	FT_Raster_Params how = {
		.flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP,
		.gray_spans = add_spans,
		.user = &renderer->coverage,
		.clip_box = { 0, 0, side, side },
	};

	for (int i = 0; i < path->point_count; i++)
		renderer->points[i] =
			(FT_Vector){ to_fixed((path->points[i].x - view.corner.x) * scale),
				     to_fixed((path->points[i].y - view.corner.y) * scale) };
	for (int i = 0; i < path->contour_count; i++)
		renderer->ends[i] = (short)path->ends[i];
	if (path->contour_count)
		FT_Outline_Render(renderer->library, &outline, &how);
}

int svg_render(struct svg_renderer *renderer, const char *text, struct bitmap *dots,
	       struct problem *problem)
{
	const char *tag = strstr(text, "<svg");
	struct view_box view;
	int error = read_view_box(tag, &view, problem);

	coverage_clear(&renderer->coverage, dots->width);
	while (!error && (tag = strchr(tag + 1, '<'))) {
		error = read_shape(&renderer->path, tag, problem);
		if (error)
			break;
		transform(&renderer->path, attribute(tag, "transform"));
		fill(renderer, view, span_starts(span_of(attribute(tag, "fill-rule")), "evenodd"));
	}
	if (!error)
		grid_fit(&renderer->coverage, dots);
	return error;
}
