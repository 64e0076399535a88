/* SPDX-License-Identifier: MIT */
#include "backends/module9251/paint.h"

enum {
	WIDTH = FRAME9251_WIDTH,
	HEIGHT = FRAME9251_HEIGHT,
	/* A shape takes 11 bytes and an answer; a point takes 2. */
	MIN_DOTS_PER_SHAPE = 7,
};

struct painter {
	struct paint_job *job;
	bool dark; /* the colour being painted */
	struct command_sink *sink;
	size_t limit;
};

struct primitive {
	int x0, y0, x1, y1;
	int gain; /* damaged dots that it repairs */
};

static bool may_paint(const struct painter *painter, int x, int y)
{
	const struct paint_job *job = painter->job;

	return x >= 0 && x < WIDTH && y < HEIGHT && !dots_get(&job->keep, x, y) &&
	       (dots_get(&job->target, x, y) == painter->dark || dots_get(&job->dont_care, x, y));
}

static bool must_paint(const struct painter *painter, int x, int y)
{
	return dots_get(&painter->job->damage, x, y) &&
	       dots_get(&painter->job->target, x, y) == painter->dark;
}

static int count_gain(const struct painter *painter, struct area area)
{
	int gain = 0;

	for (int y = area.y0; y < area.y1; y++)
		for (int x = area.x0; x < area.x1; x++)
			gain += must_paint(painter, x, y);
	return gain;
}

/* Of the rectangles whose top edge holds this dot, the one that repairs the most damage. */
static struct primitive best_rectangle(const struct painter *painter, int x, int y)
{
	struct primitive best = { 0 }, next = { 0, y, WIDTH - 1, y, 0 };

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

static struct primitive best_diagonal(const struct painter *painter, int x, int y)
{
	struct primitive best = { 0 };

	for (int step = -1; step <= 1; step += 2) {
		struct primitive next = { x, y, x, y, 0 };

		for (; may_paint(painter, next.x1, next.y1); next.x1 += step, next.y1++) {
			next.gain += must_paint(painter, next.x1, next.y1);
			if (next.gain > best.gain)
				best = next;
		}
	}
	return best;
}

void command_sink_send(struct command_sink *sink, enum code9251 code, struct span data)
{
	sink->bytes += FRAME9251_OVERHEAD + data.size + 1;
	if (sink->send)
		sink->send(sink->context, code, data);
}

void paint_rectangle(struct command_sink *sink, struct area area, bool dark)
{
	const uint8_t data[] = { area.x0, area.y0, area.x1 - 1, area.y1 - 1, dark }, mode = dark;

	if (area_contains(area, area_at(0, 0, WIDTH, HEIGHT)))
		command_sink_send(sink, CODE9251_SCREEN, (struct span){ &mode, 1 });
	else
		command_sink_send(sink, CODE9251_RECTANGLE, (struct span){ data, sizeof(data) });
}

static bool is_within_limit(const struct painter *painter)
{
	return painter->sink->bytes < painter->limit;
}

static void clear_damage(struct painter *painter, int x, int y)
{
	struct bitmap damage;

	bitmap_set(dots_view(&painter->job->damage, &damage), x, y, false);
}

static void paint_diagonal(struct painter *painter, struct primitive line)
{
	const uint8_t data[] = { line.x0, line.y0, line.x1, line.y1, painter->dark };

	command_sink_send(painter->sink, CODE9251_LINE, (struct span){ data, sizeof(data) });
	for (int i = 0; line.y0 + i <= line.y1; i++)
		clear_damage(painter, line.x1 > line.x0 ? line.x0 + i : line.x0 - i, line.y0 + i);
}

static void paint_shape_from(struct painter *painter, int x, int y)
{
	struct primitive box = best_rectangle(painter, x, y), line = best_diagonal(painter, x, y);
	struct area area = area_between(box.x0, box.y0, box.x1, box.y1);

	if (box.gain >= max_int(line.gain, MIN_DOTS_PER_SHAPE)) {
		paint_rectangle(painter->sink, area, painter->dark);
		dots_fill(&painter->job->damage, area, false);
	} else if (line.gain >= MIN_DOTS_PER_SHAPE) {
		paint_diagonal(painter, line);
	}
}

static void paint_points(struct painter *painter)
{
	uint8_t data[1 + 2 * FRAME9251_MAX_POINTS] = { !painter->dark };
	size_t size = 1;

	for (int dot = 0; dot < WIDTH * HEIGHT && is_within_limit(painter); dot++) {
		bool last = dot == WIDTH * HEIGHT - 1;

		if (must_paint(painter, dot % WIDTH, dot / WIDTH)) {
			data[size++] = dot % WIDTH;
			data[size++] = dot / WIDTH;
			clear_damage(painter, dot % WIDTH, dot / WIDTH);
		}
		if (size > 1 && (last || size == sizeof(data) ||
				 size >= painter->limit - painter->sink->bytes)) {
			command_sink_send(painter->sink, CODE9251_POINTS,
					  (struct span){ data, size });
			size = 1;
		}
	}
}

void paint_damage(struct command_sink *sink, struct paint_job *job, size_t limit)
{
	for (int dark = 0; dark <= 1; dark++) {
		struct painter painter = { job, dark, sink, limit };

		for (int dot = 0; dot < WIDTH * HEIGHT && is_within_limit(&painter); dot++)
			if (must_paint(&painter, dot % WIDTH, dot / WIDTH))
				paint_shape_from(&painter, dot % WIDTH, dot / WIDTH);
		paint_points(&painter);
	}
}
