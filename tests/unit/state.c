/* SPDX-License-Identifier: MIT */
/* The state file. */
#include <stdio.h>

#include "daemon/state/format.h"
#include "tests/unit/unit.h"

/* Written from the description in format.h. Every later release must read these very bytes. */
#define FORMAT_1                                                                               \
	"LCDS\x01\0\0\0\xdb\xe5\xc6\x09"                                                       \
	"\x92\xcd\x03\xe8\x92\xa9layer_add\x92\xa3top\x83\xa1x\x05\xa5width\x08\xa6height\x02" \
	"\x92\xcd\x03\xe8\x92\xa6"                                                             \
	"bitmap\x96\0\0\x08\x02\xc4\x02\x80\x01\x81\xa5layer\xa3top"                           \
	"\x92\0\x92\xa8"                                                                       \
	"contrast\x91\x11"

static void format_1_is_read(void **state)
{
	struct scene *scene = *state;
	struct problem problem;
	struct frame frame;

	assert_int_equal(state_decode(scene, BYTES(FORMAT_1), &problem), 0);
	frame = frame_of(scene);
	assert_int_equal(frame.look.contrast, 0x11);
	assert_true(bitmap_get(&frame.picture, 5, 0) && bitmap_get(&frame.picture, 12, 1));
	assert_int_equal(scene->layers[1]->owner, 1000);
}

static void any_damage_is_noticed_and_changes_nothing(void **state)
{
	uint8_t file[] = FORMAT_1;
	struct scene *scene = *state;
	struct problem problem;

	for (size_t at = 0; at < sizeof(file) - 1; at++) {
		assert_true(state_decode(scene, (struct span){ file, at }, &problem) < 0);
		file[at] ^= 0x10;
		assert_true(state_decode(scene, (struct span){ file, sizeof(file) - 1 }, &problem) <
			    0);
		file[at] ^= 0x10;
	}
	assert_int_equal(scene->count, 1);
}

/* The hash is filled in. It has a bar of uid 7's on base, whose value came in 1970. */
#define FORMAT_2                                  \
	"LCDS\x02\0\0\0\0\0\0\0"                  \
	"\x93\x07\x92\xa3"                        \
	"bar\x96\0\0\x20\x08\x2a\x82\xa4name\xa3" \
	"cpu\xa5stale\x3c\xcd\x03\xe8"

static void format_2_is_read(void **state)
{
	uint8_t file[] = FORMAT_2;
	const struct span whole = { file, sizeof(file) - 1 };
	struct scene *scene = *state;
	const struct widget *bar;
	struct problem problem;

	store_le32(file + 8, span_hash(span_after(whole, 12)));
	assert_int_equal(state_decode(scene, whole, &problem), 0);
	bar = layer_find_widget(scene->layers[0], span_of("cpu"));
	assert_non_null(bar);
	assert_int_equal(bar->owner, 7);
	assert_true(widget_numbers(bar).count == 1 && widget_numbers(bar).numbers[0] == 42);
	assert_true(widget_fresh_until(bar) <= scene->now);
}

/* A layer that was given a ttl of 60 s at 1000 ms past 1970, with a full bar of 4x2 on it. One dot
 * of the bar is erased, and one beside it is set.
 */
#define FORMAT_3                                                        \
	"LCDS\x03\0\0\0\0\0\0\0"                                        \
	"\x93\x07\x92\xa9layer_add\x92\xa1t\x81\xa3ttl\x3c\xcd\x03\xe8" \
	"\x92\x07\x92\xa3"                                              \
	"bar\x96\0\0\x04\x02\x64\x82\xa4name\xa1n\xa5layer\xa1t"        \
	"\x92\x07\x92\xa6"                                              \
	"bitmap\x96\0\0\x08\x01\xc4\x01\xbf\x83\xa7inverse\xc3\xa5"     \
	"erase\xc3\xa5layer\xa1t"                                       \
	"\x92\x07\x92\xa6"                                              \
	"bitmap\x96\0\0\x08\x01\xc4\x01\x01\x82\xabtransparent\xc3\xa5layer\xa1t"

static void format_3_is_read(void **state)
{
	uint8_t file[] = FORMAT_3;
	const struct span whole = { file, sizeof(file) - 1 };
	struct scene *scene = *state;
	struct problem problem;

	store_le32(file + 8, span_hash(span_after(whole, 12)));
	scene->wall_offset = 21000;
	assert_int_equal(state_decode(scene, whole, &problem), 0);
	assert_memory_equal(frame_of(scene).picture.bits, "\3\2\3\3\0\0\0\1", 8);
	assert_int_equal(advance(scene, 0), 40000);
}

/* The most layers and memory, in the shape that packs worst, and the most of the largest widgets.
 */
static void fill(struct scene *scene)
{
	double samples[LIMIT_SAMPLES] = { 0 };
	struct problem problem;
	char name[LIMIT_NAME + 1];

	for (int i = 0; i < LIMIT_WIDGETS; i++) {
		const struct actor actor = { .owner = 1000 + i % 3 };
		struct command command = { .op = OP_LAYER_ADD,
					   .given = BIT(FIELD_WIDTH) | BIT(FIELD_HEIGHT),
					   .width = 97,
					   .height = 240 };

		snprintf(name, sizeof(name), "%0*d", LIMIT_NAME, i);
		command.text = span_of(name);
		assert_int_equal(execute(scene, &actor, &command, &problem),
				 i < LIMIT_LAYERS ? 0 : -ENOSPC);
		command =
			(struct command){ .op = OP_GRAPH,
					  .width = LIMIT_SIDE,
					  .height = 80,
					  .widget = span_of(name),
					  .stale_ms = 1,
					  .value = { .numbers = samples, .count = LIMIT_SAMPLES } };
		assert_int_equal(execute(scene, &actor, &command, &problem), 0);
	}
}

static void the_fullest_scene_fits_the_file(void **state)
{
	struct buffer file = { .limit = STATE_MAX };
	struct scene *scene = *state;
	struct problem problem;

	fill(scene);
	assert_int_equal(state_encode(scene, &file), 0);
	while (scene->count > 1)
		scene_remove(scene, 1);
	must(scene, (struct command){ .op = OP_CLEAR });
	assert_int_equal(state_decode(scene, buffer_span(&file), &problem), 0);
	assert_int_equal(scene->count, 1 + LIMIT_LAYERS);
	assert_int_equal(scene->layers[0]->widget_count, LIMIT_WIDGETS);
	buffer_release(&file);
}

UNIT_GROUP(state)
{
	const struct CMUnitTest state[] = {
		ON_A_SCENE(format_1_is_read),
		ON_A_SCENE(format_2_is_read),
		ON_A_SCENE(format_3_is_read),
		ON_A_SCENE(any_damage_is_noticed_and_changes_nothing),
		ON_A_SCENE(the_fullest_scene_fits_the_file),
	};

	return cmocka_run_group_tests(state, NULL, NULL);
}
