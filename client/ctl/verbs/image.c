/* SPDX-License-Identifier: MIT */
/* The command that draws an image file, or plays it. */
#include "client/common/deadline.h"
#include "client/ctl/input.h"
#include "client/ctl/link.h"
#include "client/ctl/pictures.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/command.h"

enum { DEFAULT_THRESHOLD = 128 };

struct player {
	struct context *context;
	struct area box;
	struct animation animation;
	int current;
};

static int load(struct player *player, const struct pictures *pictures)
{
	const struct arguments *arguments = &player->context->arguments;
	const struct conversion how = {
		.width = player->box.x1 - player->box.x0,
		.height = player->box.y1 - player->box.y0,
		.threshold = number_or(arguments, OPT_THRESHOLD, DEFAULT_THRESHOLD),
		.dither = has(arguments, OPT_DITHER),
		.first_only = !has(arguments, OPT_PLAY),
	};
	struct problem *problem = &player->context->problem;
	struct buffer file = { .limit = IMAGE_FILE_MAX };
	int error = input_read(arguments->words[0], &file, problem);

	if (!error) {
		error = pictures->animation_read(buffer_span(&file), how, &player->animation,
						 problem);
		if (error)
			problem_describe(problem, "%s: %s", input_name(arguments->words[0]),
					 problem->text);
	}
	buffer_release(&file);
	return error;
}

/* On a character panel it starts at a cell, or a glyph's worth of dots would straddle two. */
static int offset_in(const struct context *context, int spare, enum option option, int cell)
{
	const int align = number_or(&context->arguments, option, ALIGN_START);
	const int offset = align == ALIGN_END ? spare : align == ALIGN_CENTER ? spare / 2 : 0;

	return lcdmux_has_cells(context->lcd) ? offset - offset % cell : offset;
}

/* A named image is its whole box. One with no name is only the picture. */
static int send_frame(void *state)
{
	const struct player *player = state;
	struct context *context = player->context;
	const struct arguments *arguments = &context->arguments;
	const bool named = has(arguments, OPT_NAME);
	const int width = player->box.x1 - player->box.x0, height = player->box.y1 - player->box.y0;
	const struct bitmap *dots = &player->animation.frames[player->current].dots;
	const int left = offset_in(context, width - dots->width, OPT_ALIGN, CELL_WIDTH);
	const int top = offset_in(context, height - dots->height, OPT_VALIGN, CELL_HEIGHT);
	const unsigned int flags = context_flags(context) & (LCDMUX_INVERSE | LCDMUX_TRANSPARENT);
	struct picture_buffer buffer;
	uint8_t rows[sizeof(buffer.bits)];

	if (!named) {
		bitmap_to_rows(dots, rows);
		return lcdmux_bitmap(context->lcd, player->box.x0 + left, player->box.y0 + top,
				     dots->width, dots->height, rows, flags);
	}
	bitmap_blit(picture_buffer_init(&buffer, width, height), area_at(0, 0, width, height), left,
		    top, dots, BLEND_COPY);
	bitmap_to_rows(&buffer.dots, rows);
	lcdmux_name_next(context->lcd, text_or(arguments, OPT_NAME, NULL),
			 number_or(arguments, OPT_STALE, 0));
	return lcdmux_image(context->lcd, player->box.x0, player->box.y0, width, height, rows,
			    flags);
}

/* Frames keep to one timetable, which starts afresh if a whole frame has been missed. */
static int play_once(struct player *player, struct link *link, int64_t *due)
{
	int error = 0;

	for (int i = 0; i < player->animation.count && !error; i++) {
		const int milliseconds = player->animation.frames[i].milliseconds;

		player->current = i;
		error = link_send(link);
		*due += milliseconds;
		if (!deadline_remaining(*due))
			*due = deadline_in(milliseconds);
		while (!error && deadline_remaining(*due))
			error = link_poll(link, NULL, 0, deadline_remaining(*due));
	}
	return error;
}

static int play(struct player *player)
{
	struct link link = { .context = player->context, .send = send_frame, .state = player };
	const int plays = player->animation.plays;
	int64_t due = deadline_in(0);
	int error = 0;

	for (int64_t done = 0; !error && (plays == PLAYS_FOR_EVER || done < plays); done++)
		error = play_once(player, &link, &due);
	return error ? error : link_finish(&link);
}

int run_image(struct context *context)
{
	const struct arguments *arguments = &context->arguments;
	struct player player = { .context = context };
	const struct pictures *pictures;
	int error;

	if (!arguments->count)
		return FAIL(&context->problem, EUSAGE,
			    "give a FILE, even for an image with a name");
	if (context->script && has(arguments, OPT_PLAY))
		return FAIL(&context->problem, EUSAGE, "--play cannot be part of a script");
	pictures = pictures_load(&context->problem);
	if (!pictures)
		return -ENOENT;
	error = context_box(context, &player.box);
	if (!error)
		error = load(&player, pictures);
	if (!error && has(arguments, OPT_PLAY) && player.animation.count == 1)
		context_warn(context, "%s is no GIF of several frames, so it stands still",
			     input_name(arguments->words[0]));
	if (!error)
		error = player.animation.count > 1 ? play(&player) : send_frame(&player);
	pictures->animation_release(&player.animation);
	return error;
}
