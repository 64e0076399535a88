/* SPDX-License-Identifier: MIT */
/*
 * liblcdmux: draw on the display that lcdmuxd drives. Build with `pkg-config --cflags --libs
 * lcdmux`.
 *
 * Calls block until the daemon answers, or for the time-out. They give 0 or a negative errno value,
 * and after a failure lcdmux_error() has a sentence for people:
 *
 *   -EINVAL  a bad argument         -ENOENT  no such layer, widget, font or page
 *   -EACCES  somebody else's layer  -ENOSPC  past a limit
 *   -EIO     the panel has a fault  -ENOKEY  a token is needed, or wrong
 *   -ETIMEDOUT  no answer yet       -ECONNRESET, -ENOTCONN  call lcdmux_connect() again
 *
 * A refused call changes nothing. Strings are UTF-8, and the library keeps no pointer that it is
 * given. It never exits, prints or raises a signal. One thread at a time may use a struct lcdmux.
 */
#ifndef LCDMUX_H
#define LCDMUX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

struct lcdmux;
struct lcdmux_value;

/* Connecting */

/* Gives NULL if memory has run out. */
struct lcdmux *lcdmux_new(void);

/* Closes the connection, which ends its bound layers. Takes NULL. */
void lcdmux_free(struct lcdmux *lcd);

/* For each call; 10 seconds at first. A negative value waits without end. */
void lcdmux_set_timeout(struct lcdmux *lcd, int milliseconds);

/* The token that lcdmux_connect() logs in with, or NULL for none. */
int lcdmux_set_token(struct lcdmux *lcd, const char *token);

/*
 * The address is a socket's path, "HOST:PORT", or "@NAME" for the service lcdmuxd@NAME. NULL means
 * $LCDMUX_SOCKET, or else the user's own daemon, or else the system's. Looking up a host's name
 * takes as long as the resolver does. Any earlier connection is closed first.
 */
int lcdmux_connect(struct lcdmux *lcd, const char *address);

/* Of the last failure. It holds no control codes, and lasts until the next call. */
const char *lcdmux_error(const struct lcdmux *lcd);

/* The canvas in dots, as of lcdmux_connect(). On a character panel it is made of 6x8 cells. */
int lcdmux_width(const struct lcdmux *lcd);
int lcdmux_height(const struct lcdmux *lcd);
bool lcdmux_has_cells(const struct lcdmux *lcd);

/* What later calls draw on, and with. NULL goes back to the default. Neither asks the daemon. */
int lcdmux_use_layer(struct lcdmux *lcd, const char *name);
int lcdmux_use_font(struct lcdmux *lcd, const char *name);

/* The layer that calls draw on now: "base", unless the listener or lcdmux_use_layer() says
 * otherwise. */
const char *lcdmux_layer(const struct lcdmux *lcd);

/* Without replies, the calls that may stand in a batch return once sent, and refusals go unseen. */
void lcdmux_use_replies(struct lcdmux *lcd, bool wanted);

/* Drawing. Corners are included, and marks are clipped to the layer. */

enum lcdmux_flag {
	LCDMUX_FILL = 1 << 0,	     /* clear, rect */
	LCDMUX_ERASE = 1 << 1,	     /* rect, line, circle, points: light dots */
	LCDMUX_INVERSE = 1 << 2,     /* all text, bitmap, bars, gauge, graph: light on dark */
	LCDMUX_TRANSPARENT = 1 << 3, /* bitmap: light dots leave what is there */
	LCDMUX_WRAP = 1 << 4,	     /* textbox */
	LCDMUX_CENTER = 1 << 5,	     /* textbox, clock */
	LCDMUX_RIGHT = 1 << 6,	     /* textbox, clock */
	LCDMUX_MIDDLE = 1 << 7,	     /* textbox */
	LCDMUX_BOTTOM = 1 << 8,	     /* textbox */
	LCDMUX_TAIL = 1 << 9,	     /* textbox: if not all lines fit, show the last */
	LCDMUX_BOUNCE = 1 << 10,     /* marquee: to and fro, not round and round */
	LCDMUX_PERCENT = 1 << 11,    /* bar, gauge: the value is a share of the range */
	LCDMUX_CUT = 1 << 12,	     /* tail: long lines do not wrap */
	LCDMUX_FIT = 1 << 13,	     /* textbox: the largest font; graph: a range without zero */
	LCDMUX_VERTICAL = 1 << 14,   /* bar */
	LCDMUX_LINE = 1 << 15,	     /* graph: a line, not columns */
};

