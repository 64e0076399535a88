/* SPDX-License-Identifier: MIT */
/* What the unit tests share. */
#ifndef LCDMUX_TESTS_UNIT_UNIT_H
#define LCDMUX_TESTS_UNIT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "daemon/output/output.h"
#include "daemon/scene/execute.h"

#define BYTES(literal) ((struct span){ (const uint8_t *)(literal), sizeof(literal) - 1 })

void unit_enrol(int (*group)(void));

/* Starts a function that main() will call. It gives how many of its tests failed. */
#define UNIT_GROUP(name)                                            \
	static int test_##name(void);                               \
	__attribute__((constructor)) static void enrol_##name(void) \
	{                                                           \
		unit_enrol(test_##name);                            \
	}                                                           \
	static int test_##name(void)

/* From `low` to `high`, both included. The same seed gives the same numbers on every machine. */
int pick(uint64_t *seed, int low, int high);

enum { PICTURE_SIDE = 256 };

struct picture {
	struct bitmap dots;
	uint8_t bits[PICTURE_SIDE * PICTURE_SIDE / 8];
};

/* About `percent` of its dots are dark. */
struct bitmap *picture_random(struct picture *picture, uint64_t *seed, int width, int height,
			      int percent);
struct bitmap *picture_copy(struct picture *picture, const struct bitmap *original);
void assert_same_dots(const struct bitmap *actual, const struct bitmap *expected);

/* A 128x64 scene, with the fonts of the build tree. As cmocka's setup and teardown. */
int scene_setup(void **state);
int scene_teardown(void **state);

#define ON_A_SCENE(test) cmocka_unit_test_setup_teardown(test, scene_setup, scene_teardown)

/* These two are for that scene alone. */
struct output *output_of(struct scene *scene);
struct frame frame_of(struct scene *scene);

/* Runs the scene's stages of the update pass at that time, and gives when they are next due. */
uint64_t advance(struct scene *scene, uint64_t now);

/* Executes a command that must succeed, as uid 1000. */
void must(struct scene *scene, struct command command);

#endif
