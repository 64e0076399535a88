/* SPDX-License-Identifier: MIT */
#include "backends/module9251/text.h"

enum {
	SMALL_WIDTH = 6,
	SMALL_HEIGHT = 8,
	NARROW_WIDTH = 8,
	LARGE_SIDE = 16,
	HEAD_SIZE = 3, /* x, y and the mode */
	FRAME_COST = FRAME9251_OVERHEAD + HEAD_SIZE,
};

/* Returns 0 where GB2312 lacks the character, or iconv lacks GB2312. */
static uint16_t chinese_code(struct text_encoder *encoder, uint16_t unicode)
{
	uint8_t from[] = { unicode >> 8, unicode & 0xff }, to[2] = { 0 };
	char *input = (char *)from, *output = (char *)to;
	size_t unread = sizeof(from), room = sizeof(to);

	if (!encoder->tried) {
		encoder->gb2312 = iconv_open("GB2312", "UCS-2BE");
		encoder->open = (intptr_t)encoder->gb2312 != -1;
		encoder->tried = true;
	}
	if (!encoder->open || iconv(encoder->gb2312, &input, &unread, &output, &room) != 0 || room)
		return 0;
	return to[0] << 8 | to[1];
}

static bool has_size(const struct letter *letter, int width, int height)
{
	return letter->width == width && letter->height == height;
}

static uint16_t module_code(struct text_encoder *encoder, const struct letter *letter)
{
	if (has_size(letter, LARGE_SIDE, LARGE_SIDE))
		return chinese_code(encoder, letter->code);
	if (!has_size(letter, SMALL_WIDTH, SMALL_HEIGHT) &&
	    !has_size(letter, NARROW_WIDTH, LARGE_SIDE))
		return 0;
	return letter->code >= ' ' && letter->code <= '~' ? letter->code : 0;
}

void text_encode(struct text_encoder *encoder, const struct frame *frame, struct letters *encoded)
{
	const struct area screen = area_at(0, 0, FRAME9251_WIDTH, FRAME9251_HEIGHT);

	encoded->count = 0;
	for (int i = 0; frame->letters && i < frame->letters->count; i++) {
		struct letter letter = frame->letters->list[i];
		struct area cell =
			area_at(letter.x + frame->look.shift_x, letter.y + frame->look.shift_y,
				letter.width, letter.height);

		letter.x = cell.x0;
		letter.y = cell.y0;
		letter.code = module_code(encoder, &letter);
		if (letter.code && area_contains(screen, cell))
			encoded->list[encoded->count++] = letter;
	}
}

void text_encoder_close(struct text_encoder *encoder)
{
	if (encoder->open)
		iconv_close(encoder->gb2312);
}

static bool follows(const struct letter *next, const struct letter *letter)
{
	return next->x == letter->x + letter->width && next->y == letter->y &&
	       next->height == letter->height && next->inverse == letter->inverse;
}

/* Returns the last letter of the frame that starts with `first`. The module's wrapping is unknown.
 */
static int end_of_run(const struct letters *encoded, const bool *dirty, int first)
{
	int last = first, gap = 0;

	for (int i = first + 1; i < encoded->count && gap <= FRAME_COST; i++) {
		if (!follows(&encoded->list[i], &encoded->list[i - 1]))
			break;
		gap = dirty[i] ? 0 : gap + 1 + (encoded->list[i].code > 0xff);
		last = dirty[i] ? i : last;
	}
	return last;
}

static void send_run(struct command_sink *sink, const struct letter *first,
		     const struct letter *last)
{
	uint8_t data[HEAD_SIZE + FRAME9251_WIDTH / SMALL_WIDTH] = { first->x, first->y,
								    first->inverse };
	size_t size = HEAD_SIZE;

	for (const struct letter *letter = first; letter <= last; letter++) {
		if (letter->code > 0xff)
			data[size++] = letter->code >> 8;
		data[size++] = letter->code & 0xff;
	}
	command_sink_send(sink, first->height == SMALL_HEIGHT ? CODE9251_SMALL_TEXT : CODE9251_TEXT,
			  (struct span){ data, size });
}

void text_send(struct command_sink *sink, const struct letters *encoded, const bool *dirty)
{
	for (int first = 0, last; first < encoded->count; first = last + 1) {
		last = dirty[first] ? end_of_run(encoded, dirty, first) : first;
		if (dirty[first])
			send_run(sink, &encoded->list[first], &encoded->list[last]);
	}
}
