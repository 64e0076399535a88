/* SPDX-License-Identifier: MIT */
/* lcdctl's options. One table drives parsing, help and completion. */
#ifndef LCDMUX_CLIENT_CTL_OPTIONS_H
#define LCDMUX_CLIENT_CTL_OPTIONS_H

#include <stdio.h>

#include "client/ctl/shares.h"

enum option {
	/* For every command; in a script only the first two */
	OPT_LAYER,
	OPT_CELLS,
	OPT_SOCKET,
	OPT_PANEL,
	OPT_TOKEN_FILE,
	OPT_TIMEOUT,
	OPT_ENCODING,
	OPT_HELP,
	OPT_GLOBAL_COUNT,

	OPT_AT = OPT_GLOBAL_COUNT,
	OPT_SIZE,
	OPT_WIDTH,
	OPT_Z,
	OPT_NAME,
	OPT_STALE,
	OPT_FONT,
	OPT_ALIGN,
	OPT_VALIGN,
	OPT_WRAP,
	OPT_CUT,
	OPT_FILL,
	OPT_ALL,
	OPT_ERASE,
	OPT_INVERSE,
	OPT_NORMAL,
	OPT_TRANSPARENT,
	OPT_OPAQUE,
	OPT_HIDDEN,
	OPT_TTL,
	OPT_BOUND,
	OPT_DWELL,
	OPT_SECONDS,
	OPT_HOLD,
	OPT_ICON,
	OPT_SPEED,
	OPT_LOOP,
	OPT_BOUNCE,
	OPT_FORMAT,
	OPT_MIN,
	OPT_MAX,
	OPT_FIT,
	OPT_VERTICAL,
	OPT_LINE,
	OPT_SAMPLES,
	OPT_DITHER,
	OPT_THRESHOLD,
	OPT_PLAY,
	OPT_SCALE,
	OPT_TEXT,
	OPT_FILE,
	OPT_TITLE,
	OPT_DEFAULT,
	OPT_STEP,
	OPT_ONCE,
	OPT_KEYS,
	OPT_COUNT,
	OPT_JSON,
	OPT_INTERFACE,
	OPT_DISK,
	OPT_END,
};

_Static_assert(OPT_END <= 64, "each option needs a bit of struct arguments' `given`");

#define OPT(name) BIT(OPT_##name)
#define SCRIPT_OPTIONS (OPT(LAYER) | OPT(CELLS))
#define GLOBAL_OPTIONS (BIT(OPT_GLOBAL_COUNT) - 1)

/* A mistake in how lcdctl was called, as against a refusal. It ends with exit status 2. */
#define EUSAGE EDOM

/* A person has declined to choose. It ends with exit status 1, and no message. */
#define EESCAPED ECANCELED

#define DASHES_ADVICE "for text that starts with --, put the options first, then -- and the text"

enum { MAX_WORDS = 4096 };

struct option_value {
	union {
		const char *text;
		int number; /* also milliseconds, or the index of a choice */
		int pair[2];
		double real;
	};
	struct share shares[2]; /* placement_apply() turns these into the pair, or the number */
};

struct arguments {
	uint64_t given; /* BIT(enum option) */
	struct option_value values[OPT_END];
	int count, literal_count; /* of all words, and of those after "--" */
	bool has_dashes;	  /* "--" was among them */
	char **words; /* those that are no options; they stay in the array that was parsed */
};

static inline bool has(const struct arguments *arguments, enum option option)
{
	return arguments->given & BIT(option);
}

static inline int number_or(const struct arguments *arguments, enum option option, int otherwise)
{
	return has(arguments, option) ? arguments->values[option].number : otherwise;
}

static inline const char *text_or(const struct arguments *arguments, enum option option,
				  const char *otherwise)
{
	return has(arguments, option) ? arguments->values[option].text : otherwise;
}

static inline double real_or(const struct arguments *arguments, enum option option,
			     double otherwise)
{
	return has(arguments, option) ? arguments->values[option].real : otherwise;
}

/* Options may stand anywhere before "--". A word with one dash, such as -5, is no option. */
int arguments_parse(struct arguments *arguments, int count, char **words, struct problem *problem);

const char *option_name(enum option option);

/* With `own`, the options are one command's, where --timeout is the time that a person has. */
void options_print(FILE *output, uint64_t set, bool own);

#endif
