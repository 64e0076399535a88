/* SPDX-License-Identifier: MIT */
/* Whole-byte drawing, against the same done dot by dot. */
#include "tests/unit/unit.h"

static struct area random_area(uint64_t *seed)
{
	int x = pick(seed, -9, 30), y = pick(seed, -9, 30), width = pick(seed, 0, 40);

	return area_at(x, y, width, pick(seed, 0, 40));
}

static bool inside(struct area area, int x, int y)
{
	return area_contains(area, area_at(x, y, 1, 1));
}

static void fill_changes_exactly_its_area(void **state)
{
	struct picture actual, expected;
	uint64_t seed = 1;

	(void)state;
	for (int round = 0; round < 500; round++) {
		struct area area = random_area(&seed);

		picture_copy(&expected, picture_random(&actual, &seed, 33, 27, 50));
		bitmap_fill(&actual.dots, area, round % 2);
		for (int y = area.y0; y < area.y1; y++)
			for (int x = area.x0; x < area.x1; x++)
				bitmap_set(&expected.dots, x, y, round % 2);
		assert_same_dots(&actual.dots, &expected.dots);
	}
}

static struct area on_whole_pages(struct area area)
{
	return (struct area){ area.x0, area.y0 & ~7, area.x1, (area.y1 + 7) & ~7 };
}

static void blit_works_at_any_offset_in_every_blend(void **state)
{
	struct picture actual, expected, source;
	uint64_t seed = 2;

	(void)state;
	for (int round = 0; round < 2000; round++) {
		struct area clip = random_area(&seed), place = random_area(&seed);
		unsigned int blend = round % 8;

		if (round % 3 == 0) {
			clip = on_whole_pages(clip);
			place = on_whole_pages(place);
		}
		picture_random(&source, &seed, place.x1 - place.x0, place.y1 - place.y0, 50);
		picture_copy(&expected, picture_random(&actual, &seed, 33, 27, 50));
		bitmap_blit(&actual.dots, clip, place.x0, place.y0, &source.dots, blend);
		for (int y = place.y0; y < place.y1; y++) {
			for (int x = place.x0; x < place.x1; x++) {
				bool dark = bitmap_get(&source.dots, x - place.x0, y - place.y0) !=
					    !!(blend & BLEND_INVERT);

				if (inside(clip, x, y) &&
				    (dark || !(blend & (BLEND_TRANSPARENT | BLEND_ERASE))))
					bitmap_set(&expected.dots, x, y,
						   dark && !(blend & BLEND_ERASE));
			}
		}
		assert_same_dots(&actual.dots, &expected.dots);
	}
}

static void rows_have_the_leftmost_dot_in_bit_7(void **state)
{
	struct picture original, back;
	uint8_t rows[5 * 40];
	uint64_t seed = 3;

	(void)state;
	for (int side = 1; side <= 40; side++) {
		const struct bitmap *dots = picture_random(&original, &seed, side, 41 - side, 50);
		int stride = (side + 7) / 8;

		bitmap_to_rows(dots, rows);
		for (int y = 0; y < dots->height; y++)
			for (int x = 0; x < 8 * stride; x++)
				assert_int_equal(rows[y * stride + x / 8] >> (7 - x % 8) & 1,
						 bitmap_get(dots, x, y));
		bitmap_from_rows(picture_random(&back, &seed, side, 41 - side, 50), rows);
		assert_same_dots(&back.dots, dots);
	}
}

UNIT_GROUP(bitmap)
{
	const struct CMUnitTest bitmap[] = {
		cmocka_unit_test(fill_changes_exactly_its_area),
		cmocka_unit_test(blit_works_at_any_offset_in_every_blend),
		cmocka_unit_test(rows_have_the_leftmost_dot_in_bit_7),
	};

	return cmocka_run_group_tests(bitmap, NULL, NULL);
}
