/* SPDX-License-Identifier: MIT */
#include "client/ctl/options.h"

#include <limits.h>
#include <strings.h>

#include "protocol/common/words.h"
#include "protocol/limits.h"

enum type { FLAG, TEXT, INTEGER, REAL, SECONDS, PLACE, SIZE, WIDTH, CHOICE };

static const char *const across[] = { "left", "center", "right", NULL };
static const char *const down[] = { "top", "middle", "bottom", NULL };

/* clang-format off */
static const struct option_spec {
	const char *name, *value;
	enum type type;
	const char *help;
	int min, max;
	const char *const *choices;
} options[OPT_END] = {
	[OPT_LAYER] = { "layer", "NAME", TEXT, .help = "draw on this layer, not on base" },
	[OPT_CELLS] = { "cells", NULL, FLAG, .help = "places and sizes are in columns and rows, not dots" },
	[OPT_SOCKET] = { "socket", "ADDRESS", TEXT, .help = "PATH or HOST:PORT (default: $LCDMUX_SOCKET)" },
	[OPT_PANEL] = { "panel", "NAME", TEXT, .help = "talk to the service lcdmuxd@NAME" },
	[OPT_TOKEN_FILE] = { "token-file", "FILE", TEXT, .help = "log in with the token in this file" },
	[OPT_TIMEOUT] = { "timeout", "SECONDS", SECONDS, .help = "for each answer (default 30; 0 is none)" },
	[OPT_ENCODING] = { "encoding", "NAME", TEXT, .help = "of text and input, such as gbk (default UTF-8)" },
	[OPT_HELP] = { "help", NULL, FLAG, .help = "describe the command" },
	[OPT_AT] = { "at", "X,Y", PLACE, .help = "the top left corner, in dots or as in 50%,0" },
	[OPT_SIZE] = { "size", "WxH", SIZE, .help = "the size, in dots or as in 50%x100%" },
	[OPT_WIDTH] = { "width", "DOTS", WIDTH, .help = "the width of its box, in dots or as in 50%", 1, LIMIT_SIDE },
	[OPT_Z] = { "z", "N", INTEGER, .help = "higher lies above (default 0)", -LIMIT_Z, LIMIT_Z },
	[OPT_NAME] = { "name", "NAME", TEXT, .help = "keep it as a widget, which 'set' gives values" },
	[OPT_STALE] = { "stale", "SECONDS", SECONDS, .help = "show -- when no value has come for this long" },
	[OPT_FONT] = { "font", "NAME", TEXT, .help = "6x8, 8x8, 12x12, 16x16, 12x24, 16x32, or your own" },
	[OPT_ALIGN] = { "align", "WHERE", CHOICE, "left, center or right", .choices = across },
	[OPT_VALIGN] = { "valign", "WHERE", CHOICE, "top, middle or bottom", .choices = down },
	[OPT_WRAP] = { "wrap", NULL, FLAG, .help = "break long lines at spaces" },
	[OPT_CUT] = { "cut", NULL, FLAG, .help = "cut long lines, do not wrap them" },
	[OPT_FILL] = { "fill", NULL, FLAG, .help = "fill it" },
	[OPT_ALL] = { "all", NULL, FLAG, .help = "remove all of your layers too" },
	[OPT_ERASE] = { "erase", NULL, FLAG, .help = "draw light dots, not dark ones" },
	[OPT_INVERSE] = { "inverse", NULL, FLAG, .help = "light on dark" },
	[OPT_NORMAL] = { "normal", NULL, FLAG, .help = "undo --inverse" },
	[OPT_TRANSPARENT] = { "transparent", NULL, FLAG, .help = "light dots show what lies beneath" },
	[OPT_OPAQUE] = { "opaque", NULL, FLAG, .help = "undo --transparent" },
	[OPT_HIDDEN] = { "hidden", NULL, FLAG, .help = "out of sight until 'layer show'" },
	[OPT_TTL] = { "ttl", "SECONDS", SECONDS, .help = "remove it after this long" },
	[OPT_BOUND] = { "bound", NULL, FLAG, .help = "the layer lasts only while this command runs" },
	[OPT_DWELL] = { "dwell", "SECONDS", SECONDS, .help = "make it a page, on show this long in turn" },
	[OPT_SECONDS] = { "seconds", "SECONDS", SECONDS, .help = "how long" },
	[OPT_HOLD] = { "hold", NULL, FLAG, .help = "keep it until a key dismisses it" },
	[OPT_ICON] = { "icon", "NAME", TEXT, .help = "show it beside the text; 'lcdctl icons' lists them" },
	[OPT_SPEED] = { "speed", "N", INTEGER, .help = "dots a second (default 24)", 1, 1000 },
	[OPT_LOOP] = { "loop", NULL, FLAG, .help = "scroll round and round (the default)" },
	[OPT_BOUNCE] = { "bounce", NULL, FLAG, .help = "scroll to the end and back" },
	[OPT_FORMAT] = { "format", "FORMAT", TEXT, .help = "for a number, such as '%.1f V'; for a clock, as in strftime(3)" },
	[OPT_MIN] = { "min", "NUMBER", REAL, .help = "the value that shows as empty" },
	[OPT_MAX] = { "max", "NUMBER", REAL, .help = "the value that shows as full" },
	[OPT_FIT] = { "fit", NULL, FLAG, .help = "text as large as fits; a graph's range from its samples" },
	[OPT_VERTICAL] = { "vertical", NULL, FLAG, .help = "grow upwards" },
	[OPT_LINE] = { "line", NULL, FLAG, .help = "a line, not columns" },
	[OPT_SAMPLES] = { "samples", "N", INTEGER, .help = "spread the last N samples over the box", 1, LIMIT_SAMPLES },
	[OPT_DITHER] = { "dither", NULL, FLAG, .help = "show greys as patterns of dots" },
	[OPT_THRESHOLD] = { "threshold", "GREY", INTEGER, .help = "darker than this is dark (default 128)", 0, 256 },
	[OPT_PLAY] = { "play", NULL, FLAG, .help = "play an animated GIF, as often as it asks" },
	[OPT_SCALE] = { "scale", "N", INTEGER, .help = "pixels for each dot", 1, 16 },
	[OPT_TEXT] = { "text", NULL, FLAG, .help = "give a character panel's rows as text" },
	[OPT_FILE] = { "file", "FILE", TEXT, .help = "a tree of items in JSON, or - for standard input" },
	[OPT_TITLE] = { "title", "TEXT", TEXT, .help = "a heading" },
	[OPT_DEFAULT] = { "default", "VALUE", TEXT, .help = "the choice to start from" },
	[OPT_STEP] = { "step", "NUMBER", REAL, .help = "what each key adds or takes away (default 1)" },
	[OPT_ONCE] = { "once", NULL, FLAG, .help = "draw the first page, leave it, and exit" },
	[OPT_KEYS] = { "keys", NULL, FLAG, .help = "pass on the arrow keys, Enter and Escape; q quits" },
	[OPT_COUNT] = { "count", "N", INTEGER, .help = "stop after this many", 1, INT_MAX },
	[OPT_JSON] = { "json", NULL, FLAG, .help = "print JSON; for set, read it" },
	[OPT_INTERFACE] = { "interface", "NAME", TEXT, .help = "show the addresses of this one, or of a,b,c" },
	[OPT_DISK] = { "disk", "PATH", TEXT, .help = "show the file system that holds this (default /)" },
};
/* clang-format on */

