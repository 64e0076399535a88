/* SPDX-License-Identifier: MIT */
/* lcdmux-mkfont: converts fonts into a file that lcdmuxd maps. */
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "client/mkfont/readers.h"
#include "protocol/common/encoding.h"
#include "protocol/common/words.h"

enum { SOURCE_MAX = 128 * 1024 * 1024, READ_SIZE = 64 * 1024 };

static const char usage[] =
	"Usage: lcdmux-mkfont --height N --output NAME.lcdfont [OPTION...] "
	"FONT[:FIRST-LAST[:LEFT]]...\n"
	"Convert BDF, PCF, PSF, TrueType or OpenType fonts, gzipped or not, for lcdmuxd. The\n"
	"first FONT that has a character gives its glyph. FIRST-LAST, in hexadecimal, takes\n"
	"only those code points, and LEFT moves their glyphs that many dots to the left.\n\n"
	"  --height N       height of a row of text, in dots (1 to 64)\n"
	"  --baseline N     rows above the baseline (default: from the first font)\n"
	"  --width N        put every glyph in a cell this wide, and leave out wider ones\n"
	"  --size N         draw outlines at this size (default: the largest that fits)\n"
	"  --encoding NAME  the encoding of a font that names none, or the wrong one\n"
	"  --icons FOLDER   take its SVG files as square glyphs, from U+F0000 on; no FONT is "
	"needed\n"
	"  --names FILE     write the names of those icons there\n"
	"  --output FILE    the file to write\n\n"
	"Example: lcdmux-mkfont --height 13 --output /etc/lcdmux/fonts/menu.lcdfont 7x13.pcf.gz\n";

/* Cuts a selection off the end of the source's name. */
static struct selection take_selection(char *source)
{
	for (char *colon = strchr(source, ':'); colon; colon = strchr(colon + 1, ':')) {
		char *end;
		struct selection selection = { .first = strtoul(colon + 1, &end, 16) };

		if (*end != '-')
			continue;
		selection.last = strtoul(end + 1, &end, 16);
		if (*end == ':')
			selection.left = (int)min_size(strtoul(end + 1, &end, 10), FONT_MAX_SIDE);
		if (!*end) {
			*colon = '\0';
			return selection;
		}
	}
	return (struct selection){ .last = ULONG_MAX };
}

/* zlib reads a file that is not compressed as it is. */
static int load(const char *path, struct buffer *content, struct problem *problem)
{
	gzFile file = gzopen(path, "rb");
	uint8_t block[READ_SIZE];
	int count, status, error = 0;

	if (!file)
		return FAIL(problem, EINVAL, "%s", strerror(errno));
	while (!error && (count = gzread(file, block, sizeof(block))) > 0)
		if (buffer_append(content, block, count))
			error = FAIL(problem, ENOSPC, "a font may have at most %d MiB",
				     SOURCE_MAX >> 20);
	gzerror(file, &status);
	if (!error && status != Z_OK)
		error = FAIL(problem, EINVAL, "%s",
			     status == Z_ERRNO ? strerror(errno) : "damaged, or cut short");
	gzclose(file);
	return error;
}

/* BDF is text, and FreeType takes none that an editor has given a byte-order mark. */
static int drop_byte_order_mark(struct buffer *content, struct problem *problem)
{
	const struct span file = buffer_span(content);
	struct buffer text = { .limit = SOURCE_MAX };
	int line, error;

	if (!span_starts(file, "\xef\xbb\xbf") && !span_starts(file, "\xff\xfe") &&
	    !span_starts(file, "\xfe\xff"))
		return 0;
	error = encoding_read_text(file, NULL, &text, &line, problem);
	buffer_release(content);
	*content = text;
	return error;
}

static int add_source(struct job *job, char *source, struct problem *problem)
{
	struct buffer content = { .limit = SOURCE_MAX };
	int error;

	job->selection = take_selection(source);
	error = load(source, &content, problem);
	if (!error)
		error = drop_byte_order_mark(&content, problem);
	if (!error && is_psf(buffer_span(&content)))
		error = read_psf(job, buffer_span(&content), problem);
	else if (!error)
		error = read_face(job, buffer_span(&content), problem);
	buffer_release(&content);
	return error ? FAIL(problem, -error, "%s: %s", source, problem->text) : 0;
}

