/* SPDX-License-Identifier: MIT */
#include "backends/module9251/strokes.h"

enum {
	WIDTH = FRAME9251_WIDTH,
	HEIGHT = FRAME9251_HEIGHT,
	/* A shape takes 11 bytes and an answer; a point takes 2. */
	DOTS_WORTH_A_SHAPE = 7,
};

struct painter {
	const struct bitmap *wanted;
	struct bitmap shown;
	uint8_t shown_bits[WIDTH * HEIGHT / 8];
	bool dark; /* the colour being painted */
	struct stroke_sink sink;
};

struct stroke {
	int x0, y0, x1, y1;
	int gain; /* dots that it puts right */
};

static bool may_paint(const struct painter *painter, int x, int y)
{
	return bitmap_holds(painter->wanted, x, y) &&
	       bitmap_get(painter->wanted, x, y) == painter->dark;
}

static bool must_paint(const struct painter *painter, int x, int y)
{
	return may_paint(painter, x, y) && bitmap_get(&painter->shown, x, y) != painter->dark;
}

static int count_gain(const struct painter *painter, struct area area)
{
	int gain = 0;

	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++)
			gain += must_paint(painter, x, y);
	return gain;
}

/* Of the rectangles whose top edge holds this dot, the one that puts most dots right. */
static struct stroke best_rectangle(const struct painter *painter, int x, int y)
{
	struct stroke best = { 0 }, next = { 0, y, WIDTH - 1, y, 0 };

	for (; may_paint(painter, x, next.y1); next.y1++) {
		int left = x, right = x;

		while (left > next.x0 && may_paint(painter, left - 1, next.y1))
			left--;
		while (right < next.x1 && may_paint(painter, right + 1, next.y1))
			right++;
		next.gain -= count_gain(painter, (struct area){ next.x0, y, left, next.y1 });
		next.gain -=
			count_gain(painter, (struct area){ right + 1, y, next.x1 + 1, next.y1 });
		next.gain += count_gain(painter, area_between(left, next.y1, right, next.y1));
		next.x0 = left;
		next.x1 = right;
		if (next.gain > best.gain)
			best = next;
	}
	return best;
}

static struct stroke best_diagonal(const struct painter *painter, int x, int y)
{
	struct stroke best = { 0 };

	for (int step = -1; step <= 1; step += 2) {
		struct stroke next = { x, y, x, y, 0 };

		for (; may_paint(painter, next.x1, next.y1); next.x1 += step, next.y1++) {
			next.gain += must_paint(painter, next.x1, next.y1);
			if (next.gain > best.gain)
				best = next;
		}
	}
	return best;
}

static void send_stroke(struct painter *painter, enum code9251 code, struct stroke stroke)
{
	const uint8_t data[] = { stroke.x0, stroke.y0, stroke.x1, stroke.y1, painter->dark };

	painter->sink.send(painter->sink.context, code, (struct span){ data, sizeof(data) });
}

static void paint_rectangle(struct painter *painter, struct stroke stroke)
{
	struct area area = area_between(stroke.x0, stroke.y0, stroke.x1, stroke.y1);
	const uint8_t mode = painter->dark;

	if (area_contains(area, bitmap_area(&painter->shown)))
		painter->sink.send(painter->sink.context, CODE9251_SCREEN,
				   (struct span){ &mode, 1 });
	else
		send_stroke(painter, CODE9251_RECTANGLE, stroke);
	bitmap_fill(&painter->shown, area, painter->dark);
}

static void paint_shape_from(struct painter *painter, int x, int y)
{
	struct stroke rectangle = best_rectangle(painter, x, y),
		      line = best_diagonal(painter, x, y);

	if (rectangle.gain >= max_int(line.gain, DOTS_WORTH_A_SHAPE)) {
		paint_rectangle(painter, rectangle);
	} else if (line.gain >= DOTS_WORTH_A_SHAPE) {
		send_stroke(painter, CODE9251_LINE, line);
		for (int i = 0; y + i <= line.y1; i++)
			bitmap_set(&painter->shown, line.x1 > x ? x + i : x - i, y + i,
				   painter->dark);
	}
}

static void paint_points(struct painter *painter)
{
	uint8_t data[1 + 2 * FRAME9251_MAX_POINTS] = { !painter->dark };
	size_t size = 1;

	for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
		if (must_paint(painter, dot % WIDTH, dot / WIDTH)) {
			data[size++] = dot % WIDTH;
			data[size++] = dot / WIDTH;
		}
		if (size == sizeof(data) || (size > 1 && dot == WIDTH * HEIGHT - 1)) {
			painter->sink.send(painter->sink.context, CODE9251_POINTS,
					   (struct span){ data, size });
			size = 1;
		}
	}
}

static void paint_differences(struct painter *painter)
{
	for (int dark = 0; dark <= 1; dark++) {
		painter->dark = dark;
		for (int y = 0; y < HEIGHT; y++)
			for (int x = 0; x < WIDTH; x++)
				if (must_paint(painter, x, y))
					paint_shape_from(painter, x, y);
		paint_points(painter);
	}
}

static void painter_init(struct painter *painter, const struct bitmap *shown, unsigned int blend,
			 const struct bitmap *wanted, struct stroke_sink sink)
{
	*painter = (struct painter){ .wanted = wanted, .sink = sink };
	painter->shown = (struct bitmap){ WIDTH, HEIGHT, painter->shown_bits };
	bitmap_blit(&painter->shown, bitmap_area(shown), 0, 0, shown, blend);
}

enum wipe { WIPE_NOTHING, WIPE_LIGHT, WIPE_DARK, WIPE_COUNT };

static void paint(const struct bitmap *before, const struct bitmap *after, struct area changed,
		  enum wipe wipe, struct stroke_sink sink)
{
	struct painter painter;

	painter_init(&painter, before, BLEND_COPY, after, sink);
	painter.dark = wipe == WIPE_DARK;
	if (wipe != WIPE_NOTHING)
		paint_rectangle(&painter, (struct stroke){ changed.x0, changed.y0, changed.x1 - 1,
							   changed.y1 - 1, 0 });
	paint_differences(&painter);
}

static void add_up(void *total, enum code9251 code, struct span data)
{
	(void)code;
	*(size_t *)total += FRAME9251_OVERHEAD + data.size + 1;
}

void strokes_update(const struct bitmap *before, const struct bitmap *after,
		    struct stroke_sink sink)
{
	struct area changed = { 0 };
	enum wipe best = WIPE_NOTHING;
	size_t lowest = SIZE_MAX;

	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			if (bitmap_get(before, x, y) != bitmap_get(after, x, y))
				changed = area_union(changed, area_at(x, y, 1, 1));
	if (area_is_empty(changed))
		return;
	for (enum wipe wipe = WIPE_NOTHING; wipe < WIPE_COUNT; wipe++) {
		size_t bytes = 0;

		paint(before, after, changed, wipe, (struct stroke_sink){ add_up, &bytes });
		if (bytes < lowest) {
			lowest = bytes;
			best = wipe;
		}
	}
	paint(before, after, changed, best, sink);
}

void strokes_redraw(const struct bitmap *picture, struct stroke_sink sink)
{
	struct painter painter;

	painter_init(&painter, picture, BLEND_INVERT, picture, sink);
	paint_differences(&painter);
}
