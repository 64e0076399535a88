/* SPDX-License-Identifier: MIT */
/* One line of text, which scrolls if it does not fit. */
#include "daemon/widgets/widget.h"

enum {
	DEFAULT_SPEED = 24,
	REST_MS = 1000,
	SHORTEST_STEP_MS = 30, /* liquid crystal is slower than this anyway */
	GAP_SPACES = 3,
};

struct marquee {
	int speed;  /* dots a second */
	int width;  /* of the text */
	int offset; /* how far the text is from its start */
	bool bounces, right_to_left;
};

WIDGET_STATE(struct marquee)

static int init(struct widget *widget, const struct command *command,
		const struct widget_context *context, struct problem *problem)
{
	(void)context;
	(void)problem;
	state_of(widget)->speed = command->level ? command->level : DEFAULT_SPEED;
	state_of(widget)->bounces = command->bounce;
	return 0;
}

static int set(struct widget *widget, struct value value, struct problem *problem)
{
	int error = widget_store_short_text(widget, value.text, ' ', problem);

	if (error)
		return error;
	state_of(widget)->width =
		text_measure(widget->pen, widget_text(widget), &state_of(widget)->right_to_left);
	return 0;
}

static int time_to_move(const struct widget *widget, int dots)
{
	return (dots * 1000 + state_of(widget)->speed - 1) / state_of(widget)->speed;
}

/*
 * Each leg is a rest, and then a run over the distance. Gives how far the text is from its start,
 * and how long it stays there.
 */
static int find_offset(const struct widget *widget, int distance, uint64_t now, int *stays_ms)
{
	const int step = widget->pen.cells ? CELL_WIDTH : 1;
	const int run = (distance + step - 1) / step * step;
	const int leg_ms = REST_MS + time_to_move(widget, run);
	const uint64_t shown_ms =
		(widget->paused == NEVER ? now : widget->paused) - widget->started;
	const int running_ms = (int)(shown_ms % leg_ms) - REST_MS;
	const int moved = max_int(running_ms, 0) * state_of(widget)->speed / 1000 / step * step;

	*stays_ms = time_to_move(widget, moved + step) - running_ms;
	return state_of(widget)->bounces && shown_ms / leg_ms % 2 ? run - moved : moved;
}

/* Text that is read from the right starts at that edge, and moves the other way. */
static void draw_at(const struct widget *widget, struct bitmap *bitmap, int offset)
{
	const struct area box = widget->box;
	int edge = box.x1, y = box.y0;

	pen_snap(widget->pen, &edge, &y);
	text_line(bitmap, box,
		  state_of(widget)->right_to_left ? edge - state_of(widget)->width + offset
						  : box.x0 - offset,
		  y, widget->pen, widget_text(widget));
}

/* From one start of a looping text to the next. */
static int lap_of(const struct widget *widget)
{
	return state_of(widget)->width + GAP_SPACES * font_glyph(widget->pen.font, ' ').width;
}

static uint64_t tick(struct widget *widget, uint64_t now)
{
	struct marquee *marquee = state_of(widget);
	const int excess = marquee->width - (widget->box.x1 - widget->box.x0);
	int stays_ms;

	if (excess <= 0)
		return NEVER;
	marquee->offset =
		find_offset(widget, marquee->bounces ? excess : lap_of(widget), now, &stays_ms);
	return now + max_int(stays_ms, SHORTEST_STEP_MS);
}

static void draw(const struct widget *widget, struct bitmap *bitmap)
{
	const struct marquee *marquee = state_of(widget);
	const struct area box = widget->box;
	const int lap = lap_of(widget), room = box.x1 - box.x0;

	bitmap_fill(bitmap, box, widget->pen.inverse);
	if (marquee->width <= room) {
		text_line(bitmap, box, box.x0, box.y0, widget->pen, widget_text(widget));
		return;
	}
	draw_at(widget, bitmap, marquee->offset);
	if (lap - marquee->offset < room)
		draw_at(widget, bitmap, marquee->offset - lap);
}

static void save(const struct widget *widget, struct command *command)
{
	command->given |= BIT(FIELD_SPEED) | BIT(FIELD_BOUNCE);
	command->level = state_of(widget)->speed;
	command->bounce = state_of(widget)->bounces;
	command->height = 0;
}

const struct widget_kind marquee_kind = {
	.name = "marquee",
	.op = OP_MARQUEE,
	.holds_text = true,
	.init = init,
	.set = set,
	.tick = tick,
	.draw = draw,
	.save = save,
};
