/* SPDX-License-Identifier: MIT */
/* The commands for the panel as a whole, its keys, and raw frames. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "client/ctl/output.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/buffer.h"
#include "protocol/common/words.h"
#include "protocol/key.h"

static int switch_by_word(struct context *context, int (*call)(struct lcdmux *lcd, bool on))
{
	bool on = true;

	if (context->arguments.count &&
	    words_boolean(context->arguments.words[0], &on, &context->problem))
		return -EUSAGE;
	return call(context->lcd, on);
}

int run_pause(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const int milliseconds = number_or(arguments, OPT_SECONDS, 0);
	bool on = true;

	if (arguments->count && words_boolean(arguments->words[0], &on, &context->problem))
		return FAIL(&context->problem, EUSAGE, "%s; a time goes after --seconds",
			    context->problem.text);
	return lcdmux_pause(context->lcd, on && (milliseconds || !has(arguments, OPT_SECONDS)),
			    milliseconds);
}

int run_handshake(struct context *context)
{
	return lcdmux_ping(context->lcd);
}

/* In a shell, sleep waits. */
int run_sleep(struct context *context)
{
	const char *word = context->arguments.count ? context->arguments.words[0] : "";
	bool is_number = isdigit((unsigned char)word[word[0] == '.']);
	int error;

	if (strcasecmp(word, "toggle") == 0)
		return lcdmux_toggle_sleep(context->lcd);
	error = switch_by_word(context, lcdmux_sleep);
	if (is_number && error == -EUSAGE)
		return FAIL(&context->problem, EUSAGE,
			    "sleep turns the panel off, and does not wait; it takes on, off or "
			    "toggle, not '%.64s'",
			    word);
	if (is_number && !error && context->script)
		context_warn(
			context,
			"'sleep %s' does not wait: it %s, and a script is one frame; write '%s' "
			"if you mean that",
			word, word[0] == '0' ? "wakes the panel" : "turns the panel off",
			word[0] == '0' ? "wake" : "sleep on");
	return error;
}

int run_wake(struct context *context)
{
	return lcdmux_sleep(context->lcd, false);
}

int run_reset(struct context *context)
{
	return lcdmux_reset(context->lcd);
}

int run_invert(struct context *context)
{
	return switch_by_word(context, lcdmux_invert);
}

int run_backlight(struct context *context)
{
	return lcdmux_backlight(context->lcd, context->numbers[0]);
}

int run_contrast(struct context *context)
{
	return lcdmux_contrast(context->lcd, context->numbers[0]);
}

int run_baud(struct context *context)
{
	return lcdmux_baud(context->lcd, context->numbers[0]);
}

int run_key(struct context *context)
{
	int error = 0;

	/* A mistyped name must not leave the keys before it pressed. */
	for (int i = 0; i < context->arguments.count; i++)
		if (key_by_name(span_of(context->arguments.words[i]), &context->problem) < 0)
			return -EUSAGE;
	for (int i = 0; i < context->arguments.count && !error; i++)
		error = lcdmux_key(context->lcd, context->arguments.words[i]);
	return error;
}

int run_sync(struct context *context)
{
	return lcdmux_sync(context->lcd);
}

int run_reinit(struct context *context)
{
	return lcdmux_reinit(context->lcd);
}

/* Pairs of digits, as manuals and programs write them: AA00, AA 00, 0xAA,0x00 or AAH 00H. */
static int parse_hex(const char *word, struct buffer *bytes, struct problem *problem)
{
	const char *const separators = " \t\r\n,:";

	for (const char *next = word + strspn(word, separators); *next;
	     next += strspn(next, separators)) {
		next += strncasecmp(next, "0x", 2) == 0 ? 2 : 0;
		if (!isxdigit((unsigned char)next[0]) || !isxdigit((unsigned char)next[1]))
			return FAIL(problem, EUSAGE, "'%.64s' is not pairs of hexadecimal digits",
				    word);
		if (buffer_append(bytes,
				  &(uint8_t){ strtoul((char[]){ next[0], next[1], 0 }, NULL, 16) },
				  1))
			return FAIL(problem, ENOSPC, "raw takes at most %d bytes", LIMIT_RAW);
		next += tolower((unsigned char)next[2]) == 'h' ? 3 : 2;
	}
	return 0;
}

static int print_replies(struct context *context, const struct lcdmux_value *result)
{
	const struct lcdmux_value *replies = lcdmux_value_get(result, "replies");
	const char *refusal = lcdmux_value_string(lcdmux_value_get(result, "refusal"));
	const uint8_t *bytes = lcdmux_value_bytes(replies);
	int error = 0;

	if (has(&context->arguments, OPT_JSON))
		error = output_json(NULL, result, &context->problem);
	else
		for (size_t i = 0; bytes && i < lcdmux_value_size(replies); i++)
			printf("%02X%c", bytes[i], i + 1 < lcdmux_value_size(replies) ? ' ' : '\n');
	return refusal ? FAIL(&context->problem, EINVAL, "%s", refusal) : error;
}

int run_raw(struct context *context)
{
	struct buffer frames = { .limit = LIMIT_RAW };
	const struct lcdmux_value *result;
	int error = 0;

	for (int i = 0; i < context->arguments.count && !error; i++)
		error = parse_hex(context->arguments.words[i], &frames, &context->problem);
	if (!error)
		error = lcdmux_raw(context->lcd, frames.data, frames.size, &result);
	buffer_release(&frames);
	return error ? error : print_replies(context, result);
}
