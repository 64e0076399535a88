/* SPDX-License-Identifier: MIT */
/*
 * A box that shows a value. The value is the truth, and the dots are a cache that is filled when
 * they are asked for. Times are monotonic milliseconds.
 */
#ifndef LCDMUX_DAEMON_WIDGETS_WIDGET_H
#define LCDMUX_DAEMON_WIDGETS_WIDGET_H

#include "daemon/draw/text.h"
#include "daemon/widgets/payload.h"

#define NO_VALUE "--"

enum { WIDGET_STATE_SIZE = 48 };

/* A copy needs widget_retain(), and each is given up with widget_release(). */
struct widget {
	struct area box; /* in its layer's coordinates */
	uint32_t name_hash, owner;
	bool visible; /* as of the last scene_update_visibility() */
	bool stale;   /* as of the last widget_tick() */
	uint64_t due; /* when it next needs widget_tick(), or NEVER */

	const struct widget_kind *kind;
	struct pen pen;
	struct layout layout;
	struct payload *value;	/* text or numbers */
	struct payload *format; /* for its number, or NULL */
	struct payload *dots;	/* NULL until widget_render() has drawn them */
	_Alignas(double) uint8_t state[WIDGET_STATE_SIZE]; /* the kind's own; starts zeroed */

	int stale_ms;		   /* how long a value is good for; 0 is for ever */
	int64_t updated;	   /* when the value came, which may be before the clock's zero */
	uint64_t started;	   /* when the value changed, plus the time paused since */
	uint64_t paused;	   /* when it was paused, or NEVER */
	uint64_t removed_by_batch; /* the number of the batch that removed it by name */
	char name[LIMIT_NAME + 1]; /* may be empty */
};

/* Where and when a widget is made. */
struct widget_context {
	struct pen pen;
	const struct fonts *fonts;
	int layer_width, layer_height;
	uint64_t now;
	const struct widget *previous; /* if it is of the same kind, the new one carries on */
};

/* The scene and the state file treat all kinds alike. widget.c lists them. */
struct widget_kind {
	const char *name;
	enum op op;	   /* the command that makes one */
	bool holds_text;   /* and not numbers */
	bool takes_series; /* a value may be several numbers */
	bool accumulates;  /* a value adds to what it holds */

	/* Takes the options, before there is a value. */
	int (*init)(struct widget *widget, const struct command *command,
		    const struct widget_context *context, struct problem *problem);

	/*
	 * Checks a value and stores it, or changes nothing. With holds_text, it is text. A kind
	 * that has no set() holds neither text nor numbers, but whatever init() has stored.
	 */
	int (*set)(struct widget *widget, struct value value, struct problem *problem);

	/*
	 * For a kind that changes by itself: brings its state up to that time, and gives when it is
	 * next due. Such a widget is kept even if it has no name. This and set() may resize the
	 * box.
	 */
	uint64_t (*tick)(struct widget *widget, uint64_t now);

	/* Paints the whole box, from the widget alone. */
	void (*draw)(const struct widget *widget, struct bitmap *bitmap);

	/* Adds to the command the options that init() takes, if it takes any. */
	void (*save)(const struct widget *widget, struct command *command);
};

/* The kind that a command makes, or NULL. */
const struct widget_kind *widget_kind_for(enum op op);

/* After a failure there is nothing to release. */
int widget_init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem);
void widget_retain(struct widget *widget);
void widget_release(struct widget *widget);

int widget_set(struct widget *widget, struct value value, uint64_t now, struct problem *problem);

/* Tells it the size of its layer, whose edges may cut its text. */
void widget_confine(struct widget *widget, int width, int height);

/* Moves it on to that time, at which its value may have gone stale. */
void widget_tick(struct widget *widget, uint64_t now);

/* A paused widget does not move. Its value still goes stale. */
void widget_pause(struct widget *widget, bool paused, uint64_t now);

/* If it shows the same in the same way as one that it replaces, it moves on from there. */
void widget_continue(struct widget *widget, const struct widget *previous, uint64_t now);

/* Paints the box on a bitmap that has the layer's coordinates. */
void widget_draw(const struct widget *widget, struct bitmap *bitmap);

/* Paints NO_VALUE, or a dashed line if the box is too small for that. */
void widget_draw_dashes(const struct widget *widget, struct bitmap *bitmap);

/* Fills the cache of its dots if that is empty, and if there is memory. */
void widget_render(struct widget *widget);

/* Paints it from the cache, inside `clip` only, for a layer whose corner is at (x, y). */
void widget_blit(struct widget *widget, struct bitmap *bitmap, struct area clip, int x, int y);

/* When its value goes stale, or NEVER. */
uint64_t widget_fresh_until(const struct widget *widget);

/* The command that would make this widget. It borrows from the widget. */
struct command widget_command(const struct widget *widget);

/* For the kinds: stores a copy of the bytes as the value. */
int widget_store(struct widget *widget, const void *bytes, size_t size, struct problem *problem);

/* The same for a marquee or a clock. Each control code but `spared` becomes a space. */
int widget_store_short_text(struct widget *widget, struct span text, uint8_t spared,
			    struct problem *problem);

/* Defines state_of(), which gives a widget's state as that type. */
#define WIDGET_STATE(type)                                                       \
	_Static_assert(sizeof(type) <= WIDGET_STATE_SIZE, "the state must fit"); \
	static inline __typeof__(type) *state_of(const struct widget *widget)    \
	{                                                                        \
		return (void *)widget->state;                                    \
	}

static inline struct span widget_text(const struct widget *widget)
{
	return payload_span(widget->value);
}

static inline struct value widget_numbers(const struct widget *widget)
{
	const struct payload *value = widget->kind->set ? widget->value : NULL;

	return (struct value){ .numbers = value ? (const void *)value->bytes : NULL,
			       .count = value ? value->size / sizeof(double) : 0 };
}

#endif
