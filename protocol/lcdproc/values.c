/* SPDX-License-Identifier: MIT */
#include "protocol/lcdproc/values.h"

#include "protocol/common/words.h"

enum value {
	VALUE_NONE,
	VALUE_X,
	VALUE_Y,
	VALUE_RIGHT,
	VALUE_BOTTOM,
	VALUE_WIDTH,
	VALUE_HEIGHT,
	VALUE_DIGIT,
	VALUE_AMOUNT,
	VALUE_ICON,
	VALUE_SPEED,
	VALUE_MODE,
	VALUE_DIRECTION,
	VALUE_TEXT,
	VALUE_LEFT_LABEL, /* from here on they may be left out */
	VALUE_RIGHT_LABEL,
};

/* clang-format off */
static const char *const type_names[LCDPROC_TYPE_COUNT + 1] = {
	"string", "title", "hbar", "vbar", "pbar", "icon", "num", "scroller", "frame",
};

static const struct {
	const char *usage;
	enum value values[9];
} forms[LCDPROC_TYPE_COUNT] = {
	[LCDPROC_STRING] = { "X Y TEXT", { VALUE_X, VALUE_Y, VALUE_TEXT } },
	[LCDPROC_TITLE] = { "TEXT", { VALUE_TEXT } },
	[LCDPROC_HBAR] = { "X Y DOTS", { VALUE_X, VALUE_Y, VALUE_AMOUNT } },
	[LCDPROC_VBAR] = { "X Y DOTS", { VALUE_X, VALUE_Y, VALUE_AMOUNT } },
	[LCDPROC_PBAR] = { "X Y WIDTH PERMILLE [LEFT-LABEL [RIGHT-LABEL]]",
		{ VALUE_X, VALUE_Y, VALUE_WIDTH, VALUE_AMOUNT, VALUE_LEFT_LABEL, VALUE_RIGHT_LABEL } },
	[LCDPROC_ICON] = { "X Y NAME", { VALUE_X, VALUE_Y, VALUE_ICON } },
	[LCDPROC_NUM] = { "X DIGIT", { VALUE_X, VALUE_DIGIT } },
	[LCDPROC_SCROLLER] = { "LEFT TOP RIGHT BOTTOM h|m|v SPEED TEXT",
		{ VALUE_X, VALUE_Y, VALUE_RIGHT, VALUE_BOTTOM, VALUE_MODE, VALUE_SPEED, VALUE_TEXT } },
	[LCDPROC_FRAME] = { "LEFT TOP RIGHT BOTTOM WIDTH HEIGHT h|v SPEED",
		{ VALUE_X, VALUE_Y, VALUE_RIGHT, VALUE_BOTTOM, VALUE_WIDTH, VALUE_HEIGHT,
		  VALUE_DIRECTION, VALUE_SPEED } },
};

static const char *const icon_names[ICON_COUNT + 1] = {
	"BLOCK_FILLED", "HEART_OPEN", "HEART_FILLED",
	"ARROW_UP", "ARROW_DOWN", "ARROW_LEFT", "ARROW_RIGHT",
	"CHECKBOX_OFF", "CHECKBOX_ON", "CHECKBOX_GRAY",
	"SELECTOR_AT_LEFT", "SELECTOR_AT_RIGHT", "ELLIPSIS",
	"STOP", "PAUSE", "PLAY", "PLAYR", "FF", "FR", "NEXT", "PREV", "REC",
};
/* clang-format on */

int lcdproc_read_type(const char *word, struct problem *problem)
{
	return lcdproc_choose(word, type_names, "widget type", problem);
}

static int read_count(const char *word, int *count, struct problem *problem)
{
	if (word[0] < '0' || word[0] > '9')
		return FAIL(problem, EINVAL, "'%.64s' must be a number that starts with a digit",
			    word);
	*count = min_int(lcdproc_number(word), LCDPROC_MAX_COORDINATE);
	return 0;
}

/* Only its first letter counts. */
static int read_mode(const char *word, const char *letters, char *mode, struct problem *problem)
{
	if (!word[0] || !strchr(letters, word[0]))
		return FAIL(problem, EINVAL, "'%.64s' is no direction", word);
	*mode = word[0];
	return 0;
}

static int read_value(enum value value, const char *word, struct lcdproc_values *values,
		      const char *texts[LCDPROC_TEXTS], struct problem *problem)
{
	switch (value) {
	case VALUE_X:
		return read_count(word, &values->x, problem);
	case VALUE_Y:
		return read_count(word, &values->y, problem);
	case VALUE_RIGHT:
		return read_count(word, &values->right, problem);
	case VALUE_BOTTOM:
		return read_count(word, &values->bottom, problem);
	case VALUE_WIDTH:
		return read_count(word, &values->width, problem);
	case VALUE_HEIGHT:
		return read_count(word, &values->height, problem);
	case VALUE_DIGIT:
		return read_count(word, &values->amount, problem);
	case VALUE_AMOUNT:
		values->amount = lcdproc_number(word);
		return 0;
	case VALUE_ICON:
		return words_choice(word, icon_names, &values->amount, problem);
	case VALUE_SPEED:
		values->speed = lcdproc_number(word);
		return 0;
	case VALUE_MODE:
		return read_mode(word, "hmv", &values->mode, problem);
	case VALUE_DIRECTION:
		return read_mode(word, "hv", &values->mode, problem);
	default:
		texts[value == VALUE_RIGHT_LABEL] = word;
		return 0;
	}
}

int lcdproc_read_values(enum lcdproc_type type, const char *const *words,
			struct lcdproc_values *values, const char *texts[LCDPROC_TEXTS],
			struct problem *problem)
{
	const enum value *value = forms[type].values;
	int error = 0;

	*values = (struct lcdproc_values){ 0 };
	texts[0] = type == LCDPROC_PBAR ? "[" : NULL;
	texts[1] = type == LCDPROC_PBAR ? "]" : NULL;
	for (; *value && *words && !error; value++, words++)
		error = read_value(*value, *words, values, texts, problem);
	if (!error && (*words || (*value && *value < VALUE_LEFT_LABEL)))
		error = FAIL(problem, EINVAL, "too %s values", *words ? "many" : "few");
	if (error)
		problem_describe(problem, "%s; type %s takes %s", problem->text, type_names[type],
				 forms[type].usage);
	return error;
}
