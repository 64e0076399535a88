/* SPDX-License-Identifier: MIT */
/* The one command type that both protocols decode to. */
#ifndef LCDMUX_PROTOCOL_COMMAND_H
#define LCDMUX_PROTOCOL_COMMAND_H

#include "protocol/common/basics.h"

enum { PROTOCOL_VERSION = 1 };

/* A character panel is a canvas of cells whose last column is the gap between characters. */
enum { CELL_WIDTH = 6, CELL_HEIGHT = 8 };

enum { CONTRAST_DEFAULT = 0x20, CONTRAST_MAX = 0x3f, BACKLIGHT_MAX = 100 };

/* In a frame, this plus a value is that value of the controller's own contrast, on trial. */
enum { CONTRAST_OWN = 256 };

enum { DEFAULT_ALERT_MS = 5000 };

enum op {
	/* These change the scene, and may stand in a batch. */
	OP_PING,
	OP_SLEEP,
	OP_RESET,
	OP_BACKLIGHT,
	OP_CONTRAST,
	OP_OWN_CONTRAST,
	OP_BAUD,
	OP_INVERT,
	OP_CLEAR,
	OP_RECT,
	OP_LINE,
	OP_CIRCLE,
	OP_POINTS,
	OP_TEXT,
	OP_TEXTBOX,
	OP_BITMAP,
	OP_MARQUEE,
	OP_CLOCK,
	OP_BAR,
	OP_BARS,
	OP_GAUGE,
	OP_GRAPH,
	OP_TAIL,
	OP_ICON,
	OP_IMAGE,
	OP_SET,
	OP_WIDGET_REMOVE,
	OP_CLEAR_ALL,
	OP_LAYER_ADD,
	OP_LAYER_SET,
	OP_LAYER_REMOVE,
	OP_PAGE,
	OP_PAUSE,
	OP_ALERT,
	OP_SCENE_COUNT,

	/* These concern the connection or the panel. */
	OP_HELLO = OP_SCENE_COUNT,
	OP_LOGIN,
	OP_BATCH,
	OP_RAW,
	OP_SYNC,
	OP_REINIT,
	OP_SCREENSHOT,
	OP_STATUS,
	OP_LAYER_LIST,
	OP_WIDGET_LIST,
	OP_ICON_LIST,
	OP_RENDER,
	OP_SUBSCRIBE,
	OP_KEY,
	OP_GRAB,
	OP_MENU,
	OP_MENU_SET,
	OP_MENU_CLOSE,
	OP_COUNT,
};

enum field {
	FIELD_NONE,
	FIELD_LAYER,
	FIELD_FONT,
	FIELD_X,
	FIELD_Y,
	FIELD_X1,
	FIELD_Y1,
	FIELD_WIDTH,
	FIELD_HEIGHT,
	FIELD_RADIUS,
	FIELD_BACKLIGHT,
	FIELD_CONTRAST,
	FIELD_BAUD,
	FIELD_ON,
	FIELD_FILL,
	FIELD_ERASE,
	FIELD_INVERSE,
	FIELD_TRANSPARENT,
	FIELD_TEXT,
	FIELD_ALIGN,
	FIELD_VALIGN,
	FIELD_WRAP,
	FIELD_SPEED,
	FIELD_POINTS,
	FIELD_ROWS,
	FIELD_NAME,
	FIELD_Z,
	FIELD_HIDDEN,
	FIELD_BOUND,
	FIELD_TTL,
	FIELD_DWELL,
	FIELD_SECONDS,
	FIELD_VERSION,
	FIELD_TOKEN,
	FIELD_CALLS,
	FIELD_FRAMES,
	FIELD_EVENTS,
	FIELD_WIDGET,
	FIELD_STALE,
	FIELD_BOUNCE,
	FIELD_MIN,
	FIELD_MAX,
	FIELD_PERCENT,
	FIELD_VALUE,
	FIELD_SAMPLES,
	FIELD_VALUES,
	FIELD_OWN_CONTRAST,
	FIELD_ITEM,
	FIELD_HOLD,
	FIELD_FIT,
	FIELD_FORMAT,
	FIELD_VERTICAL,
	FIELD_LINE,
	FIELD_SLOTS,
	FIELD_ICON,
	FIELD_COUNT,
};

_Static_assert(FIELD_COUNT <= 64, "each field needs a bit of struct command's `given`");

enum align {
	ALIGN_START,
	ALIGN_CENTER,
	ALIGN_END,
	ALIGN_TAIL, /* downwards only: the start while all fits, and then the end, as a terminal
		       does */
};

enum event_type { EVENT_FRAME, EVENT_BUTTON, EVENT_VISIBILITY, EVENT_KEY };

struct msgpack_object;

/* What a widget shows: numbers if there are any, else text. NAN stands for a missing number. */
struct value {
	struct span text;
	const double *numbers;
	size_t count;
	bool percent; /* the number is a share of a bar's range */
	bool whole;   /* the numbers, which may be none, replace a whole series */
};

struct named_value {
	struct span name;
	struct value value;
};

struct named_values {
	const struct named_value *list;
	size_t count;
};

/* Spans borrow from the message that was decoded. What was not given is zero. */
struct command {
	enum op op;
	uint64_t given; /* BIT(field), for the fields where zero is a value too */
	int x, y, x1, y1, width, height, radius, z;
	int level; /* backlight, contrast, baud rate, speed, slots of a graph or protocol version */
	int ttl_ms, dwell_ms, stale_ms;
	int align, valign;
	int events; /* BIT(enum event_type) */
	bool on, hold, fill, erase, inverse, transparent, wrap, hidden, bound, bounce;
	bool fit, vertical, line;
	double min, max;
	struct span layer, font, icon, format, widget;
	struct span text;   /* well-formed UTF-8: the text, a clock's format or a layer's name */
	struct span data;   /* x and y of points, rows of a bitmap, raw frames or a token */
	struct value value; /* of a bar or a graph */
	struct named_values values;
	const struct msgpack_object *object; /* a batch's calls, or a menu's item */

	/* These have no field, so no RPC client can give them. */
	bool wide_points; /* the data holds a uint16_t, and not a byte, for each x and y */
	bool fixed_cells; /* the text of a 9251 frame, in which each character has a cell */
	bool borderless;  /* an alert that is only its text */
	bool restored;	  /* it remakes what was there before a restart or a reload */
	int age_ms;	  /* how long ago such a widget got its value, or such a layer its ttl */
};

static inline bool command_has(const struct command *command, enum field field)
{
	return command->given & BIT(field);
}

/* The x and the y of each point count as two coordinates. */
static inline size_t command_coordinate_count(const struct command *command)
{
	return command->data.size / (command->wide_points ? sizeof(uint16_t) : 1);
}

static inline int command_coordinate(const struct command *command, size_t index)
{
	const void *data = command->data.data;

	return command->wide_points ? ((const uint16_t *)data)[index] : command->data.data[index];
}

/* Whether a layer, a widget, a font or a panel may be called so. */
bool name_is_valid(struct span name);

#define NAME_RULE "a name is 1 to 31 letters, digits, dots, dashes or underscores"

/* What work costs, in about the time that a byte of a picture takes. */
enum {
	COST_COMMAND = 16,
	COST_TEXT_BYTE = 32,
	COST_NUMBER = 16,
	COST_GRAPH_BYTE = 4,
	COST_DIAL_BYTE = 8,
	COST_FIT_PASSES = 6, /* a text is measured in each font */
	COST_LAYER = 1024
};

/* About how many bytes or dots the command works through. */
size_t command_cost(const struct command *command);

#endif
