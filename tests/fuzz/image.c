/* SPDX-License-Identifier: MIT */
/* Image files, down to dots. */
#include "client/image/image.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	const struct conversion how = { 24, 16, 128, size % 2, size % 3 == 0 };
	struct animation animation;
	struct problem problem;

	if (animation_read((struct span){ data, size }, how, &animation, &problem) == 0) {
		const struct bitmap *first = &animation.frames[0].dots;

		REQUIRE(first->width >= 1 && first->width <= how.width && first->height >= 1 &&
			first->height <= how.height);
		for (int i = 1; i < animation.count; i++)
			REQUIRE(animation.frames[i].milliseconds > 0 &&
				animation.frames[i].dots.width == first->width &&
				animation.frames[i].dots.height == first->height);
	}
	animation_release(&animation);
	return 0;
}
