/* SPDX-License-Identifier: MIT */
/* The commands that open a menu in the daemon, and print what a person does in it. */
#include <stdlib.h>

#include "client/ctl/input.h"
#include "client/ctl/output.h"
#include "client/ctl/reply.h"
#include "client/ctl/verbs/menu_file.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/utf8.h"
#include "protocol/common/words.h"

enum { ROOM_FOR_LABELS = LIMIT_MESSAGE - 2048, STRING_HEAD = 3 };

/* Packs the tree. */
typedef int pack_fn(struct context *context, msgpack_packer *packer);

static int pack_options(struct context *context, msgpack_packer *packer)
{
	const struct arguments *arguments = &context->arguments;
	const bool has_box = has(arguments, OPT_AT) || has(arguments, OPT_SIZE);
	struct area box;
	int error = context_box_within(context, lcdmux_width(context->lcd),
				       lcdmux_height(context->lcd), &box);

	msgpack_pack_map(packer, has_box ? 6 : 2);
	pack_key_string(packer, "font", text_or(arguments, OPT_FONT, NULL));
	pack_string(packer, "seconds");
	pack_seconds(packer, number_or(arguments, OPT_TIMEOUT, 0));
	if (has_box && !error) {
		pack_key_integer(packer, "x", box.x0);
		pack_key_integer(packer, "y", box.y0);
		pack_key_integer(packer, "width", box.x1 - box.x0);
		pack_key_integer(packer, "height", box.y1 - box.y0);
	}
	return error;
}

static int open_menu(struct context *context, pack_fn *pack_tree)
{
	struct buffer params = { .limit = LIMIT_MESSAGE };
	msgpack_packer packer = pack_into(&params);
	int error;

	msgpack_pack_array(&packer, 2);
	error = pack_tree(context, &packer);
	if (!error)
		error = pack_options(context, &packer);
	if (!error && params.overflowed)
		error = FAIL(&context->problem, ENOSPC, "a menu may have at most %d KiB",
			     LIMIT_MESSAGE / 1024);
	if (!error)
		error = lcdmux_call(context->lcd, "menu", params.data, params.size, NULL);
	buffer_release(&params);
	return error;
}

static int print_change(struct context *context, const struct lcdmux_value *event)
{
	const struct lcdmux_value *value = lcdmux_value_get(event, "value");

	printf("%s=", reply_text(event, "id"));
	if (lcdmux_value_type(value) == LCDMUX_TYPE_BOOLEAN)
		puts(lcdmux_value_boolean(value) ? "true" : "false");
	else if (lcdmux_value_type(value) == LCDMUX_TYPE_STRING)
		puts(lcdmux_value_string(value));
	else
		printf("%.15g\n", lcdmux_value_real(value));
	return output_flush(&context->problem);
}

/* Gives the event of the choice that ends the menu. */
static int await_choice(struct context *context, const struct lcdmux_value **event)
{
	const bool prints_changes = has(&context->arguments, OPT_FILE);
	const char *name;

	do {
		int result = lcdmux_next_event(context->lcd, -1, &name, event);

		if (result < 0)
			return FAIL(&context->problem, -result, "nothing was chosen, as %s",
				    lcdmux_error(context->lcd));
		if (result > 0 && prints_changes && reply_is(*event, "type", "change"))
			result = print_change(context, *event);
		if (result < 0)
			return result;
	} while (reply_is(*event, "type", "change"));
	if (reply_is(*event, "type", "timeout"))
		return FAIL(&context->problem, ETIMEDOUT, "nothing was chosen in time");
	if (reply_is(*event, "type", "removed"))
		return FAIL(&context->problem, ENOENT,
			    "its layer was removed before anything was chosen");
	return reply_is(*event, "type", "choose") ? 0 : -EESCAPED;
}

/* As much of a word as fits in that many bytes of UTF-8. NULL is nil. */
static int pack_word(struct context *context, msgpack_packer *packer, const char *word, size_t most)
{
	char *utf8 = NULL;
	int error = word ? input_convert(span_of(word), context->encoding, &utf8, &context->problem)
			 : 0;

	if (utf8 && strlen(utf8) > most)
		utf8[utf8_valid_length((struct span){ (const uint8_t *)utf8, most })] = '\0';
	pack_string(packer, utf8);
	free(utf8);
	return error;
}

