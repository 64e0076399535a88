/* SPDX-License-Identifier: MIT */
/* Layers, their compositing, and time. */
#include <stdio.h>

#include "protocol/rpc/method.h"
#include "tests/unit/unit.h"

enum { SHEETS = 6 };

/* The test's own record of a layer. Sheet 0 is base. */
struct sheet {
	char name[12];
	int born; /* 0 while it does not exist */
	struct command placement;
	bool dots[PICTURE_SIDE][PICTURE_SIDE];
};

static bool reference_dot(const struct sheet *sheets, int x, int y)
{
	const struct sheet *top = NULL;
	bool dark = sheets[0].dots[y][x];

	for (const struct sheet *sheet = sheets + 1; sheet < sheets + SHEETS; sheet++) {
		const struct command *at = &sheet->placement;
		int column = x - at->x, row = y - at->y;

		if (!sheet->born || at->hidden || column < 0 || row < 0 || column >= at->width ||
		    row >= at->height)
			continue;
		if (at->transparent && sheet->dots[row][column] == at->inverse)
			continue;
		if (top && (top->placement.z != at->z ? top->placement.z > at->z
						      : top->born > sheet->born))
			continue;
		top = sheet;
		dark = sheet->dots[row][column] != at->inverse;
	}
	return dark;
}

static void place_sheet(struct scene *scene, struct sheet *sheet, uint64_t *seed, int step)
{
	struct command *at = &sheet->placement;

	*at = (struct command){ .op = OP_LAYER_ADD,
				.given = method_options(OP_LAYER_ADD),
				.text = span_of(sheet->name) };
	at->x = pick(seed, -30, 120);
	at->y = pick(seed, -20, 60);
	at->z = pick(seed, -1, 1);
	at->width = pick(seed, 1, 140);
	at->height = pick(seed, 1, 70);
	at->transparent = pick(seed, 0, 1);
	at->inverse = pick(seed, 0, 1);
	at->hidden = pick(seed, 0, 4) == 0;
	must(scene, *at);
	for (int y = 0; y < PICTURE_SIDE; y++)
		for (int x = 0; x < PICTURE_SIDE; x++)
			sheet->dots[y][x] &= sheet->born && x < at->width && y < at->height;
	sheet->born = sheet->born ? sheet->born : step;
}

static void paint_sheet(struct scene *scene, struct sheet *sheet, uint64_t *seed)
{
	struct command paint = {
		.op = OP_BITMAP, .layer = span_of(sheet->name), .width = 45, .height = 21
	};
	struct picture patch;
	uint8_t rows[6 * 21];

	paint.x = pick(seed, 0, 90);
	paint.y = pick(seed, 0, 50);
	paint.data = (struct span){ rows, sizeof(rows) };
	bitmap_to_rows(picture_random(&patch, seed, paint.width, paint.height, 50), rows);
	must(scene, paint);
	for (int y = paint.y; y < min_int(paint.y + paint.height, sheet->placement.height); y++)
		for (int x = paint.x; x < min_int(paint.x + paint.width, sheet->placement.width);
		     x++)
			sheet->dots[y][x] = bitmap_get(&patch.dots, x - paint.x, y - paint.y);
}

static void change_a_sheet(struct scene *scene, struct sheet *sheets, uint64_t *seed, int step)
{
	struct sheet *sheet = &sheets[pick(seed, 0, SHEETS - 1)];
	int choice = sheet == sheets ? 9 : pick(seed, 0, 9);

	if (!sheet->born || choice < 3) {
		place_sheet(scene, sheet, seed, step);
	} else if (choice == 3) {
		must(scene,
		     (struct command){ .op = OP_LAYER_REMOVE, .text = span_of(sheet->name) });
		sheet->born = 0;
	} else {
		paint_sheet(scene, sheet, seed);
	}
}

