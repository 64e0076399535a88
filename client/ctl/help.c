/* SPDX-License-Identifier: MIT */
#include "client/ctl/help.h"

#include "client/ctl/dispatch.h"

static const char *const headings[GROUP_COUNT] = {
	[GROUP_EVERYDAY] = "Everyday commands",
	[GROUP_WIDGETS] = "More widgets",
	[GROUP_SHAPES] = "Shapes and scripts",
	[GROUP_LAYERS] = "Layers and pages",
	[GROUP_KEYS] = "Keys and menus",
	[GROUP_PANEL] = "The panel's settings",
	[GROUP_SETUP] = "Checking a panel",
	[GROUP_REPORTS] = "Lists and events",
	[GROUP_MODULE] = "Commands of the 9251-232 serial module",
};

static bool starts_with_word(const struct verb *verb, const char *first)
{
	return span_starts(span_of(verb->name), first) && verb->name[strlen(first)] == ' ';
}

static bool is_listed(const struct verb *verb, const char *first)
{
	return !first || starts_with_word(verb, first);
}

static void print_group(FILE *output, const struct verb *verbs, enum verb_group group,
			const char *first)
{
	bool any = false;

	for (const struct verb *verb = verbs; verb->name; verb++) {
		if (verb->group != group || !is_listed(verb, first))
			continue;
		if (!any)
			fprintf(output, "\n%s:\n", headings[group]);
		fprintf(output, "  %-15s %s\n", verb->name, verb->summary);
		if (first)
			fprintf(output, "  %-15s Example: %s\n", "", verb->example);
		any = true;
	}
}

bool help_overview(FILE *output, const struct verb *verbs, const char *first)
{
	const struct verb *verb = verbs;

	while (verb->name && !is_listed(verb, first))
		verb++;
	if (!verb->name)
		return false;
	fputs("Usage: lcdctl [OPTION...] COMMAND [ARGUMENT...]\n"
	      "Draw on the display that lcdmuxd drives.\n",
	      output);
	for (enum verb_group group = 0; group < GROUP_COUNT; group++)
		print_group(output, verbs, group, first);
	fputs("\nOptions for every command:\n", output);
	options_print(output, GLOBAL_OPTIONS, false);
	fputs("\n'lcdctl COMMAND --help' gives a command's options and an example.\n"
	      "Exit status: 0 done, 1 refused or failed, 2 usage.\n",
	      output);
	return true;
}

void help_verb(const struct verb *verb)
{
	printf("Usage: lcdctl %s%s%s%s\n%s.\n", verb->name, verb->usage[0] ? " " : "", verb->usage,
	       verb->options ? " [OPTION...]" : "", verb->summary);
	if (verb->options)
		putchar('\n');
	options_print(stdout, verb->options, true);
	printf("\nExample:\n  %s\n", verb->example);
}

void help_complete(struct context *context, int count, char **words)
{
	struct arguments *arguments = &context->arguments;
	uint64_t options = GLOBAL_OPTIONS;
	const struct verb *verb;

	if (arguments_parse(arguments, count, words, &context->problem))
		return;
	if (dispatch_find(context, &verb) == 0) {
		options |= verb->options;
		/* A key of one letter needs no completing, and would get in the way of the others.
		 */
		for (const char *const *word = verb->choices; word && *word; word++)
			if (strlen(*word) > 1 || **word < 'a')
				puts(*word);
	} else {
		for (verb = context->verbs; verb->name; verb++) {
			if (!arguments->count)
				printf("%.*s\n", (int)strcspn(verb->name, " "), verb->name);
			else if (starts_with_word(verb, arguments->words[0]))
				puts(verb->name + strlen(arguments->words[0]) + 1);
		}
	}
	for (; options; options &= options - 1)
		printf("--%s\n", option_name(__builtin_ctzll(options)));
}
