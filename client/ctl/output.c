/* SPDX-License-Identifier: MIT */
#include "client/ctl/output.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "protocol/common/utf8.h"

#define GLASS_COLOURS "\033[38;5;16;48;5;151m"
#define PLAIN_COLOURS "\033[0m"

void output_scalar(const struct lcdmux_value *value, char *text, size_t size)
{
	switch (lcdmux_value_type(value)) {
	case LCDMUX_TYPE_BOOLEAN:
		snprintf(text, size, "%s", lcdmux_value_boolean(value) ? "yes" : "no");
		break;
	case LCDMUX_TYPE_INTEGER:
	case LCDMUX_TYPE_REAL:
		snprintf(text, size, "%.15g", lcdmux_value_real(value));
		break;
	case LCDMUX_TYPE_STRING:
		snprintf(text, size, "%s", lcdmux_value_string(value));
		utf8_sanitize(text);
		break;
	default:
		snprintf(text, size, "-");
	}
}

/* The fonts have a command of their own. */
void output_map(const struct lcdmux_value *map, int indent)
{
	for (size_t i = 0; i < lcdmux_value_size(map); i++) {
		const struct lcdmux_value *value = lcdmux_value_at(map, i);
		struct problem key, text;

		if (!lcdmux_value_key(map, i) || strcmp(lcdmux_value_key(map, i), "fonts") == 0)
			continue;
		problem_describe(&key, "%s:", lcdmux_value_key(map, i));
		output_scalar(value, text.text, sizeof(text.text));
		if (lcdmux_value_type(value) == LCDMUX_TYPE_MAP) {
			printf("%*s%s\n", indent, "", key.text);
			output_map(value, indent + 2);
		} else {
			printf("%*s%-*s %s\n", indent, "", 22 - indent, key.text, text.text);
		}
	}
}

void output_table(const struct lcdmux_value *rows, const struct column *columns,
		  const char *last_title, void (*finish)(const struct lcdmux_value *row))
{
	for (int i = 0; columns[i].key; i++)
		printf("%s%*s", i ? " " : "", columns[i].width, columns[i].title);
	puts(last_title);
	for (size_t row = 0; row < lcdmux_value_size(rows); row++) {
		for (int i = 0; columns[i].key; i++) {
			char text[64];

			output_scalar(lcdmux_value_get(lcdmux_value_at(rows, row), columns[i].key),
				      text, sizeof(text));
			printf("%s%*s", i ? " " : "", columns[i].width, text);
		}
		finish(lcdmux_value_at(rows, row));
		putchar('\n');
	}
}

enum { BRAILLE_WIDTH = 2, BRAILLE_HEIGHT = 4 };

/* A picture of which each square of `step` by `step` dots counts as one. */
struct shrunk {
	const struct bitmap *dots;
	int step;
	bool background;
};

static bool is_mostly_dark(const struct bitmap *dots)
{
	int dark = 0;

	for (size_t i = 0; i < bitmap_size(dots); i++)
		dark += __builtin_popcount(dots->bits[i]);
	return 2 * dark > dots->width * dots->height;
}

/* A square stands out if it has the dots for a line across it, so that thin strokes survive. */
static bool shrunk_get(const struct shrunk *picture, int x, int y)
{
	const int step = picture->step;
	const struct area square =
		area_intersect(area_at(x * step, y * step, step, step), bitmap_area(picture->dots));
	int count = 0;

	if (area_is_empty(square))
		return false;
	for (y = square.y0; y < square.y1; y++)
		for (x = square.x0; x < square.x1; x++)
			count += bitmap_get(picture->dots, x, y) != picture->background;
	return picture->background !=
	       (count >= min_int(square.x1 - square.x0, square.y1 - square.y0));
}

static void put_blocks(const struct shrunk *picture, int x, int y)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[bitmap_get(picture->dots, x, y) | bitmap_get(picture->dots, x, y + 1) << 1],
	      stdout);
}

/* U+2800 and a bit for each of 2x4 dots. */
static void put_braille(const struct shrunk *picture, int x, int y)
{
	static const uint8_t bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 }
	};
	int pattern = 0;

	for (int dot = 0; dot < 8; dot++)
		if (shrunk_get(picture, x + dot % 2, y + dot / 2))
			pattern |= bits[dot / 2][dot % 2];
	printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

/* The least by which so many dots must be divided to fit the room. */
static int step_for(int dots, int room)
{
	return room > 0 ? (dots + room - 1) / room : 1;
}

int output_picture(const struct bitmap *dots, bool to_be_drawn_over)
{
	struct winsize window = { 0 };
	const bool terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0;
	const bool narrow = window.ws_col &&
			    (window.ws_col < dots->width || window.ws_row * 2 <= dots->height + 1);
	const bool coloured = terminal && !getenv("NO_COLOR");
	/* The cursor takes the line below. */
	const int room = to_be_drawn_over ? (window.ws_row - 1) * BRAILLE_HEIGHT : 0;
	const int step = narrow ? max_int(step_for(dots->width, window.ws_col * BRAILLE_WIDTH),
					  step_for(dots->height, room))
				: 1;
	const struct shrunk picture = { dots, step, is_mostly_dark(dots) };
	const int across = narrow ? BRAILLE_WIDTH : 1;
	int lines = 0;

	for (int y = 0; y * step < dots->height; y += 2 * across, lines++) {
		fputs(coloured ? GLASS_COLOURS : "", stdout);
		for (int x = 0; x * step < dots->width; x += across)
			(narrow ? put_braille : put_blocks)(&picture, x, y);
		puts(coloured ? PLAIN_COLOURS : "");
	}
	return lines;
}

int output_flush(struct problem *problem)
{
	return fflush(stdout) || ferror(stdout)
		       ? problem_system(problem, last_error(), "standard output")
		       : 0;
}
