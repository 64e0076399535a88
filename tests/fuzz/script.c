/* SPDX-License-Identifier: MIT */
/* What lcdctl reads as text: a script, up to the calls that it would make, and a stream. */
#include <math.h>

#include "client/ctl/lines.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/encoding.h"
#include "protocol/common/number.h"
#include "protocol/common/utf8.h"
#include "tests/fuzz/fuzz.h"

static int skip(struct context *context)
{
	(void)context;
	return 0;
}

/* With no connection, a batch only collects. An image would name a file to open, so it is skipped.
 */
static void try_as_script(struct context *context, struct span file)
{
	struct buffer text = { .limit = 1 << 20 };
	struct verb harmless[128] = { 0 };
	int line;

	for (size_t i = 0; verbs[i].name; i++) {
		REQUIRE(i + 1 < COUNT_OF(harmless));
		harmless[i] = verbs[i];
		if (verbs[i].run == run_image)
			harmless[i].run = skip;
	}
	context->verbs = harmless;
	if (encoding_read_text(file, NULL, &text, &line, &context->problem) == 0)
		apply_script(context, "script", (char *)text.data);
	context->verbs = NULL;
	buffer_release(&text);
}

static int check_line(void *state, const struct input_line *line)
{
	uint32_t *digest = state;
	double value;

	REQUIRE(!strpbrk(line->text, "\033\r\n\a") && strlen(line->text) == line->size);
	REQUIRE(utf8_valid_length(span_of(line->text)) == line->size);
	*digest = *digest * 31 + span_hash(span_of(line->text));
	for (struct span rest = span_of(line->text); rest.size;)
		REQUIRE((number_read(number_take_word(&rest), &value) <= NUMBER_WITH_UNIT) ==
			!isnan(value));
	return 0;
}

/* Gives a digest of the lines, when the bytes come so many at a time. */
static uint32_t try_as_stream(struct context *context, struct span file, enum line_unit unit,
			      size_t piece)
{
	uint32_t digest = 0;
	struct lines lines = { .context = context, .sink = { unit, check_line, NULL, &digest } };
	struct span fed = { file.data, 0 };

	for (size_t left = file.size; left; left -= min_size(piece, left)) {
		fed.size += min_size(piece, left);
		REQUIRE(lines_feed(&lines, &fed, false) == 0 && fed.size < 4);
	}
	REQUIRE(lines_feed(&lines, &fed, true) == 0 && fed.size == 0);
	decoder_close(&lines.decoder);
	return digest;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct context context = { .lcd = lcdmux_new() };
	const struct span file = { data, size };

	REQUIRE(context.lcd);
	try_as_script(&context, file);
	for (enum line_unit unit = UNIT_ROW; unit <= UNIT_WORD; unit++)
		REQUIRE(try_as_stream(&context, file, unit, 1) ==
			try_as_stream(&context, file, unit, size));
	free(context.text);
	lcdmux_free(context.lcd);
	return 0;
}
