/* SPDX-License-Identifier: MIT */
#include "backends/module9251/screen.h"

static const struct area whole = { 0, 0, FRAME9251_WIDTH, FRAME9251_HEIGHT };

/* The difference between the screen and the next picture. */
struct change {
	struct paint_job job;
	const struct letters *letters;
	bool dirty[LETTERS_MAX];
};

/* An area to fill before anything else is sent. It may be empty. */
struct prefill {
	struct area area;
	bool dark;
};

static bool has_letter(const struct letters *letters, const struct letter *letter)
{
	for (int i = 0; i < letters->count && letters->list[i].y <= letter->y; i++)
		if (memcmp(&letters->list[i], letter, sizeof(*letter)) == 0)
			return true;
	return false;
}

/* The dots under a removed letter are unknown, so its whole cell counts as damage. */
static void compare(const struct screen *screen, struct change *change)
{
	struct paint_job *job = &change->job;

	for (size_t i = 0; i < sizeof(screen->dots.bits); i++)
		job->damage.bits[i] = screen->dots.bits[i] ^ job->target.bits[i];
	for (int i = 0; i < screen->letters.count; i++)
		dots_fill(&job->damage, letter_cell(&screen->letters.list[i]), true);
	for (int i = 0; i < change->letters->count; i++) {
		change->dirty[i] = !has_letter(&screen->letters, &change->letters->list[i]);
		dots_fill(&job->damage, letter_cell(&change->letters->list[i]), false);
	}
}

/* Dots go first, so they may spill into the cells of the letters that are about to be sent. */
static void exclude_letter_cells(struct paint_job *job, const struct letters *letters,
				 const bool *dirty)
{
	for (int i = 0; i < letters->count; i++) {
		struct area cell = letter_cell(&letters->list[i]);

		dots_fill(&job->damage, cell, false);
		dots_fill(dirty[i] ? &job->dont_care : &job->keep, cell, true);
	}
}

static void send_change(const struct change *original, struct prefill prefill, size_t limit,
			struct command_sink *sink)
{
	struct change change = *original;
	struct paint_job *job = &change.job;
	struct bitmap damage, target;

	if (!area_is_empty(prefill.area)) {
		paint_rectangle(sink, prefill.area, prefill.dark);
		bitmap_blit(dots_view(&job->damage, &damage), prefill.area, 0, 0,
			    dots_view(&job->target, &target),
			    prefill.dark ? BLEND_INVERT : BLEND_COPY);
	}
	for (int i = 0; i < change.letters->count; i++)
		change.dirty[i] |= !area_is_empty(
			area_intersect(prefill.area, letter_cell(&change.letters->list[i])));
	exclude_letter_cells(job, change.letters, change.dirty);
	paint_damage(sink, job, limit);
	text_send(sink, change.letters, change.dirty);
}

static struct area bounds(const struct dots *dots)
{
	struct area area = { 0 };

	for (int y = 0; y < FRAME9251_HEIGHT; y++)
		for (int x = 0; x < FRAME9251_WIDTH; x++)
			if (dots_get(dots, x, y))
				area = area_union(area, area_at(x, y, 1, 1));
	return area;
}

static struct prefill cheapest_prefill(const struct change *change)
{
	const struct area damage = bounds(&change->job.damage);
	const struct prefill prefills[] = { { { 0 }, false },
					    { damage, false },
					    { damage, true },
					    { whole, false },
					    { whole, true } };
	struct prefill best = prefills[0];
	size_t lowest = SIZE_MAX;

	for (size_t i = 0; i < COUNT_OF(prefills) && !area_is_empty(damage); i++) {
		struct command_sink counter = { 0 };

		send_change(change, prefills[i], lowest, &counter);
		if (counter.bytes < lowest) {
			lowest = counter.bytes;
			best = prefills[i];
		}
	}
	return best;
}

void screen_update(struct screen *screen, const struct bitmap *picture,
		   const struct letters *letters, struct command_sink *sink)
{
	struct change change = { .letters = letters };

	if (memcmp(screen->dots.bits, picture->bits, sizeof(screen->dots.bits)) == 0 &&
	    letters_equal(&screen->letters, letters))
		return;
	memcpy(change.job.target.bits, picture->bits, sizeof(screen->dots.bits));
	compare(screen, &change);
	send_change(&change, cheapest_prefill(&change), SIZE_MAX, sink);
	screen->dots = change.job.target;
	screen->letters = *letters;
}

void screen_start_refresh(struct screen *screen)
{
	screen->refreshing = true;
	screen->stale_row = 0;
	dots_fill(&screen->stale, whole, true);
}

/* Returns whether there was such a row. */
static bool refresh_letters(struct screen *screen, struct command_sink *sink)
{
	const struct letters *letters = &screen->letters;
	bool dirty[LETTERS_MAX] = { false };
	int row = FRAME9251_HEIGHT;

	for (int i = 0; i < letters->count; i++) {
		if (letters->list[i].y >= screen->stale_row)
			row = min_int(row, letters->list[i].y);
		dirty[i] = letters->list[i].y == row;
	}
	screen->stale_row = row + 1;
	text_send(sink, letters, dirty);
	return row < FRAME9251_HEIGHT;
}

void screen_continue_refresh(struct screen *screen, size_t bytes, struct command_sink *sink)
{
	struct paint_job job = { .target = screen->dots, .damage = screen->stale };
	const bool none[LETTERS_MAX] = { false };

	if (refresh_letters(screen, sink))
		return;
	exclude_letter_cells(&job, &screen->letters, none);
	paint_damage(sink, &job, sink->bytes + bytes);
	screen->stale = job.damage;
	screen->refreshing = !area_is_empty(bounds(&screen->stale));
}
