/* SPDX-License-Identifier: MIT */
#include "daemon/output/idle.h"

void idle_configure(struct idle *idle, const struct idle_config *config, uint64_t now)
{
	if (memcmp(&idle->config, config, sizeof(*config)) == 0)
		return;
	idle->config = *config;
	idle->configured = now;
	idle_reset(idle, now);
}

void idle_inhibit(struct idle *idle, enum idle_inhibitor inhibitor, bool on, uint64_t now)
{
	if (idle->inhibitors & BIT(inhibitor))
		idle_reset(idle, now);
	idle->inhibitors = (idle->inhibitors & ~BIT(inhibitor)) | (on ? BIT(inhibitor) : 0);
}

/* When that long will have passed without activity. */
static uint64_t after(const struct idle *idle, int milliseconds)
{
	return milliseconds && !idle->inhibitors ? idle->last_activity + milliseconds : NEVER;
}

enum idle_state idle_state(const struct idle *idle, uint64_t now)
{
	if (now >= after(idle, idle->config.sleep_ms))
		return IDLE_ASLEEP;
	return now >= after(idle, idle->config.dim_ms) ? IDLE_DIMMED : IDLE_ACTIVE;
}

/* The picture goes round a square of four places. */
struct look idle_apply(const struct idle *idle, struct look look, uint64_t now)
{
	const enum idle_state state = idle_state(idle, now);
	const uint64_t period = idle->config.shift_ms;
	const int corner = period ? (int)((now - idle->configured) / period % 4) : 0;

	if (state == IDLE_ASLEEP) {
		look.asleep = true;
		return look;
	}
	if (state == IDLE_DIMMED)
		look.backlight = min_int(look.backlight, idle->config.dim_level);
	look.shift_x = corner == 1 || corner == 2;
	look.shift_y = corner >= 2;
	return look;
}

uint64_t idle_due(const struct idle *idle, uint64_t now)
{
	const enum idle_state state = idle_state(idle, now);
	const uint64_t period = idle->config.shift_ms;
	uint64_t due = after(idle, idle->config.sleep_ms);

	if (state == IDLE_ASLEEP)
		return NEVER;
	if (state == IDLE_ACTIVE)
		due = min_time(due, after(idle, idle->config.dim_ms));
	return period ? min_time(due, now - (now - idle->configured) % period + period) : due;
}