/* Also ends the layer's widgets, as does anything opaque that is drawn over the whole of one. */
int lcdmux_clear(struct lcdmux *lcd, unsigned int flags);

/* Removes every layer that this user has added, and clears base. */
int lcdmux_clear_all(struct lcdmux *lcd);

int lcdmux_rect(struct lcdmux *lcd, int x0, int y0, int x1, int y1, unsigned int flags);
int lcdmux_line(struct lcdmux *lcd, int x0, int y0, int x1, int y1, unsigned int flags);
int lcdmux_circle(struct lcdmux *lcd, int x, int y, int radius, unsigned int flags);

/* `xy` holds x, then y, for each of `count` points. The wide form reaches past 255. */
int lcdmux_points(struct lcdmux *lcd, const uint8_t *xy, size_t count, unsigned int flags);
int lcdmux_points_wide(struct lcdmux *lcd, const uint16_t *xy, size_t count, unsigned int flags);

/*
 * Each row is (width + 7) / 8 bytes, with its leftmost dot in bit 7. A set bit is dark. Here, and
 * for a bar and a graph, x and y may be negative.
 */
int lcdmux_bitmap(struct lcdmux *lcd, int x, int y, int width, int height, const uint8_t *rows,
		  unsigned int flags);

int lcdmux_text(struct lcdmux *lcd, int x, int y, const char *text, unsigned int flags);

/* Erases the rest of the box. */
int lcdmux_textbox(struct lcdmux *lcd, int x, int y, int width, int height, const char *text,
		   unsigned int flags);

/*
 * The same, but a value that is a number shows through a format such as "%.1f °C", which has one
 * conversion by d, e, f or g. The format may be NULL, and stays with a named widget.
 */
int lcdmux_textbox_formatted(struct lcdmux *lcd, int x, int y, int width, int height,
			     const char *text, const char *format, unsigned int flags);

/*
 * The daemon keeps these going, until the layer is cleared or another starts at the same place.
 * A width or a speed (in dots a second) of 0 means the default. The format is strftime()'s.
 */
int lcdmux_marquee(struct lcdmux *lcd, int x, int y, int width, int speed, const char *text,
		   unsigned int flags);
int lcdmux_clock(struct lcdmux *lcd, int x, int y, int width, const char *format,
		 unsigned int flags);

/* For these three, a min or a max of NAN means 0 or 100. A format is as for a text box. */
int lcdmux_bar(struct lcdmux *lcd, int x, int y, int width, int height, double value, double min,
	       double max, unsigned int flags);
int lcdmux_bars(struct lcdmux *lcd, int x, int y, int width, int height, const double *values,
		size_t count, double min, double max, unsigned int flags);
int lcdmux_gauge(struct lcdmux *lcd, int x, int y, int width, int height, double value, double min,
		 double max, const char *format, unsigned int flags);

/*
 * One column for each sample, with the last on the right. A sample of NAN leaves a gap. A min or a
 * max of NAN follows the samples.
 */
int lcdmux_graph(struct lcdmux *lcd, int x, int y, int width, int height, const double *samples,
		 size_t count, double min, double max, unsigned int flags);

/* The same, but the last `slots` samples share the width. With 0, each has a dot, as above. */
int lcdmux_graph_spread(struct lcdmux *lcd, int x, int y, int width, int height,
			const double *samples, size_t count, int slots, double min, double max,
			unsigned int flags);

