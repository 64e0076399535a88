/* SPDX-License-Identifier: MIT */
/* Turns the frames of a file into dots. */
#include <stdlib.h>

#include "client/image/formats.h"
#include "client/image/image.h"

struct collector {
	struct frame_sink sink;
	struct conversion how;
	struct animation *animation;
	struct raster scratch;
};

/* Uses the scratch raster up. */
static int add_frame(struct collector *collector, int milliseconds, struct problem *problem)
{
	struct animation *animation = collector->animation;
	struct raster *raster = &collector->scratch;
	struct animation_frame *frames;

	raster_fit(raster, collector->how.width, collector->how.height);
	if ((animation->count + 1) * bitmap_bytes(raster->width, raster->height) >
	    ANIMATION_MAX_BYTES)
		return FAIL(problem, ENOSPC,
			    "its frames take more than %d MiB as dots; give a smaller --size",
			    ANIMATION_MAX_BYTES >> 20);
	frames = realloc(animation->frames, (animation->count + 1) * sizeof(*frames));
	if (!frames)
		return problem_no_memory(problem);
	animation->frames = frames;
	frames[animation->count].milliseconds = milliseconds;
	if (bitmap_allocate(&frames[animation->count].dots, raster->width, raster->height))
		return problem_no_memory(problem);
	raster_to_dots(raster, collector->how.threshold, collector->how.dither,
		       &frames[animation->count++].dots);
	return 0;
}

static int take(struct frame_sink *sink, const struct raster *picture, int milliseconds,
		struct problem *problem)
{
	struct collector *collector = CONTAINER_OF(sink, struct collector, sink);
	const int64_t count = collector->animation->count + 1;
	int error;

	if (count > ANIMATION_MAX_FRAMES ||
	    count * picture->width * picture->height > ANIMATION_MAX_PIXELS)
		return FAIL(problem, ENOSPC,
			    "an animation may have %d frames, and %d million pixels in all; "
			    "shorten or shrink it",
			    ANIMATION_MAX_FRAMES, ANIMATION_MAX_PIXELS / 1000000);
	error = raster_copy(&collector->scratch, picture, problem);
	return error ? error : add_frame(collector, milliseconds, problem);
}

int animation_read(struct span file, struct conversion how, struct animation *animation,
		   struct problem *problem)
{
	struct collector collector = { .sink = { take, 1 }, .how = how, .animation = animation };
	int error;

	*animation = (struct animation){ 0 };
	if (!how.first_only && span_starts(file, GIF_MAGIC)) {
		error = read_gif_frames(file, &collector.sink, problem);
	} else {
		error = image_read(file, &collector.scratch, problem);
		if (error)
			return error;
		error = add_frame(&collector, 0, problem);
	}
	animation->plays = collector.sink.plays;
	free(collector.scratch.pixels);
	return error;
}

void animation_release(struct animation *animation)
{
	for (int i = 0; i < animation->count; i++)
		free(animation->frames[i].dots.bits);
	free(animation->frames);
	*animation = (struct animation){ 0 };
}
