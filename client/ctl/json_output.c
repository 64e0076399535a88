/* SPDX-License-Identifier: MIT */
/* Replies and readings, as one line of JSON each. */
#include <math.h>

#include "client/common/json.h"
#include "client/ctl/output.h"
#include "client/ctl/sysinfo/stats.h"
#include "protocol/common/rounding.h"

/* Takes over the reference. */
static int output_line(json_t *json, struct problem *problem)
{
	json_dumpf(json, stdout, JSON_OUTPUT);
	json_decref(json);
	putchar('\n');
	return output_flush(problem);
}

int output_json(const char *event, const struct lcdmux_value *value, struct problem *problem)
{
	json_t *json = json_from_value(value), *line;

	if (!event)
		return output_line(json, problem);
	line = json_pack("{s:s}", "event", event);
	json_object_update(line, json);
	json_decref(json);
	return output_line(line, problem);
}

static json_t *whole_number(double number)
{
	return isfinite(number) ? json_integer((json_int_t)round_to_nearest(number)) : json_null();
}

static json_t *stats_to_json(const struct stats *stats)
{
	const struct addresses *addresses = &stats->addresses;
	json_t *all = json_array();
	char uptime[32];

	for (int i = 0; i < addresses->count; i++)
		json_array_append_new(all, json_string(addresses->text[i]));
	stats_format_uptime(stats, false, uptime, sizeof(uptime));
	return json_pack(
		"{s:s, s:s?, s:o, s:o, s:o, s:o, s:o, s:o, s:s}", "host", stats->host, "address",
		addresses->count ? addresses->text[0] : NULL, "addresses", all, "cpu",
		whole_number(stats->percent[GAUGE_CPU]), "memory",
		whole_number(stats->percent[GAUGE_MEMORY]), "disk",
		whole_number(stats->percent[GAUGE_DISK]), "temperature",
		isnan(stats->celsius) ? json_null()
				      : json_real(round_to_nearest(stats->celsius * 10) / 10),
		"uptime_seconds", whole_number(round_to_zero(stats->uptime)), "uptime", uptime);
}

int stats_print_json(const struct stats *stats, struct problem *problem)
{
	return output_line(stats_to_json(stats), problem);
}
