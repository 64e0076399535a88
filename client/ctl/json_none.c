/* SPDX-License-Identifier: MIT */
/* Stand-ins for all that reads or writes JSON, in a build without Jansson. */
#include "client/ctl/output.h"
#include "client/ctl/sysinfo/stats.h"
#include "client/ctl/verbs/menu_file.h"
#include "client/ctl/verbs/verbs.h"
#include "protocol/common/left_out.h"

static int refuse(struct problem *problem)
{
	return left_out(problem, "JSON", "Jansson");
}

int output_json(const char *event, const struct lcdmux_value *value, struct problem *problem)
{
	(void)event;
	(void)value;
	return refuse(problem);
}

int stats_print_json(const struct stats *stats, struct problem *problem)
{
	(void)stats;
	return refuse(problem);
}

int set_from_json(struct context *context, const char *path)
{
	(void)path;
	return refuse(&context->problem);
}

int menu_file_pack(struct context *context, msgpack_packer *packer)
{
	(void)packer;
	return refuse(&context->problem);
}