/* An icon such as "cloud-rain", as large as fits, in the middle of the box. "" leaves it blank. */
int lcdmux_icon(struct lcdmux *lcd, int x, int y, int width, int height, const char *icon,
		unsigned int flags);

/* Like lcdmux_bitmap(), but it is a widget, and so can take a name. It is always opaque. */
int lcdmux_image(struct lcdmux *lcd, int x, int y, int width, int height, const uint8_t *rows,
		 unsigned int flags);

/* The last lines that fit. The default font is 6x8, or a larger one on a large screen. */
int lcdmux_tail(struct lcdmux *lcd, int x, int y, int width, int height, const char *lines,
		unsigned int flags);

/*
 * Named widgets. The next textbox, marquee, clock, bar, bars, gauge, graph, tail, icon or image is
 * kept under this name, in place of any that has it on that layer; NULL takes the request back.
 * With `stale_ms` above 0 the widget shows "--" once it has had no value for so long. This does not
 * ask the daemon.
 */
int lcdmux_name_next(struct lcdmux *lcd, const char *name, int stale_ms);

struct lcdmux_assignment {
	const char *name;
	const char *text; /* or NULL, for the number */
	double number;
};

/*
 * Gives widgets their values as one frame, or gives none. A graph and a tail add the value to what
 * they hold, but a text such as "[1, 2, 3]" replaces all of a graph's samples. With no layer in
 * use, these two look for a name on all layers.
 */
int lcdmux_set(struct lcdmux *lcd, const struct lcdmux_assignment *values, size_t count);
int lcdmux_widget_remove(struct lcdmux *lcd, const char *name);

/* As lcdmux_set(), but replaces all of a graph's samples, or all bars. NAN leaves a gap. */
int lcdmux_set_series(struct lcdmux *lcd, const char *name, const double *samples, size_t count);

/* Covers everything, and replaces any other passing alert. 0 ms takes away the alert on show. */
int lcdmux_alert(struct lcdmux *lcd, const char *text, int milliseconds, unsigned int flags);

/* The same with an icon, such as "bell", or NULL for none. */
int lcdmux_icon_alert(struct lcdmux *lcd, const char *icon, const char *text, int milliseconds,
		      unsigned int flags);

/*
 * An alert that waits its turn, and stays until a key dismisses it; or for at most that long,
 * unless that is 0. It replaces the user's held alert of the same text.
 */
int lcdmux_hold_alert(struct lcdmux *lcd, const char *icon, const char *text, int milliseconds,
		      unsigned int flags);

/* Takes away the user's held alert of that text, if there is one; with NULL, all of them. */
int lcdmux_dismiss_alert(struct lcdmux *lcd, const char *text);

/* On base these two act on the whole panel; on another layer, on that layer alone. */
int lcdmux_invert(struct lcdmux *lcd, bool inverted);
int lcdmux_reset(struct lcdmux *lcd);

/* The panel */

int lcdmux_ping(struct lcdmux *lcd);
int lcdmux_sleep(struct lcdmux *lcd, bool asleep);
int lcdmux_toggle_sleep(struct lcdmux *lcd);
int lcdmux_backlight(struct lcdmux *lcd, int level); /* 0 to 100 */
int lcdmux_contrast(struct lcdmux *lcd, int level);  /* 0 to 63; 32 is the panel's own */
int lcdmux_baud(struct lcdmux *lcd, int rate);	     /* checked, with no effect on a socket */

/* Tries a value of the configuration's `contrast` key, until the next lcdmux_contrast(). */
int lcdmux_own_contrast(struct lcdmux *lcd, int value);

/* Layers */

