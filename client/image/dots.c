/* SPDX-License-Identifier: MIT */
#include "client/image/dots.h"

enum {
	MAX_DITHER_GREY = 224,	/* a lighter grey dithers to too few dots to show a shape */
	MIN_CLEAR_PERCENT = 10, /* with less, it is a picture with rounded corners */
	SAME_COLOUR_RANGE = 32, /* greys that differ by no more than this */
};

/* `opacity` is the highest alpha in the picture. Other alphas are judged relative to it. */
struct stats {
	const struct raster *raster;
	int threshold, opacity;
	int clear, dark;
	int min_ink, max_ink; /* of the solid pixels, as if they were opaque */
};

enum pixel_class { PIXEL_CLEAR, PIXEL_SHADOW, PIXEL_LIGHT, PIXEL_DARK };

static int unpremultiplied_ink(struct pixel pixel)
{
	return pixel.ink * RASTER_OPAQUE / max_int(pixel.alpha, 1);
}

static bool is_solid(const struct stats *stats, struct pixel pixel)
{
	return 4 * pixel.alpha >= 3 * stats->opacity;
}

static enum pixel_class classify(const struct stats *stats, int x, int y)
{
	const struct raster *raster = stats->raster;
	struct pixel pixel;

	if (x < 0 || y < 0 || x >= raster->width || y >= raster->height)
		return PIXEL_CLEAR;
	pixel = *raster_at(raster, x, y);
	if (2 * pixel.alpha < stats->opacity)
		return PIXEL_CLEAR;
	if (RASTER_WHITE - unpremultiplied_ink(pixel) >= stats->threshold)
		return PIXEL_LIGHT;
	return is_solid(stats, pixel) ? PIXEL_DARK : PIXEL_SHADOW;
}

static struct stats measure(const struct raster *raster, int threshold)
{
	struct stats stats = { raster, threshold, .min_ink = RASTER_WHITE };
	const int count = raster->width * raster->height;

	for (int i = 0; i < count; i++)
		stats.opacity = max_int(stats.opacity, raster->pixels[i].alpha);
	for (int i = 0; i < count; i++) {
		const struct pixel pixel = raster->pixels[i];

		stats.clear += 2 * pixel.alpha < stats.opacity;
		stats.dark += RASTER_WHITE - pixel.ink < threshold;
		if (is_solid(&stats, pixel)) {
			stats.min_ink = min_int(stats.min_ink, unpremultiplied_ink(pixel));
			stats.max_ink = max_int(stats.max_ink, unpremultiplied_ink(pixel));
		}
	}
	return stats;
}

/* The edge of a light part. A pale fringe along a dark part is no such part. */
static bool is_light_edge(const struct stats *stats, int x, int y)
{
	bool is_edge = false;

	if (classify(stats, x, y) != PIXEL_LIGHT)
		return false;
	for (int side = 0; side < 4; side++) {
		const int step = side % 2 ? 1 : -1;
		enum pixel_class beside =
			classify(stats, x + step * (side < 2), y + step * (side >= 2));

		if (beside == PIXEL_DARK)
			return false;
		is_edge |= beside != PIXEL_LIGHT;
	}
	return is_edge;
}

/*
 * What is too light to leave dots on a clear background becomes a solid shape, if it has one
 * colour. Otherwise its darker half is inked. Light parts get an outline. `edges` is scratch
 * space.
 */
static void enhance_light_shape(struct raster *raster, int threshold, struct bitmap *edges)
{
	const struct stats stats = measure(raster, threshold);
	const int count = raster->width * raster->height;
	const int middle = (stats.min_ink + stats.max_ink) / 2;
	const bool outlined = 100 * stats.clear >= MIN_CLEAR_PERCENT * count;

	if (!stats.clear)
		return;
	for (int i = 0; i < count; i++)
		bitmap_set(edges, i % raster->width, i / raster->width,
			   outlined && is_light_edge(&stats, i % raster->width, i / raster->width));
	for (int i = 0; i < count; i++) {
		struct pixel *pixel = &raster->pixels[i];

		if (!stats.dark && stats.max_ink - stats.min_ink <= SAME_COLOUR_RANGE)
			pixel->ink = pixel->alpha * RASTER_WHITE / stats.opacity;
		else if (bitmap_get(edges, i % raster->width, i / raster->width) ||
			 (!stats.dark && is_solid(&stats, *pixel) &&
			  unpremultiplied_ink(*pixel) > middle))
			pixel->ink = RASTER_WHITE;
	}
}

/* Floyd and Steinberg's weights. */
static void diffuse_error(struct raster *raster, int x, int y, int error)
{
	static const struct {
		int right, down, sixteenths;
	} shares[] = { { 1, 0, 7 }, { -1, 1, 3 }, { 0, 1, 5 }, { 1, 1, 1 } };

	for (size_t i = 0; i < COUNT_OF(shares); i++) {
		int column = x + shares[i].right, row = y + shares[i].down;

		if (column >= 0 && column < raster->width && row < raster->height) {
			struct pixel *pixel = raster_at(raster, column, row);

			pixel->ink =
				min_int(max_int(pixel->ink + error * shares[i].sixteenths / 16, 0),
					RASTER_WHITE);
		}
	}
}

void raster_to_dots(struct raster *raster, int threshold, bool dither, struct bitmap *dots)
{
	enhance_light_shape(raster, dither ? max_int(threshold, MAX_DITHER_GREY) : threshold, dots);
	for (int y = 0; y < raster->height; y++) {
		for (int x = 0; x < raster->width; x++) {
			int ink = raster_at(raster, x, y)->ink;
			bool dark = RASTER_WHITE - ink < threshold;

			bitmap_set(dots, x, y, dark);
			if (dither)
				diffuse_error(raster, x, y, ink - (dark ? RASTER_WHITE : 0));
		}
	}
}