static int pack_title(struct context *context, msgpack_packer *packer)
{
	pack_string(packer, "title");
	return pack_word(context, packer, text_or(&context->arguments, OPT_TITLE, NULL),
			 LIMIT_MENU_TEXT);
}

/* In a very long list the labels are cut, so that all of them fit in one message. */
static int pack_list(struct context *context, msgpack_packer *packer)
{
	const struct arguments *arguments = &context->arguments;
	const char *wanted = text_or(arguments, OPT_DEFAULT, arguments->words[0]);
	size_t room = ROOM_FOR_LABELS - (size_t)arguments->count * STRING_HEAD, total = 0;
	int selected = 0, error;

	while (selected < arguments->count && strcmp(arguments->words[selected], wanted) != 0)
		selected++;
	if (selected == arguments->count)
		return FAIL(&context->problem, EUSAGE, "--default: '%.64s' is not one of the items",
			    wanted);
	for (int i = 0; i < arguments->count; i++)
		total += min_size(strlen(arguments->words[i]) * (context->encoding ? 3 : 1),
				  LIMIT_MENU_TEXT);
	msgpack_pack_map(packer, 3);
	error = pack_title(context, packer);
	pack_key_integer(packer, "selected", selected);
	pack_string(packer, "items");
	msgpack_pack_array(packer, arguments->count);
	for (int i = 0; i < arguments->count && !error; i++)
		error = pack_word(context, packer, arguments->words[i],
				  total > room ? min_size(room / arguments->count, LIMIT_MENU_TEXT)
					       : LIMIT_MENU_TEXT);
	return error;
}

static int run_file(struct context *context)
{
	const struct lcdmux_value *event;
	int error = open_menu(context, menu_file_pack);

	if (error && !context->problem.text[0])
		return FAIL(&context->problem, -error, "%s: %s",
			    input_name(text_or(&context->arguments, OPT_FILE, NULL)),
			    lcdmux_error(context->lcd));
	if (!error)
		error = await_choice(context, &event);
	if (!error)
		puts(reply_text(event, "id"));
	return error;
}

int run_menu(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	const struct lcdmux_value *event;
	int error;

	if (has(arguments, OPT_FILE) == (arguments->count > 0))
		return FAIL(&context->problem, EUSAGE, "give the items, or --file, but not both");
	if (has(arguments, OPT_FILE) && has(arguments, OPT_DEFAULT))
		return FAIL(&context->problem, EUSAGE,
			    "--default is for a list; a file has the key selected");
	if (has(arguments, OPT_FILE))
		return run_file(context);
	error = open_menu(context, pack_list);
	if (!error)
		error = await_choice(context, &event);
	/* Byte for byte as it was given, so that the caller can compare it. */
	if (!error)
		puts(arguments->words[reply_integer(event, "position", 0, arguments->count - 1)]);
	return error;
}

static int pack_number(struct context *context, msgpack_packer *packer)
{
	enum { MIN, MAX, VALUE, STEP };
	static const char *const keys[] = { "min", "max", "value", "step" };
	const struct arguments *arguments = &context->arguments;
	struct problem *problem = &context->problem;
	double given[] = { [STEP] = real_or(arguments, OPT_STEP, 1) };

	if (words_real(arguments->words[0], &given[MIN], problem) ||
	    words_real(arguments->words[1], &given[MAX], problem) ||
	    words_real(text_or(arguments, OPT_DEFAULT, arguments->words[0]), &given[VALUE],
		       problem))
		return -EUSAGE;
	if (given[MIN] >= given[MAX])
		return FAIL(problem, EUSAGE, "MAX must be above MIN");
	if (given[VALUE] < given[MIN] || given[VALUE] > given[MAX])
		return FAIL(problem, EUSAGE, "--default must be from MIN to MAX");
	msgpack_pack_map(packer, COUNT_OF(keys) + 1);
	for (size_t i = 0; i < COUNT_OF(keys); i++) {
		pack_string(packer, keys[i]);
		msgpack_pack_double(packer, given[i]);
	}
	return pack_title(context, packer);
}

int run_number(struct context *context)
{
	const struct lcdmux_value *event;
	int error = open_menu(context, pack_number);

	/* The daemon has refused one of the numbers. */
	if (error == -EINVAL && !context->problem.text[0])
		return -EUSAGE;
	if (!error)
		error = await_choice(context, &event);
	if (!error)
		puts(reply_text(event, "text"));
	return error;
}
