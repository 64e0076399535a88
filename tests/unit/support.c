/* SPDX-License-Identifier: MIT */
#include <stdlib.h>

#include "daemon/scene/timeline.h"
#include "tests/unit/unit.h"

int pick(uint64_t *seed, int low, int high)
{
	*seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
	return low + (int)((*seed >> 33) % (high - low + 1));
}

struct bitmap *picture_random(struct picture *picture, uint64_t *seed, int width, int height,
			      int percent)
{
	*picture = (struct picture){ .dots = { width, height, picture->bits } };
	for (int y = 0; y < height && percent; y++)
		for (int x = 0; x < width; x++)
			bitmap_set(&picture->dots, x, y, pick(seed, 1, 100) <= percent);
	return &picture->dots;
}

struct bitmap *picture_copy(struct picture *picture, const struct bitmap *original)
{
	picture->dots = *original;
	picture->dots.bits = memcpy(picture->bits, original->bits, bitmap_size(original));
	return &picture->dots;
}

void assert_same_dots(const struct bitmap *actual, const struct bitmap *expected)
{
	assert_int_equal(actual->width, expected->width);
	assert_int_equal(actual->height, expected->height);
	assert_memory_equal(actual->bits, expected->bits, bitmap_size(expected));
}

struct stage {
	struct scene scene;
	struct fonts fonts;
	struct output output;
};

int scene_setup(void **state)
{
	struct stage *stage = calloc(1, sizeof(*stage));
	struct problem problem;
	struct log log;

	log_init(&log);
	*state = stage;
	if (!stage || fonts_load(&stage->fonts, "fonts", &log, &problem))
		return -1;
	stage->output.scene = &stage->scene;
	if (output_reserve(&stage->output,
			   (struct canvas){ .width = LIMIT_SIDE, .height = LIMIT_SIDE }))
		return -1;
	return scene_init(&stage->scene, &stage->fonts,
			  (struct canvas){ .width = 128, .height = 64 },
			  (struct look){ .contrast = CONTRAST_DEFAULT });
}

int scene_teardown(void **state)
{
	struct stage *stage = *state;

	output_release(&stage->output);
	scene_release(&stage->scene);
	fonts_release(&stage->fonts);
	free(stage);
	return 0;
}

struct output *output_of(struct scene *scene)
{
	return &CONTAINER_OF(scene, struct stage, scene)->output;
}

struct frame frame_of(struct scene *scene)
{
	return output_frame(output_of(scene));
}

uint64_t advance(struct scene *scene, uint64_t now)
{
	scene->now = now;
	timeline_expire(scene);
	scene_update_visibility(scene);
	return timeline_animate(scene, scene->look.asleep);
}

void must(struct scene *scene, struct command command)
{
	const struct actor user = { .owner = 1000, .connection = 1 };
	struct problem problem;

	if (execute(scene, &user, &command, &problem))
		fail_msg("%s", problem.text);
}
