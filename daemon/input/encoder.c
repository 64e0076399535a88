/* SPDX-License-Identifier: MIT */
/*
 * A rotary encoder on two GPIO lines. Turned clockwise, A changes before B:
 *
 *     A   1 0 0 1 1
 *     B   1 1 0 0 1
 *
 * A bouncing contact only steps back and forth between two neighbours, so it never goes two edges
 * far. On some encoders an edge lies on the detent, and the knob comes to rest on either side of
 * it.
 */
#include <stdlib.h>

#include "daemon/input/lines.h"

enum { POLL_MS = 2, BOTH_HIGH = 3, AT_REST_MS = 1000 };

/* By the edges to a click: how many make one at once, and how many once the lines have settled. */
static const struct threshold {
	int at_once, settled, settle_ms;
} thresholds[] = { [1] = { 2, 1, 20 }, [2] = { 2, 2, 0 }, [4] = { 4, 3, 50 } };

struct encoder {
	struct line_source lines;
	int steps;		/* from the detent of the last click, with clockwise above 0 */
	bool was_anticlockwise; /* at the last edge that came alone */
	uint64_t last_change;
};

static uint8_t open_levels(const struct input_config *config)
{
	return config->pull == GPIO_PULL_DOWN ? 0 : BOTH_HIGH;
}

static int encoder_open(struct source *source, struct problem *problem)
{
	const struct watch_request request = { .count = 2,
					       .idle_levels = open_levels(&source->config),
					       .poll_ms = POLL_MS };

	return lines_open(CONTAINER_OF(source, struct line_source, source), request, problem);
}

/* How many edges clockwise lead from some levels to others, from 0 to 3. */
static int edges_between(uint8_t from, uint8_t to)
{
	static const int phases[] = { 2, 3, 1, 0 };

	return (phases[to] - phases[from]) & 3;
}

/* Where both lines have changed, a step was missed, and the knob most likely kept its direction. */
static int count_steps(struct encoder *encoder, uint8_t levels)
{
	const int ahead = edges_between(encoder->lines.levels, levels);

	if (ahead % 2)
		encoder->was_anticlockwise = ahead == 3;
	return ahead && encoder->was_anticlockwise ? ahead - 4 : ahead;
}

static void send_clicks(struct encoder *encoder, int threshold)
{
	const struct source *source = &encoder->lines.source;
	const struct input_config *config = &source->config;

	while (abs(encoder->steps) >= threshold) {
		const bool back = encoder->steps < 0;

		encoder->steps += back ? config->steps : -config->steps;
		router_turn(source->router,
			    back ? config->anticlockwise_key : config->clockwise_key);
	}
}

static void change(struct line_source *lines, uint8_t levels)
{
	struct encoder *encoder = CONTAINER_OF(lines, struct encoder, lines);
	const struct input_config *config = &lines->source.config;
	const struct threshold *threshold = &thresholds[config->steps];
	const uint64_t now = uv_now(lines->source.timer->loop);

	/* A rest with the levels of a detent puts right a knob that was first found between two. */
	if (now - encoder->last_change >= AT_REST_MS &&
	    edges_between(open_levels(config), lines->levels) % config->steps == 0)
		encoder->steps = 0;
	encoder->last_change = now;
	encoder->steps += count_steps(encoder, levels);
	send_clicks(encoder, threshold->at_once);
	if (abs(encoder->steps) >= threshold->settled)
		source_start_timer(&lines->source, threshold->settle_ms);
}

static void encoder_expired(struct source *source)
{
	send_clicks(CONTAINER_OF(source, struct encoder, lines.source),
		    thresholds[source->config.steps].settled);
}

static bool encoder_read(struct source *source)
{
	return lines_read(CONTAINER_OF(source, struct line_source, source), change);
}

static void encoder_close(struct source *source)
{
	watch_stop(CONTAINER_OF(source, struct line_source, source)->watch);
}

const struct source_driver encoder_driver = {
	.section = "encoder",
	.size = sizeof(struct encoder),
	.open = encoder_open,
	.read = encoder_read,
	.expired = encoder_expired,
	.close = encoder_close,
};
