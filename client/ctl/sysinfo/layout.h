/* SPDX-License-Identifier: MIT */
/* Where each statistic goes on a panel of any size, and how it is worded there. */
#ifndef LCDMUX_CLIENT_CTL_SYSINFO_LAYOUT_H
#define LCDMUX_CLIENT_CTL_SYSINFO_LAYOUT_H

#include "client/ctl/sysinfo/stats.h"
#include "protocol/common/bitmap.h"

enum { MIN_COLUMNS = 8, MIN_GRAPHIC_WIDTH = 32, MAX_PARTS = 32 };

enum part_kind { PART_LEFT, PART_RIGHT, PART_MARQUEE, PART_BAR, PART_RULE, PART_ICON };

/* A part with a name is a widget. */
struct part {
	enum part_kind kind;
	int page;
	struct area box;
	char name[32];
	char value[HOST_NAME_MAX + 1];
};

struct layout_font {
	const char *name;
	int width, height;
};

struct layout {
	const struct layout_font *font;
	int width; /* of its rows, which stand close together from the top left corner */
	int pages, count;
	struct part parts[MAX_PARTS];
};

/* The size is in dots: at least one row of MIN_COLUMNS cells, or of MIN_GRAPHIC_WIDTH dots. */
void layout_make(struct layout *layout, const struct stats *stats, int width, int height,
		 bool cells);

/* How many dots a page's marquees must scroll to show all that they have. */
int layout_overflow(const struct layout *layout, int page);

/* Whether setting values is enough to get from one layout to the other. */
bool layout_has_same_widgets(const struct layout *a, const struct layout *b);

#endif
