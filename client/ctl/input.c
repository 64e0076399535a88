/* SPDX-License-Identifier: MIT */
#include "client/ctl/input.h"

#include <stdio.h>
#include <stdlib.h>

#include "protocol/common/utf8.h"

#define ENCODING_ADVICE "give its encoding, as in --encoding gbk"

enum { MAX_TEXT = 1024 * 1024 };

const char *input_name(const char *path)
{
	return strcmp(path, "-") == 0 ? "standard input" : path;
}

int input_read(const char *path, struct buffer *content, struct problem *problem)
{
	FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rbe");
	int error = 0;

	if (!file)
		return problem_system(problem, last_error(), path);
	while (!error && !feof(file)) {
		uint8_t chunk[16384];
		size_t count = fread(chunk, 1, sizeof(chunk), file);

		if (ferror(file))
			error = problem_system(problem, last_error(), input_name(path));
		else if (buffer_append(content, chunk, count))
			error = FAIL(problem, EFBIG, "%s: too large; it may have %zu KiB",
				     input_name(path), content->limit / 1024);
	}
	if (file != stdin)
		fclose(file);
	return error;
}

int input_read_text(const char *path, const char *encoding, struct buffer *text,
		    struct problem *problem)
{
	struct buffer file = { .limit = text->limit };
	int line, error = input_read(path, &file, problem);

	if (!error) {
		error = encoding_read_text(buffer_span(&file), encoding, text, &line, problem);
		if (error)
			problem_describe(problem, "%s:%d: %s%s", input_name(path), line,
					 problem->text,
					 error == -EILSEQ ? "; " ENCODING_ADVICE : "");
	}
	buffer_release(&file);
	return error;
}

static int convert(struct span text, const char *encoding, struct buffer *utf8,
		   struct problem *problem)
{
	iconv_t converter;
	int error = encoding_open(&converter, encoding, problem);

	if (error)
		return error;
	error = encoding_convert(converter, text, utf8);
	iconv_close(converter);
	return error ? FAIL(problem, EILSEQ, "the text is not %s", encoding) : 0;
}

int input_convert(struct span text, const char *encoding, char **utf8, struct problem *problem)
{
	struct buffer converted = { .limit = MAX_TEXT };
	int error = 0;

	if (encoding)
		error = convert(text, encoding, &converted, problem);
	else if (utf8_valid_length(text) != text.size)
		error = FAIL(problem, EILSEQ, "the text is not UTF-8; " ENCODING_ADVICE);
	else
		buffer_append(&converted, text.data, text.size);
	if (!error && (converted.overflowed || buffer_append(&converted, "", 1)))
		error = problem_no_memory(problem);
	if (error)
		buffer_release(&converted);
	*utf8 = (char *)converted.data;
	return error;
}

int input_convert_words(char *const *words, int count, const char *encoding, char ***converted,
			struct problem *problem)
{
	int error = 0;

	*converted = calloc(count + 1, sizeof(**converted));
	if (!*converted)
		return problem_no_memory(problem);
	for (int i = 0; i < count && !error; i++)
		error = input_convert(span_of(words[i]), encoding, &(*converted)[i], problem);
	return error;
}

void input_free_words(char **words)
{
	for (int i = 0; words && words[i]; i++)
		free(words[i]);
	free(words);
}
