/* SPDX-License-Identifier: MIT */
#include "backends/paged/planner.h"

/* Below this many changed bytes, looking for a scroll takes longer than it could save. */
enum { MIN_BYTES_TO_SEARCH = 32 };

/*
 * Multiplying by EACH_BYTE sums a word's bytes into its top byte. Multiplying by GATHER_BYTES moves
 * bit 0 of byte n to bit n of the top byte.
 */
#define EACH_BYTE UINT64_C(0x0101010101010101)
#define GATHER_BYTES UINT64_C(0x0102040810204080)

struct plan_input {
	const struct ram *ram;
	const struct cost_model *cost_model;
	int first, end;				  /* the columns on the glass */
	int banks;				  /* those that the picture reaches */
	uint64_t rows[RAM_BANKS];		  /* the rows on the glass, unscrolled */
	uint64_t picture[RAM_BANKS][RAM_COLUMNS]; /* unscrolled */
};

static uint64_t rotate(uint64_t bits, int count)
{
	return bits << count | bits >> (-count & (RAM_LINES - 1));
}

/* The bits of a column that must flip. Lines out of sight keep what they hold. */
static uint64_t differences(const struct plan_input *input, int bank, int column, int scroll)
{
	return (input->ram->columns[bank][column] ^ rotate(input->picture[bank][column], scroll)) &
	       rotate(input->rows[bank], scroll);
}

/* 1 in each byte that is not 0. */
static uint64_t mark_bytes(uint64_t bits)
{
	bits |= bits >> 4;
	bits |= bits >> 2;
	bits |= bits >> 1;
	return bits & EACH_BYTE;
}

static int count_changed_bytes(const struct plan_input *input, int scroll)
{
	int count = 0;

	for (int column = input->first; column < input->end; column++)
		count += (int)(mark_bytes(differences(input, 0, column, scroll)) * EACH_BYTE >> 56);
	return count;
}

static void plan_at(struct plan *plan, const struct plan_input *input, int scroll)
{
	const struct bus_cost cost = input->cost_model->cost;
	uint16_t changes[RAM_COLUMNS] = { 0 };

	plan->ram = *input->ram;
	plan->ram.scroll = scroll;
	for (int bank = 0; bank < input->banks; bank++) {
		for (int column = input->first; column < input->end; column++) {
			uint64_t bits = differences(input, bank, column, scroll);

			plan->ram.columns[bank][column] ^= bits;
			changes[column] |=
				mark_bytes(bits) * GATHER_BYTES >> 56 << bank * BANK_PAGES;
		}
	}
	run_list_plan(&plan->writes, changes, input->cost_model);
	if (scroll != input->ram->scroll)
		plan->writes.cost += cost.run / 2 + cost.command;
}

/*
 * Biases the choice of scroll offset. At one that is not a multiple of 8, every later row of text
 * straddles two pages. So such an offset is chosen only if it halves the cost, and is given up as
 * soon as an aligned one costs no more.
 */
static uint64_t weighted_cost(uint64_t cost, int scroll, int current)
{
	bool aligned = scroll % 8 == 0;

	if (scroll == current)
		return aligned ? cost * 4 : cost * 5;
	return aligned ? cost * 5 - cost / 2 : cost * 8;
}

static int likeliest_scroll(const struct plan_input *input)
{
	int current = input->ram->scroll, best = current;
	uint64_t lowest = UINT64_MAX;

	if (count_changed_bytes(input, current) < MIN_BYTES_TO_SEARCH)
		return current;
	for (int scroll = 0; scroll < RAM_LINES; scroll++) {
		uint64_t weight =
			weighted_cost(count_changed_bytes(input, scroll), scroll, current);

		if (weight < lowest) {
			lowest = weight;
			best = scroll;
		}
	}
	return best;
}

void plan_transfer(struct plan *plan, const struct ram *ram, const struct bitmap *picture,
		   int first_column, bool may_scroll, const struct cost_model *cost_model)
{
	struct plan_input input = {
		.ram = ram,
		.cost_model = cost_model,
		.first = first_column,
		.end = first_column + picture->width,
		.banks = (picture->height + RAM_LINES - 1) / RAM_LINES,
	};
	struct plan scrolled;
	int scroll;

	for (int bank = 0; bank < input.banks; bank++)
		input.rows[bank] =
			UINT64_MAX >> max_int((bank + 1) * RAM_LINES - picture->height, 0);
	for (int page = 0; page * 8 < picture->height; page++)
		for (int x = 0; x < picture->width; x++)
			input.picture[page / BANK_PAGES][input.first + x] |=
				(uint64_t)bitmap_page(picture, page)[x] << 8 * (page % BANK_PAGES);

	plan_at(plan, &input, ram->scroll);
	scroll = may_scroll ? likeliest_scroll(&input) : ram->scroll;
	if (scroll == ram->scroll)
		return;
	plan_at(&scrolled, &input, scroll);
	if (weighted_cost(scrolled.writes.cost, scroll, ram->scroll) <
	    weighted_cost(plan->writes.cost, ram->scroll, ram->scroll))
		*plan = scrolled;
}
