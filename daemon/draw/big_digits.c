/* SPDX-License-Identifier: MIT */
#include "daemon/draw/big_digits.h"

#include "protocol/common/utf8.h"

enum { STROKE = 3, DIGIT_COLUMNS = 3, LONGEST_UNIT = 5 };

static int crossbar_thickness(int rows)
{
	return rows > 2 ? STROKE : STROKE - 1;
}

/*
 * Seven segments, and an eighth for the 1. On a character panel the uprights fill whole rows, and
 * crossbars stop short of cells where they would make another shape.
 */
static struct big_digit segments_of(int digit, int rows, bool graphic)
{
	static const char *const lit[] = { "abcdef", "h",      "abdeg", "abcdg",   "bcfg",
					   "acdfg",  "acdefg", "abc",	"abcdefg", "abcdfg" };
	const int left = 2, right = 2 * CELL_WIDTH + graphic, height = rows * CELL_HEIGHT;
	const int bar = crossbar_thickness(rows), bar_end = graphic ? right + STROKE : right;
	const int upper_end = graphic ? (height + bar) / 2 : rows / 2 * CELL_HEIGHT;
	const int lower_start = graphic ? upper_end - bar : upper_end;
	const struct area segments[] = {
		{ left, 0, bar_end, bar },
		{ right, 0, right + STROKE, upper_end },
		{ right, lower_start, right + STROKE, height },
		{ left, height - bar, bar_end, height },
		{ left, lower_start, left + STROKE, height },
		{ left, 0, left + STROKE, upper_end },
		{ graphic ? left : CELL_WIDTH, upper_end - bar, bar_end, upper_end },
		area_at(CELL_WIDTH + left, 0, STROKE, height),
	};
	struct big_digit big = { .columns = DIGIT_COLUMNS };

	for (const char *segment = lit[digit]; *segment; segment++)
		big.strokes[big.count++] = segments[*segment - 'a'];
	return big;
}

/* On a character panel each dot is the left end of a bottom crossbar, and a minus is its middle. */
struct big_digit big_digit(int32_t character, int rows, bool graphic)
{
	const int height = rows * CELL_HEIGHT, left = graphic ? 1 : 2,
		  bar = crossbar_thickness(rows);
	const int middle = rows / 2 * CELL_HEIGHT - bar;
	const int upper = graphic ? height / 3 - 1 : middle;
	const int lower = graphic ? height - upper - bar : upper + CELL_HEIGHT;

	if (character >= '0' && character <= '9')
		return segments_of(character - '0', rows, graphic);
	if (character == ':')
		return (struct big_digit){ 1,
					   2,
					   { area_at(left, upper, STROKE, bar),
					     area_at(left, lower, STROKE, bar) } };
	if (character == '.')
		return (struct big_digit){ 1, 1, { area_at(left, height - bar, STROKE, bar) } };
	if (character == '-' || character == U'−')
		return (struct big_digit){ 1, 1, { area_at(0, middle, CELL_WIDTH, bar) } };
	return (struct big_digit){ 0 };
}

/* A text such as "$4.50" or "-21.5 °C", in its parts. */
struct reading {
	struct span sign, number, unit;
	int columns; /* of the number, where a comma or a space takes an ordinary cell */
};

static bool is_digit(int32_t character)
{
	return character >= '0' && character <= '9';
}

/* The number runs to the last digit, and has at most one other character before it. */
static bool split_reading(struct span text, struct reading *reading)
{
	struct span rest = text;
	size_t end = text.size;
	int unit = 0;

	while (end && !is_digit(text.data[end - 1]))
		end--;
	if (!end || memchr(text.data, '\n', text.size))
		return false;
	if (big_digit((int32_t)utf8_take(&rest), 2, false).columns)
		rest = text;
	*reading = (struct reading){ .sign = { text.data, text.size - rest.size },
				     .number = { rest.data, end - (text.size - rest.size) },
				     .unit = span_trim(span_after(text, end)) };
	for (rest = reading->number; rest.size;) {
		const int32_t character = (int32_t)utf8_take(&rest);
		const int columns = big_digit(character, 2, false).columns;

		if (!columns && character != ',' && character != ' ')
			return false;
		reading->columns += max_int(columns, 1);
	}
	for (rest = reading->unit; rest.size; unit++)
		utf8_take(&rest);
	return unit <= LONGEST_UNIT;
}

static void draw_number(struct bitmap *bitmap, struct area place, struct pen pen,
			struct span number)
{
	for (int x = place.x0; number.size;) {
		const int32_t character = (int32_t)utf8_take(&number);
		const struct big_digit big =
			big_digit(character, (place.y1 - place.y0) / CELL_HEIGHT, false);

		for (int i = 0; i < big.count; i++)
			bitmap_fill(bitmap, area_move(big.strokes[i], x, place.y0), true);
		if (character == ',')
			text_line(bitmap, place, x, place.y1 - CELL_HEIGHT, pen, span_of(","));
		x += max_int(big.columns, 1) * CELL_WIDTH;
	}
}

/* The digits are never inverse, since the blank around them would then take custom glyphs too. */
bool big_digits_box(struct bitmap *bitmap, struct area box, struct pen pen, struct layout layout,
		    struct span text)
{
	const int free_rows = (box.y1 - box.y0) / CELL_HEIGHT, rows = free_rows < 4 ? 2 : 4;
	struct reading reading;
	struct area place;
	int sign, spare;

	if (free_rows < rows || !split_reading(span_trim(text), &reading))
		return false;
	pen.inverse = false;
	sign = text_width(pen, reading.sign);
	spare = box.x1 - box.x0 - sign - reading.columns * CELL_WIDTH -
		text_width(pen, reading.unit);
	if (spare < 0)
		return false;
	place = area_at(box.x0 + sign +
				spare / CELL_WIDTH * (int)layout.align / ALIGN_END * CELL_WIDTH,
			box.y0 + (free_rows - rows) * (int)(layout.valign % ALIGN_TAIL) /
					 ALIGN_END * CELL_HEIGHT,
			reading.columns * CELL_WIDTH, rows * CELL_HEIGHT);
	bitmap_fill(bitmap, box, false);
	text_line(bitmap, box, place.x0 - sign, place.y1 - CELL_HEIGHT, pen, reading.sign);
	draw_number(bitmap, place, pen, reading.number);
	text_line(bitmap, box, place.x1,
		  span_starts(reading.unit, "°") ? place.y0 : place.y1 - CELL_HEIGHT, pen,
		  reading.unit);
	return true;
}
