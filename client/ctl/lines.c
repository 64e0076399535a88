/* SPDX-License-Identifier: MIT */
#include "client/ctl/lines.h"

#include "client/ctl/stream.h"
#include "protocol/common/utf8.h"

enum { ESCAPE = 0x1b, DELETE = 0x7f, BYTE_ORDER_MARK = 0xfeff, LAST_CONTROL = 0x9f };

static void shorten(struct input_line *line, size_t size)
{
	line->size = size;
	line->text[size] = '\0';
	line->cut = false;
}

static void parse_escape(struct lines *lines, int32_t code)
{
	if (lines->escape == ESCAPE_STRING) {
		if (code == '\a')
			lines->escape = ESCAPE_NONE;
	} else if (lines->escape == ESCAPE_START && code == '[') {
		lines->escape = ESCAPE_CONTROL;
	} else if (lines->escape == ESCAPE_START && code > 0 && code < DELETE &&
		   strchr("]PX^_", code)) {
		lines->escape = ESCAPE_STRING;
	} else if (code >= (lines->escape == ESCAPE_CONTROL ? '@' : '0')) {
		/* Progress meters also erase the row with K, and go back to its start with G. */
		if (lines->escape == ESCAPE_CONTROL && lines->sink.unit == UNIT_ROW) {
			lines->after_cr |= code == 'G';
			if (code == 'K' && lines->after_cr)
				shorten(&lines->line, 0);
		}
		lines->escape = ESCAPE_NONE;
	}
}

static void write_character(struct lines *lines, struct span character)
{
	struct input_line *line = &lines->line;

	lines->overwritten |= lines->after_cr && line->size;
	if (lines->after_cr)
		shorten(line, 0);
	lines->after_cr = false;
	line->cut |= line->size + character.size > LINES_MAX_SIZE;
	if (!line->cut) {
		memcpy(line->text + line->size, character.data, character.size);
		shorten(line, line->size + character.size);
	}
}

static void erase_character(struct input_line *line)
{
	if (line->size)
		shorten(line,
			utf8_valid_length((struct span){ (uint8_t *)line->text, line->size - 1 }));
}

static int end_line(struct lines *lines)
{
	int error = 0;

	lines->line.number = lines->lines_ended + 1;
	if (lines->line.size || lines->sink.unit == UNIT_ROW)
		error = lines->sink.line(lines->sink.state, &lines->line);
	shorten(&lines->line, 0);
	return error;
}

static int take_line_end(struct lines *lines, int32_t code)
{
	bool ends = code == '\n' || lines->sink.unit != UNIT_ROW;
	int error = ends ? end_line(lines) : 0;

	lines->lines_ended += ends && !(lines->after_cr && lines->sink.unit != UNIT_ROW);
	lines->after_cr = code == '\r';
	lines->escape = ESCAPE_NONE;
	return error;
}

static int take_character(struct lines *lines, struct span *text)
{
	const uint8_t *start = text->data;
	int32_t code = utf8_take(text);
	bool is_space = code == ' ' || code == '\t';

	if (code == '\n' || code == '\r')
		return take_line_end(lines, code);
	if (code == ESCAPE)
		lines->escape = ESCAPE_START;
	else if (lines->escape)
		parse_escape(lines, code);
	else if (lines->sink.unit == UNIT_WORD && (is_space || code == '\b'))
		return end_line(lines);
	else if (code == '\t')
		write_character(lines, span_of(" "));
	else if (code == '\b')
		erase_character(&lines->line);
	else if (code >= ' ' && (code < DELETE || code > LAST_CONTROL) && code != BYTE_ORDER_MARK)
		write_character(lines, (struct span){ start, text->data - start });
	return 0;
}

int lines_feed(struct lines *lines, struct span *bytes, bool ended)
{
	struct buffer utf8 = { .limit = (bytes->size + 1) * DECODER_GROWTH };
	int error = decoder_take(&lines->decoder, bytes, ended, &utf8, &lines->context->problem);
	struct span text = buffer_span(&utf8);
	bool changed = text.size;

	/* Numbers read alike in every encoding that could be mistaken for UTF-8. */
	if (lines->sink.unit != UNIT_WORD)
		decoder_warn(&lines->decoder, lines->context, "standard input", text);
	while (text.size && !error)
		error = take_character(lines, &text);
	if (ended && lines->sink.unit == UNIT_ROW && lines->after_cr && lines->overwritten &&
	    !lines->lines_ended)
		context_warn(lines->context,
			     "standard input had no newline, so each CR replaced the line, as on a "
			     "terminal; if they are line ends, pass it through tr '\\r' '\\n'");
	/* The last line may lack its newline. */
	if (!error && ended && lines->line.size) {
		error = end_line(lines);
		changed = true;
	}
	if (!error && changed && lines->sink.flush)
		error = lines->sink.flush(lines->sink.state, &lines->line);
	buffer_release(&utf8);
	return error;
}

static int take_bytes(void *lines, struct span *bytes, bool ended)
{
	return lines_feed(lines, bytes, ended);
}

int lines_follow(struct link *link, struct line_sink sink)
{
	struct lines lines = { .context = link->context,
			       .sink = sink,
			       .decoder.encoding = link->context->encoding };
	int error = stream_follow(link, "-", (struct stream_sink){ take_bytes, &lines });

	decoder_close(&lines.decoder);
	return error;
}
