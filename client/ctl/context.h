/* SPDX-License-Identifier: MIT */
/* What every lcdctl command has to work with. */
#ifndef LCDMUX_CLIENT_CTL_CONTEXT_H
#define LCDMUX_CLIENT_CTL_CONTEXT_H

#include "client/common/picture.h"
#include "client/ctl/options.h"
#include "client/ctl/pending_layers.h"
#include "client/lib/lcdmux.h"
#include "protocol/common/bitmap.h"
#include "protocol/limits.h"

enum { MAX_NUMBERS = 4 };

struct verb;

struct context {
	struct lcdmux *lcd;
	struct problem problem;	  /* if it is empty after a failure, the library has the message */
	const struct verb *verbs; /* ends with a NULL name */
	const char *layer, *encoding; /* from the command line, or NULL */
	FILE *warnings;		      /* or NULL */
	bool in_cells;		      /* --cells was on the command line */

	/* The current script */
	const char *script; /* its name, or NULL outside one */
	int script_line;
	struct pending_layers pending;

	/* The current command */
	struct arguments arguments; /* without the words that name the command */
	int numbers[MAX_NUMBERS];   /* its leading words */
	struct share number_shares[MAX_NUMBERS];
	char *text; /* its other words, joined, in UTF-8 */
};

enum verb_flag {
	VERB_SCRIPTABLE = 1,	/* it may stand in a script */
	VERB_TAKES_TEXT = 2,	/* the words after its numbers are text */
	VERB_TAKES_XY = 4,	/* its numbers are X and Y in turn */
	VERB_OWN_LAYER = 8,	/* it makes a layer for itself, and takes no --layer */
	VERB_OWN_CONNECT = 16,	/* it connects by itself */
	VERB_PLACES_LAYER = 32, /* its --at and --size place a layer on the panel */
};

/* The headings of --help, in the order in which it prints them. */
enum verb_group {
	GROUP_EVERYDAY,
	GROUP_WIDGETS,
	GROUP_SHAPES,
	GROUP_LAYERS,
	GROUP_KEYS,
	GROUP_PANEL,
	GROUP_SETUP,
	GROUP_REPORTS,
	GROUP_MODULE,
	GROUP_COUNT,
};

enum { ANY_NUMBER = MAX_WORDS };

struct verb {
	const char *name; /* one or two words */
	const char *usage;
	int (*run)(struct context *context);
	int numbers; /* how many of its first words are numbers */
	int min_words, max_words;
	unsigned int flags;
	uint64_t options;
	const char *summary, *example;
	const char *const *choices; /* words to complete, or NULL */
	enum verb_group group;
};

static inline bool context_in_cells(const struct context *context)
{
	return context->in_cells || has(&context->arguments, OPT_CELLS);
}

/* The message for the last failure. */
const char *context_error(const struct context *context);

/* After a batch of so many calls has failed: the index of the call to blame, or -1, and why. */
int context_refused_call(const struct context *context, int calls, const char **message);

/* The library's flags for the options that were given. */
unsigned int context_flags(const struct context *context);

/* The text of --format, or else the fallback, in UTF-8. The caller frees it. */
int context_format(struct context *context, const char *fallback, char **format);

/* Prints a warning. In a script it names the line. */
PRINTF_LIKE(2, 3) void context_warn(const struct context *context, const char *format, ...);

/* The box of --at and --size, within something of that size; by default all from --at on. */
int context_box_within(struct context *context, int width, int height, struct area *box);

/* The same within the layer in use. */
int context_box(struct context *context, struct area *box);

/* Adds a layer that covers the box, with these other settings, and draws on it from then on. */
int context_add_layer(struct context *context, const char *name, struct area box,
		      const struct lcdmux_setting *settings, size_t count);

/* Draws dots with their corner at the box's. */
int context_draw(struct context *context, struct area box, const struct bitmap *dots);

#endif
