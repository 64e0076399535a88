/* SPDX-License-Identifier: MIT */
#include "client/ctl/verbs/menu_file.h"

#include "client/common/json.h"
#include "client/ctl/input.h"

enum { MAX_FILE = 1024 * 1024 };

int menu_file_pack(struct context *context, msgpack_packer *packer)
{
	const char *path = text_or(&context->arguments, OPT_FILE, NULL);
	const char *title = text_or(&context->arguments, OPT_TITLE, NULL);
	struct problem *problem = &context->problem;
	struct buffer text = { .limit = MAX_FILE };
	json_error_t mistake;
	json_t *tree = NULL;
	int error = input_read_text(path, context->encoding, &text, problem);

	if (!error)
		tree = json_loadb(text.size ? (const char *)text.data : "", text.size,
				  JSON_REJECT_DUPLICATES, &mistake);
	if (!error && !tree)
		error = FAIL(problem, EINVAL, "%s:%d:%d: this is not JSON: %s", input_name(path),
			     mistake.line, mistake.column, mistake.text);
	if (!error && title)
		error = input_convert(span_of(title), context->encoding, &context->text, problem);
	if (!error && title)
		json_object_set_new(tree, "title", json_string(context->text));
	if (!error && json_to_msgpack(tree, LIMIT_DEPTH - 2, packer, problem))
		error = FAIL(problem, ENOSPC, "%s: menus may nest at most %d deep",
			     input_name(path), LIMIT_MENU_DEPTH);
	json_decref(tree);
	buffer_release(&text);
	return error;
}
