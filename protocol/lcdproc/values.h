/* SPDX-License-Identifier: MIT */
/* The types of LCDproc's widgets, and the values that widget_set gives each. */
#ifndef LCDMUX_PROTOCOL_LCDPROC_VALUES_H
#define LCDMUX_PROTOCOL_LCDPROC_VALUES_H

#include "protocol/lcdproc/line.h"

enum lcdproc_type {
	LCDPROC_STRING,
	LCDPROC_TITLE,
	LCDPROC_HBAR,
	LCDPROC_VBAR,
	LCDPROC_PBAR,
	LCDPROC_ICON,
	LCDPROC_NUM,
	LCDPROC_SCROLLER,
	LCDPROC_FRAME,
	LCDPROC_TYPE_COUNT,
};

enum lcdproc_icon {
	ICON_BLOCK_FILLED,
	ICON_HEART_OPEN,
	ICON_HEART_FILLED,
	ICON_ARROW_UP,
	ICON_ARROW_DOWN,
	ICON_ARROW_LEFT,
	ICON_ARROW_RIGHT,
	ICON_CHECKBOX_OFF,
	ICON_CHECKBOX_ON,
	ICON_CHECKBOX_GRAY,
	ICON_SELECTOR_AT_LEFT,
	ICON_SELECTOR_AT_RIGHT,
	ICON_ELLIPSIS,
	ICON_STOP,
	ICON_PAUSE,
	ICON_PLAY,
	ICON_PLAYR,
	ICON_FF,
	ICON_FR,
	ICON_NEXT,
	ICON_PREV,
	ICON_REC,
	ICON_COUNT,
};

/* No place or size is larger, so that sums of them cannot overflow. */
enum { LCDPROC_MAX_COORDINATE = 1000000 };

enum { LCDPROC_TEXTS = 2 };

/* Cells count from 1,1. What a type does not take is zero. */
struct lcdproc_values {
	int x, y, right, bottom;
	int width, height;
	int amount; /* a bar's dots or thousandths, a digit, or an enum lcdproc_icon */
	int speed;
	char mode; /* h, v or m */
};

/* Gives the type of that name, or -EINVAL. */
int lcdproc_read_type(const char *word, struct problem *problem);

/* The words end with NULL. The texts borrow from them, and are NULL where the type has none. */
int lcdproc_read_values(enum lcdproc_type type, const char *const *words,
			struct lcdproc_values *values, const char *texts[LCDPROC_TEXTS],
			struct problem *problem);

#endif
