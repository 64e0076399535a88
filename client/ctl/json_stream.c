/* SPDX-License-Identifier: MIT */
#include "client/ctl/json_stream.h"

#include <math.h>
#include <stdlib.h>

#include "protocol/common/problem.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static json_t *parse(const struct json_stream *stream, size_t from, json_error_t *error)
{
	return json_loadb((const char *)stream->text.data + from, stream->text.size - from,
			  JSON_DECODE_INT_AS_REAL, error);
}

static unsigned long line_at(const struct json_stream *stream, size_t offset)
{
	unsigned long line = stream->first_line;

	for (size_t i = 0; i < offset; i++)
		line += stream->text.data[i] == '\n';
	return line;
}

static int deliver(struct json_stream *stream, json_t *json, unsigned long line)
{
	int error = 0;

	if (json_is_object(json))
		error = stream->sink.object(stream->sink.state, json, line);
	else if (json)
		stream->sink.error(
			stream->sink.state,
			"this is an array, and an object is needed; jq '.[]' gives its items",
			line);
	json_decref(json);
	return error;
}

/* Parses the text, whole or not. If it is bad, a line that it swallowed may still be good. */
static int finish(struct json_stream *stream)
{
	const size_t suspect = stream->suspect;
	json_error_t error;
	json_t *json;

	while (stream->text.size && stream->text.data[stream->text.size - 1] <= ' ')
		stream->text.size--;
	json = parse(stream, 0, &error);
	stream->at = json ? AT_GAP : AT_BAD_OBJECT;
	if (json)
		return deliver(stream, json, stream->first_line);
	json = suspect ? parse(stream, suspect, NULL) : NULL;
	if (json)
		stream->sink.error(stream->sink.state, "the object is not closed",
				   stream->first_line);
	else
		stream->sink.error(stream->sink.state, error.text,
				   stream->first_line + max_int(error.line, 1) - 1);
	return deliver(stream, json, line_at(stream, json ? suspect : 0));
}

static void give_up(struct json_stream *stream)
{
	struct problem problem;

	problem_describe(&problem, "an object may have at most %d KiB and %d levels",
			 JSON_MAX_SIZE / 1024, JSON_MAX_DEPTH);
	stream->sink.error(stream->sink.state, problem.text, stream->first_line);
	stream->at = AT_BAD_OBJECT;
}

static void start(struct json_stream *stream)
{
	buffer_truncate(&stream->text, 0);
	stream->at = AT_VALUE;
	stream->first_line = stream->lines_ended + 1;
	stream->first_indent = stream->indent;
	stream->word = stream->suspect = 0;
	stream->depth = 0;
}

/* Python and others write NaN and Infinity, which JSON does not have. */
static void end_word(struct json_stream *stream)
{
	struct buffer *text = &stream->text;
	const size_t size = text->size - stream->word;
	char word[16] = "", *end = word;

	if (stream->word && size < sizeof(word))
		memcpy(word, text->data + stream->word, size);
	if (word[0] && !isfinite(strtod(word, &end)) && !*end) {
		text->size = stream->word;
		buffer_append(text, "null", strlen("null"));
	}
	stream->word = 0;
}

static int take_value_byte(struct json_stream *stream, char byte)
{
	if ((uint8_t)byte <= ' ' || strchr("{}[],:\"", byte))
		end_word(stream);
	else if (!stream->word)
		stream->word = stream->text.size;
	buffer_append(&stream->text, &byte, 1);
	if ((uint8_t)byte > ' ')
		stream->last = byte;
	if (byte == '"') {
		stream->at = AT_STRING;
	} else if ((byte == '{' || byte == '[') && stream->depth == JSON_MAX_DEPTH) {
		give_up(stream);
	} else if (byte == '{' || byte == '[') {
		stream->arrays = stream->arrays << 1 | (byte == '[');
		stream->depth++;
	} else if (byte == '}' || byte == ']') {
		stream->arrays >>= 1;
		if (--stream->depth == 0 && !stream->text.overflowed)
			return finish(stream);
	}
	return 0;
}

static int take_string_byte(struct json_stream *stream, char byte)
{
	if (byte == '\n')
		return finish(stream);
	buffer_append(&stream->text, &byte, 1);
	if (stream->at == AT_ESCAPE)
		stream->at = AT_STRING;
	else if (byte == '\\' || byte == '"')
		stream->at = byte == '"' ? AT_VALUE : AT_ESCAPE;
	return 0;
}

/* Commas, and the separators of RFC 7464, may stand between objects. */
static int take_gap_byte(struct json_stream *stream, char byte)
{
	if (byte == '{' || byte == '[') {
		start(stream);
		return take_value_byte(stream, byte);
	}
	if ((uint8_t)byte > ' ' && !strchr("," BYTE_ORDER_MARK, byte)) {
		stream->sink.error(stream->sink.state, "'{' expected", stream->lines_ended + 1);
		stream->at = AT_BAD_LINE;
	}
	return 0;
}

/* A brace that starts a line, no further right than the last object did, may start the next. */
static int resynchronize(struct json_stream *stream)
{
	int error = 0;

	if (stream->at == AT_VALUE && (stream->last == ':' || stream->last == '[' ||
				       (stream->last == ',' && stream->arrays & 1))) {
		stream->suspect = stream->text.size;
		stream->suspect_depth = stream->depth;
		return 0;
	}
	if (stream->at == AT_VALUE)
		error = finish(stream);
	stream->at = AT_GAP;
	return error;
}

static bool is_in_object(const struct json_stream *stream)
{
	return stream->at == AT_VALUE || stream->at == AT_STRING || stream->at == AT_ESCAPE;
}

static int take_byte(struct json_stream *stream, char byte)
{
	int error = 0;

	if (byte == '{' && !stream->line_has_text && stream->indent <= stream->first_indent)
		error = resynchronize(stream);
	if (error)
		return error;
	if (stream->at == AT_GAP)
		error = take_gap_byte(stream, byte);
	else if (stream->at == AT_VALUE)
		error = take_value_byte(stream, byte);
	else if (is_in_object(stream))
		error = take_string_byte(stream, byte);
	else if (stream->at == AT_BAD_LINE && byte == '\n')
		stream->at = AT_GAP;
	if (is_in_object(stream) && stream->text.overflowed)
		give_up(stream);
	stream->line_has_text = byte != '\n' && (stream->line_has_text || (uint8_t)byte > ' ');
	stream->indent = byte == '\n' ? 0 : stream->indent + !stream->line_has_text;
	stream->lines_ended += byte == '\n';
	/* After a bad object whose brackets all closed, the next line is judged by itself. */
	if (stream->at == AT_BAD_OBJECT && byte == '\n' && stream->depth == 0)
		stream->at = AT_GAP;
	return error;
}

int json_stream_feed(struct json_stream *stream, struct span text)
{
	int error = 0;

	for (size_t i = 0; i < text.size && !error; i++) {
		const char byte = (char)text.data[i];

		if (byte != '\n' || !stream->after_cr)
			error = take_byte(stream, (char)(byte == '\r' ? '\n' : byte));
		stream->after_cr = byte == '\r';
	}
	return error;
}

int json_stream_pause(struct json_stream *stream)
{
	if (stream->at != AT_VALUE || !stream->suspect || stream->line_has_text ||
	    stream->last != '}' || stream->depth != stream->suspect_depth ||
	    stream->lines_ended != stream->first_line + 1 || stream->text.data[0] != '{')
		return 0;
	return finish(stream);
}

int json_stream_end(struct json_stream *stream)
{
	return is_in_object(stream) ? finish(stream) : 0;
}