enum lcdmux_property {
	LCDMUX_LAYER_X,
	LCDMUX_LAYER_Y,
	LCDMUX_LAYER_WIDTH,
	LCDMUX_LAYER_HEIGHT,
	LCDMUX_LAYER_Z,		  /* higher lies above */
	LCDMUX_LAYER_TRANSPARENT, /* 0 or 1, as are the next three */
	LCDMUX_LAYER_HIDDEN,
	LCDMUX_LAYER_INVERSE,
	LCDMUX_LAYER_BOUND,    /* it ends with this connection */
	LCDMUX_LAYER_TTL_MS,   /* it ends after this long; 0 is never */
	LCDMUX_LAYER_DWELL_MS, /* it takes turns with other pages; 0 is no page */
};

struct lcdmux_setting {
	enum lcdmux_property property;
	int value;
};

/*
 * A new layer is opaque, and reaches from its place to the far corner. One that the user has
 * already keeps its picture and all that is not given, except that its lifetime starts afresh.
 */
int lcdmux_layer_add(struct lcdmux *lcd, const char *name, const struct lcdmux_setting *settings,
		     size_t count);

/* Changes only what is given. */
int lcdmux_layer_set(struct lcdmux *lcd, const char *name, const struct lcdmux_setting *settings,
		     size_t count);
int lcdmux_layer_remove(struct lcdmux *lcd, const char *name);

/* Turns to a page; with NULL, to the next. */
int lcdmux_page(struct lcdmux *lcd, const char *name);

/* Keeps pages from turning by themselves: for that long, or with 0 until the pause is ended. */
int lcdmux_pause(struct lcdmux *lcd, bool paused, int milliseconds);

/*
 * Batches. After begin, the calls from lcdmux_clear() down to here are collected. Commit applies
 * them as one frame, or none of them; its error then starts "call N: ", counting from 1.
 */

int lcdmux_batch_begin(struct lcdmux *lcd);
int lcdmux_batch_count(const struct lcdmux *lcd);
int lcdmux_batch_commit(struct lcdmux *lcd);
void lcdmux_batch_cancel(struct lcdmux *lcd);

/* Waits until all that has been drawn is on the glass. Reinit resets the controller first. */
int lcdmux_sync(struct lcdmux *lcd);
int lcdmux_reinit(struct lcdmux *lcd);

/*
 * Reports. lcdmux-protocol(7) lists what each holds. A value belongs to the library, and lasts
 * until the next call that talks to the daemon.
 */

int lcdmux_status(struct lcdmux *lcd, const struct lcdmux_value **status);
int lcdmux_layer_list(struct lcdmux *lcd, const struct lcdmux_value **layers);
int lcdmux_screenshot(struct lcdmux *lcd, const struct lcdmux_value **picture);

/* The names of the icons: those that hold the word, or all for NULL. */
int lcdmux_icon_list(struct lcdmux *lcd, const char *word, const struct lcdmux_value **names);

/* The named widgets, on the layer in use if there is one. `name` picks among them, unless NULL. */
int lcdmux_widget_list(struct lcdmux *lcd, const char *name, const struct lcdmux_value **widgets);

/* Applies whole 9251 frames, and reports their replies. */
int lcdmux_raw(struct lcdmux *lcd, const uint8_t *frames, size_t size,
	       const struct lcdmux_value **replies);

/* Events */

enum lcdmux_event {
	LCDMUX_EVENT_FRAME = 1 << 0,
	LCDMUX_EVENT_BUTTON = 1 << 1,
	LCDMUX_EVENT_VISIBILITY = 1 << 2,
	LCDMUX_EVENT_KEY = 1 << 3, /* the keys that no grab has taken */
};

/* Replaces the set of events that are wanted. */
int lcdmux_subscribe(struct lcdmux *lcd, unsigned int events);

/*
 * Gives 1 with an event's name and value, or 0 if none comes in time. Of the frames that have piled
 * up only the latest is given. Other events wait in 64 KiB; past that, new ones are dropped.
 */
int lcdmux_next_event(struct lcdmux *lcd, int milliseconds, const char **name,
		      const struct lcdmux_value **value);

