/* SPDX-License-Identifier: MIT */
/* The frames for a serial module, obeyed dot by dot. */
#include "backends/module9251/screen.h"
#include "daemon/draw/shapes.h"
#include "tests/unit/unit.h"

enum { SLICE_BYTES = 76 };

struct module {
	struct picture glass;
	const struct bitmap *only; /* if set, no dot may get another colour than it has here */
};

static void paint_dot(struct module *module, int x, int y, bool dark)
{
	assert_true(bitmap_holds(&module->glass.dots, x, y));
	if (module->only)
		assert_int_equal(dark, bitmap_get(module->only, x, y));
	bitmap_set(&module->glass.dots, x, y, dark);
}

static void obey(void *module, enum code9251 code, struct span data)
{
	const uint8_t screen[] = { 0, 0, 127, 63, data.data[0] };
	const uint8_t *byte = code == CODE9251_SCREEN ? screen : data.data;

	assert_in_range(data.size, 1, FRAME9251_MAX - FRAME9251_OVERHEAD);
	if (code == CODE9251_POINTS) {
		for (size_t i = 1; i < data.size; i += 2)
			paint_dot(module, byte[i], byte[i + 1], !byte[0]);
		return;
	}
	for (int y = byte[1]; y <= byte[3]; y++) {
		int diagonal = byte[0] + (byte[2] > byte[0] ? 1 : -1) * (y - byte[1]);

		if (code == CODE9251_LINE)
			paint_dot(module, diagonal, y, byte[4]);
		for (int x = byte[0]; code != CODE9251_LINE && x <= byte[2]; x++)
			paint_dot(module, x, y, byte[4]);
	}
}

static void add_marks(struct bitmap *dots, uint64_t *seed)
{
	for (int marks = pick(seed, 0, 12); marks; marks--) {
		int x = pick(seed, 0, 127), y = pick(seed, 0, 63), side = pick(seed, 0, 30);

		if (marks % 2)
			draw_line(dots, x, y, x + pick(seed, -1, 1) * side, y + side, marks % 3);
		else
			bitmap_fill(dots, area_at(x, y, side, pick(seed, 1, 9)), marks % 3);
	}
}

static void updates_leave_the_picture_on_the_module(void **state)
{
	const struct letters none = { 0 };
	struct module module = { 0 };
	struct command_sink sink = { obey, &module, 0 };
	struct screen screen = { 0 };
	struct picture picture;
	uint64_t seed = 7;

	(void)state;
	picture_random(&module.glass, &seed, 128, 64, 0);
	for (int round = 0; round < 40; round++) {
		if (round % 4 == 0)
			picture_random(&picture, &seed, 128, 64, round % 5 * 25);
		add_marks(&picture.dots, &seed);
		screen_update(&screen, &picture.dots, &none, &sink);
		assert_same_dots(&module.glass.dots, &picture.dots);
	}
}

static void a_refresh_mends_any_glass_in_short_slices_between_updates(void **state)
{
	const struct letters none = { 0 };
	struct module module = { 0 };
	struct command_sink sink = { obey, &module, 0 };
	struct screen screen = { 0 };
	struct picture picture;
	uint64_t seed = 8;

	(void)state;
	picture_random(&module.glass, &seed, 128, 64, 0);
	for (int percent = 0; percent <= 100; percent += 50) {
		add_marks(picture_random(&picture, &seed, 128, 64, percent), &seed);
		screen_update(&screen, &picture.dots, &none, &sink);
		picture_random(&module.glass, &seed, 128, 64, 50);
		screen_start_refresh(&screen);
		for (int slice = 0; screen.refreshing; slice++) {
			module.only = &picture.dots;
			sink.bytes = 0;
			screen_continue_refresh(&screen, SLICE_BYTES, &sink);
			assert_in_range(sink.bytes, 1, SLICE_BYTES + 12);
			module.only = NULL;
			if (slice % 40 == 1)
				add_marks(&picture.dots, &seed);
			screen_update(&screen, &picture.dots, &none, &sink);
		}
		assert_same_dots(&module.glass.dots, &picture.dots);
	}
}

UNIT_GROUP(module9251)
{
	const struct CMUnitTest module9251[] = {
		cmocka_unit_test(updates_leave_the_picture_on_the_module),
		cmocka_unit_test(a_refresh_mends_any_glass_in_short_slices_between_updates),
	};

	return cmocka_run_group_tests(module9251, NULL, NULL);
}
