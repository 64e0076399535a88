/* SPDX-License-Identifier: MIT */
/*
 * Icons are drawn with their edges on whole or half units. So each is sampled twice a dot each way,
 * and is moved by half a dot where that leaves less grey. A threshold alone would then still double
 * or drop each thin line that straddles two dots, so such a line goes to the darker of them.
 */
#include "client/mkfont/grid_fit.h"

#include <stdlib.h>

enum {
	FULL = 4 * UINT8_MAX,
	DARK = FULL * 47 / 100,	      /* a dot above this is set */
	THIN_LINE = FULL * 75 / 100,  /* the least ink across a line that must not be lost */
	WIDE_LINE = FULL * 140 / 100, /* the most that is still one dot wide */
	HALVED = FULL * 42 / 100,     /* one half of a dot has so much more ink than the other */
	EMPTY = FULL * 15 / 100,
	SAME = FULL * 3 / 100,
	MARGIN = 2,
	GREY_SIDE = FONT_MAX_SIDE + 2 * MARGIN,
};

/* The ink in each dot, up to FULL, within a blank margin. */
struct grey {
	short dots[GREY_SIDE * GREY_SIDE];
};

static int place_of(int x, int y)
{
	return (y + MARGIN) * GREY_SIDE + x + MARGIN;
}

void coverage_clear(struct coverage *coverage, int dots)
{
	coverage->side = dots * 2;
	memset(coverage->samples, 0, (size_t)coverage->side * coverage->side);
}

/* Moves it up and left by that many samples. Gives how blurred it is; ink that is lost counts. */
static int64_t reduce(const struct coverage *coverage, int left, int up, struct grey *grey)
{
	const int side = coverage->side / 2;
	int64_t blur = 0;

	memset(grey->dots, 0, place_of(-MARGIN, side + MARGIN) * sizeof(*grey->dots));
	for (int y = 0; y < coverage->side; y++) {
		const uint8_t *samples = coverage->samples + (size_t)y * coverage->side;
		short *row = grey->dots + place_of(0, (y + 2 - up) / 2 - 1) - 1;

		for (int x = 0; x < coverage->side; x++)
			row[(x + 2 - left) / 2] += samples[x];
	}
	for (int y = -1; y < side; y++) {
		const short *row = grey->dots + place_of(0, y);

		for (int x = -1; x < side; x++)
			blur += (int64_t)row[x] * (x < 0 || y < 0 ? FULL : FULL - row[x]);
	}
	return blur;
}

enum verdict { NO_LINE, ON_LINE, BESIDE_LINE };

/* Looks across the dot for a line of ink, or with `gap` of no ink, that lies on two dots. */
static enum verdict find_line(const short *dot, ptrdiff_t step, bool gap)
{
	int ink[5];

	for (int i = 0; i < 5; i++)
		ink[i] = gap ? FULL - dot[(i - 2) * step] : dot[(i - 2) * step];
	for (int first = 1; first <= 2; first++) {
		const int sum = ink[first] + ink[first + 1];

		if (sum >= THIN_LINE && sum <= WIDE_LINE && ink[first - 1] <= EMPTY &&
		    ink[first + 2] <= EMPTY)
			return (ink[first] + SAME >= ink[first + 1]) == (first == 2) ? ON_LINE
										     : BESIDE_LINE;
	}
	return NO_LINE;
}

static int sample_at(const struct coverage *coverage, int x, int y)
{
	return x < coverage->side && y < coverage->side ? coverage->samples[y * coverage->side + x]
							: 0;
}

/* The dot's first sample is at (x, y). */
static bool is_set(const short *dot, const struct coverage *coverage, int x, int y)
{
	int lean_right, lean_down;

	if (*dot <= EMPTY || *dot >= FULL - EMPTY)
		return *dot > EMPTY;
	for (int gap = 0; gap <= 1; gap++) {
		const enum verdict across = find_line(dot, 1, gap),
				   down = find_line(dot, GREY_SIDE, gap);

		if (across == ON_LINE || down == ON_LINE)
			return !gap;
		if (across == BESIDE_LINE || down == BESIDE_LINE)
			return gap;
	}
	/* A straight edge through its middle moves up or left, so that shapes keep their size. */
	lean_right = 2 * (sample_at(coverage, x + 1, y) + sample_at(coverage, x + 1, y + 1)) - *dot;
	lean_down = 2 * (sample_at(coverage, x, y + 1) + sample_at(coverage, x + 1, y + 1)) - *dot;
	if (abs(abs(lean_right) - abs(lean_down)) >= HALVED)
		return lean_right + lean_down > 0;
	return *dot > DARK;
}

void grid_fit(const struct coverage *coverage, struct bitmap *dots)
{
	struct grey grey;
	int64_t least = INT64_MAX;
	int best = 0;

	for (int move = 0; move < 4; move++) {
		const int64_t blur = reduce(coverage, move % 2, move / 2, &grey);

		/* A move costs symmetry, so it must be worth it. */
		if (blur < least - least / 10) {
			least = blur;
			best = move;
		}
	}
	reduce(coverage, best % 2, best / 2, &grey);
	for (int y = 0; y < dots->height; y++)
		for (int x = 0; x < dots->width; x++)
			bitmap_set(dots, x, y,
				   is_set(grey.dots + place_of(x, y), coverage, 2 * x + best % 2,
					  2 * y + best / 2));
}