/* Some of the changes are made in a transaction and rolled back, which must leave no trace. */
static void the_compositor_equals_a_dot_by_dot_reference(void **state)
{
	static struct sheet sheets[SHEETS] = { { BASE_NAME,
						 1,
						 { .width = 128, .height = 64 },
						 { { 0 } } } },
			    scratch[SHEETS];
	struct scene *scene = *state, saved;
	uint64_t seed = 8;

	for (int i = 1; i < SHEETS; i++)
		snprintf(sheets[i].name, sizeof(sheets[i].name), "%d", i);
	for (int step = 2; step < 600; step++) {
		struct frame frame;

		change_a_sheet(scene, sheets, &seed, step);
		if (step % 7 == 0) {
			memcpy(scratch, sheets, sizeof(sheets));
			scene_begin(scene, &saved);
			for (int i = 0; i < 4; i++)
				change_a_sheet(scene, scratch, &seed, step);
			scene_end(scene, &saved, -EINVAL);
		}
		if (step % 3 == 0)
			continue;
		frame = frame_of(scene);
		for (int dot = 0; dot < 128 * 64; dot++)
			assert_int_equal(bitmap_get(&frame.picture, dot % 128, dot / 128),
					 reference_dot(sheets, dot % 128, dot / 128));
	}
}

static void a_small_change_blends_only_the_layers_that_it_touches(void **state)
{
	struct scene *scene = *state;
	char name[12];

	for (int i = 0; i < 60; i++) {
		snprintf(name, sizeof(name), "%d", i);
		must(scene, (struct command){ .op = OP_LAYER_ADD,
					      .given = method_options(OP_LAYER_ADD),
					      .text = span_of(name),
					      .x = i % 8 * 16,
					      .y = i / 8 * 8,
					      .width = 16,
					      .height = 8 });
	}
	frame_of(scene);
	scene->blends = 0;
	must(scene,
	     (struct command){ .op = OP_TEXT, .layer = span_of("27"), .text = span_of("ok") });
	frame_of(scene);
	assert_int_equal(scene->blends, 1);
}

static void add_timed(struct scene *scene, const char *name, int dwell_ms, int ttl_ms)
{
	must(scene, (struct command){ .op = OP_LAYER_ADD,
				      .given = BIT(FIELD_DWELL),
				      .text = span_of(name),
				      .dwell_ms = dwell_ms,
				      .ttl_ms = ttl_ms });
}

static void assert_on_show(struct scene *scene, uint64_t now, const char *name, uint64_t until)
{
	assert_int_equal(advance(scene, now), until);
	for (int i = 0; i < scene->count; i++)
		assert_int_equal(scene->layers[i]->visible,
				 strcmp(scene->layers[i]->name, name) == 0);
}

static void pages_take_turns_and_layers_expire(void **state)
{
	struct scene *scene = *state;

	add_timed(scene, "a", 100, 0);
	assert_on_show(scene, 0, "a", NEVER);
	add_timed(scene, "b", 300, 700);
	assert_on_show(scene, 99, "a", 100);
	assert_on_show(scene, 100, "b", 400);
	add_timed(scene, "a", 100, 0);
	assert_on_show(scene, 400, "a", 500);
	assert_on_show(scene, 500, "b", 700);
	assert_on_show(scene, 700, "a", NEVER);
}

static void a_page_gets_a_whole_turn_after_sleep(void **state)
{
	struct scene *scene = *state;

	add_timed(scene, "a", 100, 0);
	add_timed(scene, "b", 100, 0);
	must(scene, (struct command){ .op = OP_SLEEP });
	assert_on_show(scene, 60, "a", NEVER);
	must(scene, (struct command){ .op = OP_SLEEP });
	assert_on_show(scene, 5000, "a", 5100);
	assert_on_show(scene, 5100, "b", 5200);
}

UNIT_GROUP(scene)
{
	const struct CMUnitTest scene[] = {
		ON_A_SCENE(the_compositor_equals_a_dot_by_dot_reference),
		ON_A_SCENE(a_small_change_blends_only_the_layers_that_it_touches),
		ON_A_SCENE(pages_take_turns_and_layers_expire),
		ON_A_SCENE(a_page_gets_a_whole_turn_after_sleep),
	};

	return cmocka_run_group_tests(scene, NULL, NULL);
}