/* A running daemon has the old file mapped, so it is replaced and never rewritten. */
static int write_output(const char *path, struct span bytes, struct problem *problem)
{
	char temporary[PATH_MAX];
	FILE *file;
	bool written;

	snprintf(temporary, sizeof(temporary), "%s.new", path);
	file = fopen(temporary, "wb");
	if (!file)
		return problem_system(problem, last_error(), path);
	written = fwrite(bytes.data, bytes.size, 1, file) == 1;
	if (fclose(file) == 0 && written && rename(temporary, path) == 0)
		return 0;
	problem_system(problem, last_error(), path);
	remove(temporary);
	return -EIO;
}

static int convert(struct job *job, char **sources, struct problem *problem)
{
	int error = 0;

	if (font_file_begin(&job->file, job->height,
			    job->width ? job->width : (job->height + 1) / 2))
		return problem_no_memory(problem);
	if (job->icons && read_icons(job, job->icons, problem))
		return FAIL(problem, EINVAL, "%s: %s", job->icons, problem->text);
	for (; *sources && !error; sources++)
		error = add_source(job, *sources, problem);
	if (!error && !job->glyphs)
		return FAIL(problem, EINVAL, "no glyph fits the range and the width");
	if (!error && job->cut_glyphs)
		fprintf(stderr,
			"lcdmux-mkfont: warning: %d of %d glyphs are cut off; they need --height "
			"%d\n",
			job->cut_glyphs, job->glyphs, job->tallest);
	if (!error && job->names_output)
		error = write_output(job->names_output, buffer_span(&job->names), problem);
	return error ? error : write_output(job->output, buffer_span(&job->file), problem);
}

/* Gives 1 for --help. */
static int parse_options(int argc, char **argv, struct job *job, struct problem *problem)
{
	enum { HEIGHT, BASELINE, WIDTH, SIZE, ENCODING, OUTPUT, ICONS, NAMES, HELP };
	static const struct option options[] = {
		{ "height", required_argument, NULL, HEIGHT },
		{ "baseline", required_argument, NULL, BASELINE },
		{ "width", required_argument, NULL, WIDTH },
		{ "size", required_argument, NULL, SIZE },
		{ "encoding", required_argument, NULL, ENCODING },
		{ "output", required_argument, NULL, OUTPUT },
		{ "icons", required_argument, NULL, ICONS },
		{ "names", required_argument, NULL, NAMES },
		{ "help", no_argument, NULL, HELP },
		{ 0 },
	};
	int *const numbers[] = { &job->height, &job->baseline, &job->width, &job->size };
	const char **const texts[] = { &job->encoding, &job->output, &job->icons,
				       &job->names_output };
	int option;

	while ((option = getopt_long(argc, argv, "", options, NULL)) != -1) {
		if (option == HELP)
			return 1;
		if (option >= ENCODING && option <= NAMES)
			*texts[option - ENCODING] = optarg;
		else if (option > SIZE)
			return FAIL(problem, EINVAL, "try --help");
		else if (words_integer(optarg, 1, FONT_MAX_SIDE, numbers[option], problem))
			return FAIL(problem, EINVAL, "--%s: %s", options[option].name,
				    problem->text);
	}
	if (!job->height || !job->output || (optind == argc && !job->icons))
		return FAIL(problem, EINVAL, "give --height, --output and a font; try --help");
	if (job->names_output && !job->icons)
		return FAIL(problem, EINVAL, "--names needs --icons");
	return 0;
}

int main(int argc, char **argv)
{
	struct job job = { .file.limit = FONT_FILE_MAX };
	struct problem problem;
	int result = parse_options(argc, argv, &job, &problem), status = 2;

	if (result > 0)
		return fputs(usage, stdout) < 0;
	if (result == 0)
		status = convert(&job, argv + optind, &problem) ? 1 : 0;
	if (status)
		fprintf(stderr, "lcdmux-mkfont: %s\n", problem.text);
	buffer_release(&job.file);
	buffer_release(&job.names);
	return status;
}