/*
 * The descriptor to poll for reading, or -ENOTCONN. Other calls may take events off it, so call
 * lcdmux_next_event() with 0 milliseconds until it gives 0, and poll only then.
 */
int lcdmux_fd(const struct lcdmux *lcd);

/* Keys */

/* Presses and releases a key, such as "up" or "enter". Gives -EACCES where that is not allowed. */
int lcdmux_key(struct lcdmux *lcd, const char *name);

/*
 * Takes the keys whenever the layer in use is in front, or stops taking them. They come as "key"
 * events, with no subscription. A connection has one grab, which ends with it or with the layer.
 */
int lcdmux_grab(struct lcdmux *lcd, bool on);

/* Menus */

enum lcdmux_item_type {
	LCDMUX_ITEM_ACTION, /* choosing it ends the menu; with a text, it only shows that */
	LCDMUX_ITEM_SWITCH,
	LCDMUX_ITEM_NUMBER,
	LCDMUX_ITEM_CHOICE,
	LCDMUX_ITEM_MENU,
};

/* Leave zero what an item does not need. */
struct lcdmux_item {
	enum lcdmux_item_type type;
	bool hidden;
	const char *id, *label;
	const char *text;	    /* the choice that is made, or what an action shows */
	const char *unit;	    /* follows a number or a choice */
	const char *const *choices; /* ends with NULL */
	double value;		    /* of a number or a switch; of a menu, the row selected first */
	double min, max, step;	    /* a step of 0 is 1 */
	const struct lcdmux_item *items;
	size_t count;
};

/*
 * Opens a menu or a number above all else, in the font in use, in place of any that this connection
 * has. What a person does in it comes as "menu" events, with no subscription. With `timeout_ms`
 * above 0, it ends when no key has come for so long.
 */
int lcdmux_menu(struct lcdmux *lcd, const struct lcdmux_item *menu, int timeout_ms);

/* Changes the item with that id. Its items, and the strings that are NULL here, stay as they are.
 */
int lcdmux_menu_set(struct lcdmux *lcd, const struct lcdmux_item *item);
int lcdmux_menu_close(struct lcdmux *lcd);

/*
 * Calls any method of lcdmux-protocol(7) at once, with params that are one MessagePack array.
 * `result` may be NULL.
 */
int lcdmux_call(struct lcdmux *lcd, const char *method, const uint8_t *params, size_t size,
		const struct lcdmux_value **result);

/* Values. Each of these takes NULL, or a value of another type, and then gives 0 or NULL. */

enum lcdmux_type {
	LCDMUX_TYPE_NIL,
	LCDMUX_TYPE_BOOLEAN,
	LCDMUX_TYPE_INTEGER,
	LCDMUX_TYPE_REAL,
	LCDMUX_TYPE_STRING,
	LCDMUX_TYPE_BYTES,
	LCDMUX_TYPE_ARRAY,
	LCDMUX_TYPE_MAP,
};

enum lcdmux_type lcdmux_value_type(const struct lcdmux_value *value);
bool lcdmux_value_boolean(const struct lcdmux_value *value);
int64_t lcdmux_value_integer(const struct lcdmux_value *value);
double lcdmux_value_real(const struct lcdmux_value *value); /* of an integer too */
const char *lcdmux_value_string(const struct lcdmux_value *value);
const uint8_t *lcdmux_value_bytes(const struct lcdmux_value *value);

/* Bytes in a string or in bytes; items in an array or a map. */
size_t lcdmux_value_size(const struct lcdmux_value *value);

/* An array's item, or a map's value and its key, by position. */
const struct lcdmux_value *lcdmux_value_at(const struct lcdmux_value *value, size_t index);
const char *lcdmux_value_key(const struct lcdmux_value *map, size_t index);

const struct lcdmux_value *lcdmux_value_get(const struct lcdmux_value *map, const char *key);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
