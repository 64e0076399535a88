/* SPDX-License-Identifier: MIT */
/* The read-only commands. */
#include <strings.h>

#include "client/ctl/output.h"
#include "client/ctl/pictures.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/left_out.h"

int run_status(struct context *context)
{
	const struct lcdmux_value *status;
	int error = lcdmux_status(context->lcd, &status);

	if (error)
		return error;
	if (has(&context->arguments, OPT_JSON))
		return output_json(NULL, status, &context->problem);
	output_map(status, 0);
	return 0;
}

int run_fonts(struct context *context)
{
	const struct lcdmux_value *fonts;
	int error = lcdmux_status(context->lcd, &fonts);

	if (error)
		return error;
	fonts = lcdmux_value_get(fonts, "fonts");
	if (has(&context->arguments, OPT_JSON))
		return output_json(NULL, fonts, &context->problem);
	for (size_t i = 0; lcdmux_value_key(fonts, i); i++) {
		const struct lcdmux_value *font = lcdmux_value_at(fonts, i);
		struct problem line;

		problem_describe(&line, "%-12s digits are %gx%g dots", lcdmux_value_key(fonts, i),
				 lcdmux_value_real(lcdmux_value_get(font, "width")),
				 lcdmux_value_real(lcdmux_value_get(font, "height")));
		puts(line.text);
	}
	return 0;
}

static bool has_suffix(const char *path, const char *suffix)
{
	const char *dot = strrchr(path, '.');

	return dot && strcasecmp(dot, suffix) == 0;
}

static int save(const char *path, const struct bitmap *dots, int scale, struct problem *problem)
{
	__typeof__(picture_write_pbm) *writer = picture_write_pbm;
	FILE *file;
	int error;

	if (has_suffix(path, ".png")) {
		const struct pictures *pictures = pictures_load(problem);

		if (!pictures)
			return -ENOENT;
		if (!pictures->write_png)
			return left_out(problem, "writing PNG", "zlib, or save as .pbm");
		writer = pictures->write_png;
	}
	file = fopen(path, "wbe");
	if (!file)
		return problem_system(problem, last_error(), path);
	error = writer(file, dots, scale, problem);
	if (fclose(file))
		return problem_system(problem, last_error(), path);
	return error ? FAIL(problem, -error, "%s: %s", path, problem->text) : 0;
}

static int write_rows(FILE *file, const struct lcdmux_value *rows)
{
	for (size_t i = 0; i < lcdmux_value_size(rows); i++) {
		char row[LIMIT_TEXT];

		output_scalar(lcdmux_value_at(rows, i), row, sizeof(row));
		if (fprintf(file, "%s\n", row) < 0)
			return last_error();
	}
	return 0;
}

static int save_text(const char *path, const struct lcdmux_value *rows, struct problem *problem)
{
	FILE *file;
	int error;

	if (lcdmux_value_type(rows) != LCDMUX_TYPE_ARRAY)
		return FAIL(problem, EINVAL,
			    "--text needs a character panel, and this one shows dots; leave it out "
			    "to get the picture");
	file = strcmp(path, "-") == 0 ? stdout : fopen(path, "we");
	if (!file)
		return problem_system(problem, last_error(), path);
	error = write_rows(file, rows);
	if (file != stdout && fclose(file))
		error = last_error();
	return error ? problem_system(problem, error, path) : 0;
}

int run_screenshot(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const char *path = arguments->count ? arguments->words[0] : "-";
	bool printed = strcmp(path, "-") == 0;
	bool names_picture = has_suffix(path, ".png") || has_suffix(path, ".pbm");
	const struct lcdmux_value *picture;
	struct picture_buffer buffer;
	int error;

	if (!printed && names_picture == has(arguments, OPT_TEXT))
		return FAIL(&context->problem, EUSAGE, "%s: %s", path,
			    names_picture ? "--text writes text, not a picture"
					  : "the name must end in .png or .pbm");
	error = lcdmux_screenshot(context->lcd, &picture);
	if (!error && has(arguments, OPT_TEXT))
		return save_text(path, lcdmux_value_get(picture, "text"), &context->problem);
	if (!error)
		error = picture_read(picture, &buffer, &context->problem);
	if (error)
		return error;
	if (!printed)
		return save(path, &buffer.dots, number_or(arguments, OPT_SCALE, 1),
			    &context->problem);
	output_picture(&buffer.dots, false);
	return 0;
}
