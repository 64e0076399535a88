/* SPDX-License-Identifier: MIT */
/* For random pairs of frames, carrying out a plan leaves the second on the glass. */
#include "backends/paged/planner.h"
#include "daemon/draw/shapes.h"
#include "tests/unit/unit.h"

static void scribble(struct bitmap *dots, uint64_t *seed)
{
	struct picture old;

	if (pick(seed, 0, 2) == 0)
		bitmap_blit(dots, bitmap_area(dots), 0, pick(seed, -12, 12),
			    picture_copy(&old, dots), BLEND_COPY);
	for (int marks = pick(seed, 0, 12); marks; marks--) {
		int x = pick(seed, 0, 127), y = pick(seed, 0, dots->height - 1),
		    side = pick(seed, 0, 30);

		if (marks % 3)
			draw_line(dots, x, y, x + side, y + (marks % 3 == 1 ? side : -7),
				  pick(seed, 0, 1));
		else
			bitmap_fill(dots, area_at(x, y, side, pick(seed, 1, 9)), pick(seed, 0, 1));
	}
}

/* Three address bytes for each run, and a gap bridged where that is cheaper. */
static uint64_t plain_cost(const struct ram *before, const struct ram *after, struct bus_cost cost)
{
	const uint64_t address = cost.run + 3 * (uint64_t)cost.command;
	uint64_t total = 0;

	for (int page = 0; page < RAM_PAGES; page++) {
		for (int column = 0, last = -1; column < RAM_COLUMNS; column++) {
			uint64_t bridge = (uint64_t)(column - last - 1) * cost.data;

			if (ram_byte(before, page, column) == ram_byte(after, page, column))
				continue;
			total += cost.data + (last >= 0 && bridge < address ? bridge : address);
			last = column;
		}
	}
	return total;
}

static void write_byte(struct ram *ram, const struct ram *source, int page, int column)
{
	ram->columns[page / 8][column] &= ~(UINT64_C(0xff) << 8 * (page % 8));
	ram->columns[page / 8][column] |= (uint64_t)ram_byte(source, page, column)
					  << 8 * (page % 8);
}

static void carry_out(const struct plan *plan, struct ram *ram, struct cost_model *cost_model)
{
	const struct ram_layout *layout = cost_model->layout;
	uint8_t commands[CURSOR_MAX_COMMANDS];

	for (int i = 0; i < plan->writes.count; i++) {
		const struct run run = plan->writes.runs[i];

		assert_in_range(run.column + run.length, 1, layout->columns);
		assert_in_range(run.page + run.pages, 1, layout->pages);
		for (int page = run.page; page < run.page + run.pages; page++)
			for (int column = run.column; column < run.column + run.length; column++)
				write_byte(ram, &plan->ram, page, column);
		if (plan->writes.mode == MODE_WINDOW) {
			assert_true(layout->windows);
			cursor_set_window(&cost_model->cursor, run, commands);
			continue;
		}
		assert_int_equal(run.pages, 1);
		cursor_enter_page_mode(&cost_model->cursor, layout, commands);
		cursor_move(&cost_model->cursor, layout, run.page, run.column, commands);
		cursor_advance(&cost_model->cursor, layout, run.length);
	}
	ram->scroll = plan->ram.scroll;
}

struct panel {
	int width, height, first_column;
	bool scroll;
};

/* Changes of mode must pay for themselves: only the first is allowed for. */
static void follow_frames(uint64_t *seed, struct panel panel, struct cost_model cost_model)
{
	uint64_t spent = 0, plain = cost_model.layout->windows ? 10 * cost_model.cost.command : 0;
	struct ram ram = { 0 };
	struct picture frame;
	struct plan plan;

	picture_random(&frame, seed, panel.width, panel.height, 30);
	for (int round = 0; round < 30; round++) {
		scribble(&frame.dots, seed);
		plan_transfer(&plan, &ram, &frame.dots, panel.first_column, panel.scroll,
			      &cost_model);
		spent += plan.writes.cost;
		plain += plain_cost(&ram, &plan.ram, cost_model.cost);
		if (!panel.scroll)
			assert_in_range(spent, 0, plain);
		if (!cost_model.layout->windows)
			spent = plain = 0;
		carry_out(&plan, &ram, &cost_model);
		for (int y = 0; y < panel.height; y++)
			for (int x = 0; x < panel.width; x++)
				assert_int_equal(ram.columns[y / 64][x + panel.first_column] >>
								 (y + ram.scroll) % 64 &
							 1,
						 bitmap_get(&frame.dots, x, y));
		plan_transfer(&plan, &ram, &frame.dots, panel.first_column, panel.scroll,
			      &cost_model);
		assert_int_equal(plan.writes.cost, 0);
	}
}

static void try_layout(const struct ram_layout *layout)
{
	const struct bus_cost costs[] = { { 2000, 2000, 44000 },
					  { 22500, 45000, 50000 },
					  { 32000, 32000, 0 } };
	uint64_t seed = 6;

	for (int round = 0; round < 36; round++) {
		struct panel panel = { .first_column = pick(&seed, 0, 4),
				       .scroll = round % 2 && layout->pages == 8,
				       .width = layout->columns - 4 };

		panel.height =
			round % 4 < 2 ? 8 * layout->pages : pick(&seed, 9, 8 * layout->pages - 1);
		follow_frames(
			&seed, panel,
			(struct cost_model){ layout, cursor_unknown(layout), costs[round % 3] });
	}
}

static void a_plan_in_pages_is_right_and_no_dearer_than_a_plain_one(void **state)
{
	(void)state;
	try_layout(&(struct ram_layout){ .columns = 132, .pages = 8 });
	try_layout(&(struct ram_layout){ .columns = 128, .pages = 16 });
	try_layout(&(struct ram_layout){ 84, 6, .linear = true });
}

static void plans_with_windows_are_right_and_no_dearer_in_all(void **state)
{
	(void)state;
	try_layout(&(struct ram_layout){ 128, 8, .windows = true });
}

UNIT_GROUP(planners)
{
	const struct CMUnitTest planners[] = {
		cmocka_unit_test(a_plan_in_pages_is_right_and_no_dearer_than_a_plain_one),
		cmocka_unit_test(plans_with_windows_are_right_and_no_dearer_in_all),
	};

	return cmocka_run_group_tests(planners, NULL, NULL);
}