const char *option_name(enum option option)
{
	return options[option].name;
}

static int find_option(const char *name, struct problem *problem)
{
	struct guess guess = { .word = name };

	for (int option = 0; option < OPT_END; option++) {
		if (strcasecmp(name, options[option].name) == 0)
			return option;
		guess_consider(&guess, options[option].name);
	}
	problem_describe(problem, "there is no option --%.64s", name);
	if (guess.best)
		guess_offer(&guess, problem);
	else
		problem_describe(problem, "%s; " DASHES_ADVICE, problem->text);
	return -EUSAGE;
}

static int parse_value(struct arguments *arguments, enum option option, const char *word,
		       struct problem *problem)
{
	const struct option_spec *spec = &options[option];
	int *number = &arguments->values[option].number;
	struct share *shares = arguments->values[option].shares;

	switch (spec->type) {
	case INTEGER:
		return words_integer(word, spec->min, spec->max, number, problem);
	case REAL:
		return words_real(word, &arguments->values[option].real, problem);
	case SECONDS:
		return words_seconds(word, number, problem);
	case PLACE:
	case SIZE:
		return share_parse_pair(word, spec->type == SIZE, arguments->values[option].pair,
					shares, problem);
	case WIDTH:
		shares->given = false;
		return strchr(word, '%')
			       ? share_parse(word, 1, shares, problem)
			       : words_integer(word, spec->min, spec->max, number, problem);
	case CHOICE:
		return words_choice(word, spec->choices, number, problem);
	default:
		arguments->values[option].text = word;
		return word[0] ? 0 : FAIL(problem, EINVAL, "the value is empty");
	}
}

/* Gives how many more words it took. `next` may be NULL. */
static int parse_option(struct arguments *arguments, const char *word, const char *next,
			struct problem *problem)
{
	const char *attached = strchr(word, '=');
	char name[80];
	int option;

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "="), word);
	option = find_option(name, problem);
	if (option < 0)
		return option;
	arguments->given |= BIT(option);
	if (options[option].type == FLAG)
		return attached ? FAIL(problem, EUSAGE, "--%s takes no value", name) : 0;
	if (!attached && !next)
		return FAIL(problem, EUSAGE, "--%s needs %s", name, options[option].value);
	if (parse_value(arguments, option, attached ? attached + 1 : next, problem))
		return FAIL(problem, EUSAGE, "--%s: %s", name, problem->text);
	return !attached;
}

int arguments_parse(struct arguments *arguments, int count, char **words, struct problem *problem)
{
	*arguments = (struct arguments){ .words = words };
	for (int i = 0; i < count; i++) {
		const char *word = strcmp(words[i], "-h") == 0 ? "--help" : words[i];
		int taken;

		if (arguments->has_dashes || strncmp(word, "--", 2) != 0) {
			words[arguments->count++] = words[i];
			arguments->literal_count += arguments->has_dashes;
		} else if (!word[2]) {
			arguments->has_dashes = true;
		} else {
			taken = parse_option(arguments, word + 2,
					     i + 1 < count ? words[i + 1] : NULL, problem);
			if (taken < 0)
				return taken;
			i += taken;
		}
	}
	return 0;
}

void options_print(FILE *output, uint64_t set, bool own)
{
	for (int option = 0; option < OPT_END; option++) {
		const struct option_spec *spec = &options[option];
		char usage[32];

		snprintf(usage, sizeof(usage), "--%s %s", spec->name,
			 spec->value ? spec->value : "");
		if (set & BIT(option))
			fprintf(output, "  %-19s %s\n", usage,
				own && option == OPT_TIMEOUT
					? "give up after this long without a key"
					: spec->help);
	}
}
